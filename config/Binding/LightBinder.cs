using System.Drawing;
using System.Globalization;
using CharConsole.Config.Common;
using CharConsole.Config.Hardware;
using CharConsole.Config.Schema;
using CharConsole.Config.Templates;
using CharConsole.Config.Toml;
using CharConsole.Config.Values;

namespace CharConsole.Config.Binding;

/// <summary>Binds the rules of [backlight]. <see cref="LightDeviceBinder"/> binds its hardware.</summary>
internal sealed class LightBinder(Diagnostics faults)
{
    private const int FullLevel = 100;
    private const string ColourAdvice = "give a name such as red, or #rrggbb";

    private static readonly KeyType LevelType = KeyType.AnyOf(KeyType.Integer(), KeyType.Template);

    private static readonly KeyDescriptor When = new("when", KeyType.Expression, "Dark while this is false.");
    private static readonly KeyDescriptor ActiveLevel = new("level", LevelType, "0 to 100, or a template.");
    private static readonly KeyDescriptor IdleLevel = new("idle", LevelType, "The level after that; 0 unless set.") { Default = 0 };
    private static readonly KeyDescriptor LightColour = new("color", KeyType.Template, "A name or #rrggbb, or a template.");

    private static readonly KeyDescriptor After =
        new("after", KeyType.DurationOrNever(Limits.MinInterval), "The time without activity until idle.");

    public static readonly TableDescriptor Descriptor =
        new("backlight", "[backlight]", When, ActiveLevel, After, IdleLevel, LightColour, LightDeviceBinder.Selector)
        {
            Kinds = LightDeviceBinder.Descriptors,
        };

    public Func<Scope, Backlight> Rules(Section section, Liquid liquid)
    {
        if (section.Has(IdleLevel) && !section.Has(After))
        {
            faults.Add(section[IdleLevel]!.KeyAt, "idle needs after, the time until it");
        }

        var when = liquid.Condition(section[When]);
        var level = Level(section[ActiveLevel], liquid);
        var idle = Level(section[IdleLevel], liquid);
        var after = section.Duration(After) ?? Timeout.InfiniteTimeSpan;
        var colour = Colour(section[LightColour], liquid);
        return scope => new()
        {
            When = when(scope),
            Level = level is null ? null : () => level(scope),
            Idle = idle is null ? null : () => idle(scope),
            After = after,
            Color = colour is null ? null : () => colour(scope),
        };
    }

    // A name is for a hue, so it is at full strength: the web's green is half of it.
    private static Color? Parse(string text)
    {
        if (text is ['#', .. { Length: 6 } digits] && int.TryParse(digits, NumberStyles.AllowHexSpecifier, null, out var rgb))
        {
            return Color.FromArgb(rgb);
        }

        var named = Color.FromName(text);
        var most = Math.Max(named.R, Math.Max(named.G, named.B));
        return named is { IsKnownColor: true, IsSystemColor: false } ? Color.FromArgb(Full(named.R), Full(named.G), Full(named.B)) : null;

        int Full(byte channel) => most == 0 ? 0 : channel * byte.MaxValue / most;
    }

    private Func<Scope, int?>? Level(Node? node, Liquid liquid)
    {
        if (node?.Value is not string)
        {
            return faults.Integer(node, 0, FullLevel) is { } level ? _ => level : null;
        }

        var expression = liquid.NumberExpression(node);
        return scope => Data.ToNumber(expression!.Evaluate(scope)) is { } level ? (int)Math.Ceiling(Math.Clamp(level, 0, FullLevel)) : null;
    }

    private Func<Scope, Color?>? Colour(Node? node, Liquid liquid)
    {
        if (faults.Text(node) is not { } text)
        {
            return null;
        }

        if (!Liquid.IsTemplate(text))
        {
            var colour = Parse(text.Trim()) ?? faults.Refuse<Color?>(node!, $"\"{text}\" is not a colour; {ColourAdvice}");
            return _ => colour;
        }

        var read = liquid.Text(node).Read;
        var where = faults.Where(node!.At);
        return scope => read(scope).Trim() is not { Length: > 0 } given
            ? null
            : Parse(given) ?? throw new PanelException(OutsideText.Printable($"{where}: {given} is not a colour; {ColourAdvice}"));
    }
}
