using CharConsole.Config.Templates;
using CharConsole.Config.Toml;

namespace CharConsole.Config.Settings;

/// <summary>The checks that concern several settings at once.</summary>
internal static class SettingChecks
{
    /// <summary>Reports the first setting of each cycle of settings whose actions set each other.</summary>
    public static void RefuseLoops(List<SettingBinder> settings, Diagnostics faults)
    {
        var assignments = new Dictionary<string, Node>();
        foreach (var setting in settings.Where(setting => setting.Assignments is not null))
        {
            var name = setting.Symbol.Name;
            assignments[name] = setting.Assignments!;
            if (Sets(name, name, []))
            {
                faults.Add(setting.Assignments!.At, $"a change of {name} would set {name} again, without end");
            }
        }

        bool Sets(string from, string to, HashSet<string> seen) =>
            seen.Add(from) && assignments.TryGetValue(from, out var set) && set.Table!.Keys.Any(next => next == to || Sets(next, to, seen));
    }

    /// <summary>Makes each setting secret that a `set` or a `follow` may give a secret's text. True or false cannot hold one.</summary>
    public static void SpreadSecrecy(List<SettingBinder> settings, BindContext context)
    {
        for (var hasSpread = true; hasSpread;)
        {
            hasSpread = false;
            var exposed = settings.Where(setting => setting.Symbol is { IsSecret: false, Prototype.Kind: not SettingKind.Boolean });
            foreach (var setting in exposed)
            {
                var symbol = setting.Symbol;
                if (context.Symbols.SecretPrintedBy([.. symbol.Parts, .. symbol.Assignments]) is { } secret)
                {
                    symbol.IsSecret = true;
                    hasSpread = true;
                    context.Faults.Hint(
                        setting.At, $"{symbol.Name} is given the secret {secret.Name}, so it is secret too and shows as ****");
                }
            }
        }
    }
}
