using System.Globalization;
using System.Net;
using CharConsole.Config.Actions;
using CharConsole.Config.Common;
using CharConsole.Config.Schema;
using CharConsole.Config.Settings;
using CharConsole.Config.Templates;
using CharConsole.Config.Toml;

namespace CharConsole.Config.Menus;

/// <summary>Binds an item that changes a setting. Each inherits the setting's limits, and may narrow them.</summary>
/// <param name="table">The item.</param>
/// <param name="isBound">Whether it is a key's, so that its step may be negative.</param>
/// <param name="context">The file around it.</param>
internal sealed class EditorBinder(Section table, bool isBound, BindContext context)
{
    private const int MaxTextLength = 1000;
    private const string Edits = "The setting that it edits.";

    /// <summary>Every kind of item has this key, each with its own meaning.</summary>
    public static readonly KeyDescriptor Timeout =
        new("timeout", KeyType.DurationOrNever(Limits.MinInterval), "A submenu's or a screen's idle time, or an action's time limit.");

    private static readonly KeyDescriptor Live = new("live", KeyType.Boolean, "Applies each step of an edit.") { Default = false };
    private static readonly KeyDescriptor Options = new("options", OptionList.Type, "A choice's options; its setting's unless set.");
    private static readonly KeyDescriptor Min = new("min", KeyType.Number, "The setting's, or 0.");
    private static readonly KeyDescriptor Max = new("max", KeyType.Number, "The setting's, or 100.");
    private static readonly KeyDescriptor Step = new("step", KeyType.Number, "The setting's, or 1; for a key it may be negative.");
    private static readonly KeyDescriptor Unit = new("unit", KeyType.Text, "Shown after a number.");
    private static readonly KeyDescriptor Characters = new("characters", KeyType.Text, "What text may be made of.");
    private static readonly KeyDescriptor Length = new("length", KeyType.Integer(1), "The longest text; 32 unless set.") { Default = 32 };

    public static readonly KindDescriptor Toggle =
        new(new KeyDescriptor("toggle", KeyType.Text, "The setting that it switches."), [Timeout, .. ActionBinder.Keys]);

    public static readonly KindDescriptor Choice = Describe("choice", "The setting that it chooses.", Options, Step);
    public static readonly KindDescriptor Number = Describe("number", Edits, Min, Max, Step, Unit);
    public static readonly KindDescriptor Text = Describe("text", Edits, Characters, Length);
    public static readonly KindDescriptor Address = Describe("ip", Edits);
    public static readonly KindDescriptor[] Kinds = [Toggle, Choice, Number, Text, Address];

    private readonly Diagnostics _faults = context.Faults;

    private delegate SettingItem<T> ItemFactory<T>(Setting<T> setting, Scope scope);

    /// <summary>Null if it names no setting that it can edit.</summary>
    public Func<Scope, MenuItem>? Bind(KindDescriptor kind)
    {
        var setting = FindSetting(table[kind.Selector!]!, kind);
        return kind switch
        {
            _ when kind == Toggle => Editor<bool>(setting, (edited, _) => new ToggleItem("", edited)),
            _ when kind == Number => Editor(setting, BindNumber(setting)),
            _ when kind == Text => Editor(setting, BindText()),
            _ when kind == Address => Editor<IPAddress>(setting, (edited, _) => new IpAddressItem("", edited)),
            _ => setting?.Prototype.Kind switch
            {
                SettingKind.Number => Editor(setting, BindChoice<decimal>(setting)),
                SettingKind.Boolean => Editor(setting, BindChoice<bool>(setting)),
                _ => Editor(setting, BindChoice<string>(setting)),
            },
        };
    }

    private static KindDescriptor Describe(string name, string help, params KeyDescriptor[] keys) =>
        new(new KeyDescriptor(name, KeyType.Text, help), [.. keys, Timeout, Live, .. ActionBinder.Keys]);

    private static string NameOf(SettingKind kind) =>
        kind switch { SettingKind.Number => "a number", SettingKind.Boolean => "true or false", _ => "text" };

    private static string? Mismatch(SettingSymbol setting, KindDescriptor kind)
    {
        var needed = kind == Toggle ? SettingKind.Boolean : kind == Number ? SettingKind.Number : SettingKind.Text;
        if (kind != Choice && needed != setting.Prototype.Kind)
        {
            return $"{kind.Name} edits {NameOf(needed)}, but the default of {setting.Name} is {NameOf(setting.Prototype.Kind)}";
        }

        if (kind != Choice && setting.HasOptions)
        {
            return $"{setting.Name} has options, so edit it with choice";
        }

        return setting.IsSecret && kind != Text ? $"{setting.Name} is secret, and only text can edit it unseen" : null;
    }

    private static string? Requirement(SettingSymbol setting, object value) =>
        setting.Prototype.GetUnmetRequirement(PlainData.Format(value));

    private SettingSymbol? FindSetting(Node node, KindDescriptor kind)
    {
        if (_faults.Text(node) is not { } name || ActionBinder.FindSetting(name, node.At, kind.Name, context) is not { } setting)
        {
            return null;
        }

        if (setting is { Follow: not null, HasActions: false } && !ActionBinder.Descriptors.Any(action => table.Has(action.Name)))
        {
            _faults.Hint(node.At, $"an edit of {name} cannot last: it follows another value, and has no action that could change that");
        }

        return Mismatch(setting, kind) is { } fault ? _faults.Refuse<SettingSymbol>(node, fault) : setting;
    }

    private Func<Scope, MenuItem>? Editor<T>(SettingSymbol? setting, ItemFactory<T> create)
    {
        var actions = ActionBinder.Bind(table, context, setting);
        var timeLimit = table.Duration(Timeout);
        var isLive = !table.Has(Toggle.Name) && table.Flag(Live);
        return setting is null ? null : scope =>
        {
            var edited = scope.Values.Instance.GetSetting<T>(setting.Name);
            var item = create(edited, scope);
            item.TimeLimit = timeLimit ?? item.TimeLimit;
            item.IsLive = isLive;
            item.Subject = ItemSubject.Of(actions, scope);
            item.PrepareApply = actions is null ? null : value => actions.ForChange(scope, edited.ToData(value)).Invoke;
            return item;
        };
    }

    private ItemFactory<decimal> BindNumber(SettingSymbol? setting)
    {
        var limits = setting?.Prototype;
        var min = table.Number(Min) ?? limits?.Min ?? 0;
        var max = table.Number(Max) ?? limits?.Max ?? 100;
        var step = table.Number(Step) ?? limits?.Step ?? 1;
        var unit = table.Text(Unit) ?? "";
        if ((isBound ? Math.Abs(step) : step) < SettingBinder.MinStep)
        {
            _faults.Add(table[Step]!.At, $"step must be at least 0.0001{(isBound ? ", either way" : "")}");
        }
        else if (step % limits?.Step is not (null or 0))
        {
            _faults.Add(table[Step]!.At, string.Create(CultureInfo.InvariantCulture, $"{setting!.Name} goes in steps of {limits!.Step}"));
        }

        if (RangeFault(setting, min, max) is { } fault)
        {
            _faults.Add(table[Number.Selector!]!.At, fault);
        }

        return (edited, _) => new NumberItem<decimal>("", edited) { Min = min, Max = max, Step = step, Unit = unit };
    }

    private static string? RangeFault(SettingSymbol? setting, decimal min, decimal max)
    {
        var range = string.Create(CultureInfo.InvariantCulture, $"min {min} and max {max}");
        if (min > max)
        {
            return $"{range} are the wrong way round";
        }

        if (setting?.Prototype is not Setting<decimal> { Value: var start })
        {
            return null;
        }

        if (start < min || start > max)
        {
            return $"the default is not between {range}; set those";
        }

        var requirement = Requirement(setting, min) ?? Requirement(setting, max);
        return requirement is null ? null : $"{range} do not suit {setting.Name}, which must be {requirement}";
    }

    private ItemFactory<string> BindText()
    {
        var characters = table.Text(Characters);
        var length = _faults.Integer(table[Length], 1, MaxTextLength);
        return (edited, _) =>
        {
            var item = new TextItem("", edited);
            item.Characters = characters ?? item.Characters;
            item.MaxLength = length ?? item.MaxLength;
            return item;
        };
    }

    private ItemFactory<T> BindChoice<T>(SettingSymbol? setting)
        where T : notnull
    {
        var node = setting is { HasOptions: true } ? table[Options] : table.Required(Options.Name);
        var own = OptionList.Bind(node, setting, context);
        var step = isBound ? _faults.Integer(table[Step], -Limits.Pages, Limits.Pages) ?? 1 : 1;
        if (step == 0)
        {
            _faults.Add(table[Step]!.At, "step must be at least 1, either way");
        }

        var written = setting is { Options: null } ? own?.Written : null;
        if (written?.Select(option => Requirement(setting!, option)).FirstOrDefault(unmet => unmet is not null) is { } requirement)
        {
            _faults.Add(node!.At, $"each option of {setting!.Name} must be {requirement}");
        }

        return (edited, scope) => own is null
            ? new ChoiceItem<T>("", edited) { Step = step }
            : new ChoiceItem<T>("", edited, Allowed(own, edited, scope)) { Step = step };
    }

    // An iterator, so that the options are worked out each time that they are enumerated.
    private static IEnumerable<T> Allowed<T>(OptionList options, Setting<T> setting, Scope scope)
        where T : notnull
    {
        foreach (var option in options.Read(scope, setting))
        {
            if (setting.GetUnmetRequirement(PlainData.Format(option)) is null)
            {
                yield return option;
            }
        }
    }
}
