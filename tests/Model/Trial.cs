using System.Globalization;
using System.Text.Json;
using static CharConsole.Tests.Model.Step;

namespace CharConsole.Tests.Model;

/// <summary>The panel has broken one of the eight rules.</summary>
internal sealed class BrokenRuleException(string message) : Exception(message);

/// <summary>Takes one sequence of steps on the real panel and on the model, and compares the two after each.</summary>
internal sealed class Trial : IDisposable
{
    private readonly Dictionary<string, SettingModel> _models = new SettingModel[]
    {
        new("volume", "10", VolumeCommands) { IsSaved = true, Max = 100 },
        new("heat", "18", change => [RunCommand("heat", change)]) { IsSaved = true },
        new("fan", "18", change => [RunCommand("fan", change)]),
        new("name", "none", _ => []) { IsSaved = true },
        new("key", "", _ => ["run: VALUE='****' join '****'"]),
    }.ToDictionary(model => model.Name);

    private readonly Dictionary<string, FollowedDevice> _devices = new() { ["heat"] = new(), ["fan"] = new() };
    private readonly List<(Change Expected, Task<ChangeOutcome> Actual)> _callers = [];
    private readonly HashSet<string> _secrets = [];
    private readonly Appliance _real;
    private readonly JobMenu _menu;
    private int _now;
    private int _reloads;

    private Trial()
    {
        foreach (var (name, device) in _devices)
        {
            _models[name].Committed += value => device.Obey(value, _now);
        }

        _devices["heat"].Reconnect();
        _real = new(BeginReading);
        _menu = new(_real);
    }

    /// <summary>Why the sequence fails; null if it passes.</summary>
    public static string Run(List<Step> steps)
    {
        using var trial = new Trial();
        try
        {
            steps.ForEach(trial.Take);
            trial.CheckAgreementWhenQuiet();
            return null;
        }
        catch (BrokenRuleException broken)
        {
            return broken.Message;
        }
    }

    public void Dispose() => _real.Dispose();

    private static string RunCommand(string program, Change change) => $"run: VALUE={change.Value} {program} {change.Value}";

    private static string[] VolumeCommands(Change change)
    {
        string[] own = [RunCommand("volume", change), $"publish: amplifier {change.Value}"];
        return change.Target is null ? own : [.. own, RunCommand(change.Target.Program, change)];
    }

    private static string Spell(string setting, string text) =>
        setting is "name" or "key" ? text : $"{decimal.Parse(text, NumberStyles.Float, null):0}";

    // A caller is told on a thread of its own.
    private static string OutcomeOf(Task<ChangeOutcome> change, bool isDue)
    {
        Task.WaitAny([change], isDue ? TimeSpan.FromSeconds(10) : TimeSpan.Zero);
        return change switch
        {
            { IsCompletedSuccessfully: true } => $"{change.Result}",
            { IsCompleted: true } => "Failed",
            _ => null,
        };
    }

    private static void CompareSaved(SettingModel model, Dictionary<string, string> saved)
    {
        var json = model.Name == "name" && model.Saved is not null ? JsonSerializer.Serialize(model.Saved) : model.Saved;
        Rules.CheckValue(json, saved.GetValueOrDefault(model.Name), $"the saved {model.Name}");
    }

    private static void CheckSecrets(IReadOnlyList<string> texts)
    {
        string[] words = ["sesa", "hunter", "gather"];
        Rules.Check(Rules.Secret, null, texts.FirstOrDefault(text => words.Any(text.Contains)), "a text with a secret");
    }

    private Func<string> BeginReading()
    {
        var fan = _devices["fan"];
        var (value, commands) = (fan.Value, fan.Commands);
        return () =>
        {
            fan.NoteReading(value, commands);
            return value;
        };
    }

    private void Take(Step step)
    {
        switch (step)
        {
            case Press press when !_menu.IsAsking:
                PressKey(press.Key);
                break;
            case Set set:
                SetValue(_models[set.Setting], set.Text);
                break;
            case Message message:
                Receive(_models[message.Setting], message.Text);
                break;
            case EndCommand end:
                End(_models[end.Setting], end.Succeeds);
                break;
            case Hang hang:
                CommandOf(_models[hang.Setting])?.IgnoresCancellation = true;
                break;
            case TurnByHand turn:
                _devices[turn.Setting].TurnByHand($"{turn.Value}");
                break;
            case Report when _devices["heat"].HasReport:
                _real.Report(_devices["heat"].Deliver(_now));
                break;
            case EndReading end:
                _real.EndReading(end.Succeeds ? null : new IOException("no answer"));
                break;
            case Wait wait:
                Pass(wait.Seconds);
                break;
            case Reload reload:
                _reloads++;
                _real.Reload(reload.MaxVolume);
                _models["volume"].Max = reload.MaxVolume;
                _models["volume"].Reload();
                break;
            case Restart:
                RestartBoth();
                break;
        }

        _menu.Take(step);
        Compare();
    }

    private void PressKey(string key)
    {
        var (model, step, target) = key switch
        {
            "h" => (_models["heat"], 1, null),
            "l" => (_models["volume"], 10, new Target("left", _reloads)),
            "r" => (_models["volume"], 10, new Target("right", _reloads)),
            _ => (_models["volume"], key == "clockwise" ? 10 : -10, null),
        };
        var value = $"{Math.Clamp(int.Parse(model.Shown, null) + step, 0, model.Max ?? int.MaxValue)}";
        if (value != model.Shown)
        {
            model.Request(value, target, _now);
        }

        _real.Panel.Press(key);
    }

    private void SetValue(SettingModel model, string text)
    {
        var value = Spell(model.Name, text);
        if (model.Name == "key")
        {
            _secrets.Add(text);
        }

        if (model.Allows(value))
        {
            _callers.Add((model.Request(value, target: null, _now), _real.Panel.Set(model.Name, text)));
            return;
        }

        var refusal = _real.Panel.Set(model.Name, text).Exception;
        Rules.Check(Rules.Truth, $"{model.Name} must be from 0 to {model.Max}", refusal?.InnerException.Message, "the refusal");
    }

    private void Receive(SettingModel model, string text)
    {
        var value = Spell(model.Name, text);
        var current = _devices.ContainsKey(model.Name) ? model.Chosen : model.Shown;
        if (model.Allows(value) && value != current)
        {
            model.Request(value, target: null, _now);
        }

        _real.Receive($"t/value/{model.Name}/set", text);
    }

    // A program that refuses a password often repeats it, encoded or cut short.
    private void End(SettingModel model, bool succeeds)
    {
        if (CommandOf(model) is { } command)
        {
            var quoted = string.Join(' ', _secrets.Select(secret => $"{Uri.EscapeDataString(secret)} {secret[..9]}"));
            _real.EndCommand(command, succeeds ? null : new PanelException($"bad {quoted}"));
            model.EndCommand(succeeds, _now);
        }
    }

    private HeldCall CommandOf(SettingModel model) => _real.Commands.Find(command => command.Description == model.Command);

    private void Pass(int seconds)
    {
        for (var left = seconds; left > 0; left--)
        {
            _now++;
            _real.Panel.Advance(TimeSpan.FromSeconds(1));
            foreach (var model in _models.Values)
            {
                model.Tick(_now);
                if (CommandOf(model) is { IsCancelled: true } command)
                {
                    _real.EndCommand(command, new OperationCanceledException());
                    model.EndCommand(succeeds: false, _now);
                }
            }

            if (_real.Reading is { IsCancelled: true })
            {
                _real.EndReading(new OperationCanceledException());
            }

            Compare();
        }
    }

    private void RestartBoth()
    {
        foreach (var model in _models.Values)
        {
            model.Restart();
        }

        _secrets.Clear();
        _devices["heat"].Reconnect();
        _real.Restart();
    }

    private void Compare()
    {
        var rows = DismissFailures();
        var expectedCommands = _models.Values.Select(model => model.Command).OfType<string>().Order().ToList();
        var commands = _real.Commands.Select(command => command.Description).Order().ToList();
        var rule = commands.Count > expectedCommands.Count ? Rules.OneAtATime : Rules.OwnValue;
        Rules.Check(rule, string.Join("; ", expectedCommands), string.Join("; ", commands), "what is running");
        foreach (var (expected, actual) in _callers)
        {
            var outcome = OutcomeOf(actual, isDue: expected.Outcome is not null);
            Rules.Check(Rules.Truth, expected.Outcome, outcome, $"the outcome of setting {expected.Value}");
        }

        TakeFollowedValues();
        CompareValues(rows);
        _menu.Check(rows);
        CheckSecrets([.. _real.Log.Lines, .. _callers.Select(caller => caller.Actual.Exception?.Message ?? "")]);
    }

    // Returns the rows that are left.
    private IReadOnlyList<string> DismissFailures()
    {
        var rows = _real.Panel.Rows;
        var isTold = false;
        for (; rows.Any(row => row.Contains("failed")); rows = _real.Panel.Rows)
        {
            CheckSecrets(rows);
            isTold = true;
            _real.Panel.Press(Key.Back);
        }

        Rules.Check(Rules.Truth, _models.Values.Any(model => model.Notices > 0), isTold, "whether a failure is shown");
        foreach (var model in _models.Values)
        {
            model.Notices = 0;
        }

        CheckSecrets(rows);
        return rows;
    }

    // The model does not say when a setting takes a report, only which reports it may take.
    private void TakeFollowedValues()
    {
        foreach (var (name, device) in _devices)
        {
            var model = _models[name];
            var value = _real[name].IsKnown ? _real[name].GetText() : null;
            if (model.Command is null && value != model.Applied)
            {
                Rules.Check(Rules.Echo, model.Applied, device.Justifies(value, _now) ? model.Applied : value, name);
                model.Follow(value);
            }
        }
    }

    private void CompareValues(IReadOnlyList<string> rows)
    {
        var saved = _real.Saved;
        foreach (var (name, model) in _models.Where(entry => entry.Key != "key"))
        {
            var isFollowed = _devices.ContainsKey(name);
            Rules.CheckValue(model.Shown, _real[name].GetText(), $"`get {name}`");
            Rules.CheckValue(isFollowed ? model.Chosen ?? "" : model.Shown, _real.Retained[$"t/value/{name}"], $"the broker's {name}");
            if (!isFollowed)
            {
                CompareSaved(model, saved);
            }
        }

        if (rows[0].StartsWith("Home", StringComparison.Ordinal))
        {
            var numbers = $"Home {_models["volume"].Shown} {_models["heat"].Shown} {_models["fan"].Shown}";
            Rules.CheckValue(numbers, rows[0].TrimEnd(), "the first row");
            Rules.CheckValue(_models["name"].Shown, rows[1].TrimEnd(), "the second row");
        }
    }

    // Every command succeeds, every report arrives, and time passes.
    private void CheckAgreementWhenQuiet()
    {
        Take(new Answer(Yes: false));
        while (_models.Values.FirstOrDefault(model => model.Command is not null) is { } busy)
        {
            Take(new EndCommand(busy.Name, Succeeds: true));
        }

        while (_devices["heat"].HasReport)
        {
            Take(new Report());
        }

        // That is time for a reading that was stale, the next, an echo to stand, its second reading, and the save of a followed value.
        for (var round = 0; round < 12; round++)
        {
            _real.EndReading(error: null);
            _now += 4;
            _real.Panel.Advance(TimeSpan.FromSeconds(4));
            Compare();
        }

        foreach (var (name, device) in _devices)
        {
            Rules.Check(Rules.Agreement, device.Value, _models[name].Shown, $"the quiet {name}");
        }

        CompareSaved(_models["heat"], _real.Saved);
    }
}
