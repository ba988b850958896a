using System.Drawing;
using System.Globalization;
using CharConsole.Config.Schema;

namespace CharConsole.Config;

/// <summary>[backlight].</summary>
internal sealed class LightBinder(Diagnostics faults)
{
    public static readonly TableDescriptor Descriptor = new(
        "backlight",
        "[backlight]",
        new("when", KeyType.Expression, "Dark while this is false."),
        new("level", KeyType.AnyOf(KeyType.Integer(), KeyType.Text), "0 to 100, or a template."),
        new("after", KeyType.DurationOrNever(), "The time without activity until idle."),
        new("idle", KeyType.AnyOf(KeyType.Integer(), KeyType.Text), "The level after that; 0 unless set."),
        new("color", KeyType.Template, "A name or #rrggbb, or a template."),
        new("device", KeyType.Text, "pca9633, grove5, or a folder under /sys/class."),
        new("address", KeyType.AnyOf(KeyType.Integer(), KeyType.Text), "The light's I2C address."));

    public static readonly string[] Chips = ["pca9633", "grove5"];

    private const int FullLevel = 100;
    private const string ColourAdvice = "give a name such as red, or #rrggbb";

    /// <summary>The part that is hardware, which a host's configuration has too.</summary>
    public LightDevice? Device(Section? section)
    {
        var node = section?["device"];
        if (faults.Text(node) is ['/', ..] folder)
        {
            return new KernelLight(folder);
        }

        if (node?.Value is not string name)
        {
            return null;
        }

        var address = faults.Address(section!["address"], 0x03, 0x77, likely: [0x30, 0x60, 0x62]);
        return Spelling.Bare(name) switch
        {
            "pca9633" => address is null ? new Pca9633Light() : new Pca9633Light(address.Value),
            "grove5" => address is null ? new Grove5Light() : new Grove5Light(address.Value),
            _ => faults.Refuse<LightDevice>(node, $"device must be {string.Join(", ", Chips)}, or a folder such as /sys/class/leds/lcd"),
        };
    }

    public Backlight Rules(Section section, Liquid liquid, Scope scope)
    {
        if (section.Has("idle") && !section.Has("after"))
        {
            faults.Add(section["idle"]!.KeyAt, "idle needs after, the time until it");
        }

        return new()
        {
            When = liquid.Condition(section["when"])(scope),
            Level = Level(section["level"], liquid, scope),
            Idle = Level(section["idle"], liquid, scope),
            After = faults.DurationOrNever(section["after"], Limits.MinInterval) ?? Timeout.InfiniteTimeSpan,
            Color = Colour(section["color"], liquid, scope),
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

    private Func<int?>? Level(Node? node, Liquid liquid, Scope scope)
    {
        if (node?.Value is not string)
        {
            return faults.Integer(node, 0, FullLevel) is { } level ? () => level : null;
        }

        var expression = liquid.Figure(node);
        return () => Data.ToNumber(expression!.Evaluate(scope)) is { } level ? (int)Math.Ceiling(Math.Clamp(level, 0, FullLevel)) : null;
    }

    private Func<Color?>? Colour(Node? node, Liquid liquid, Scope scope)
    {
        if (faults.Text(node) is not { } text)
        {
            return null;
        }

        if (!Liquid.IsTemplate(text))
        {
            var colour = Parse(text.Trim()) ?? faults.Refuse<Color?>(node!, $"\"{text}\" is not a colour; {ColourAdvice}");
            return () => colour;
        }

        var read = liquid.Text(node).Read;
        var where = faults.Where(node!.At);
        return () => read(scope).Trim() is not { Length: > 0 } given
            ? null
            : Parse(given) ?? throw new PanelException(OutsideText.Printable($"{where}: {given} is not a colour; {ColourAdvice}"));
    }
}
