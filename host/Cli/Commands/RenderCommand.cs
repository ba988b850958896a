using System.Globalization;
using CharConsole.Config;
using CharConsole.Config.Hardware;
using CharConsole.Devices.Emulation;
using Microsoft.Extensions.Time.Testing;

namespace CharConsole.Cli;

/// <summary>`render`: the glass after some keys and some simulated time.</summary>
internal sealed class RenderCommand(Shell shell)
{
    public required string[] Values { get; init; }

    /// <summary>Keys, and times to wait between them.</summary>
    public required string[] Steps { get; init; }

    public string? After { get; init; }

    public string? At { get; init; }

    public string? Svg { get; init; }

    public async Task<int> Run(string? path)
    {
        var after = ArgumentParser.Time(After ?? "0s");
        var time = Clock();
        var file = shell.Load(path);
        var steps = Steps.Select(word => Step(word, file.KeyNames)).ToList();
        Array.ForEach(Values, value => Pin(file, value));
        Func<string, string> hide = file.Values.Secrets.Hide;
        file.Run = (command, _) => Would($"run: {command.Describe(hide)}");
        file.Post = async (call, _) => await Would($"{call.Method.Method.ToLowerInvariant()}: {await call.Describe(hide)}");
        file.Publish = (message, _) => Would($"publish: {message.Topic} {message.Text}".TrimEnd());
        file.Call = (name, value, _) => Would($"call: {name} {hide(value ?? "")}".TrimEnd());
        using var log = new ErrorLog(shell);
        await file.Values.ReadOnce(new(time, log, () => { }), SettingsFile.Peek(new PanelPaths(shell).Settings(file.Name)));

        var panel = new TestPanel(_ => file.Options, time, log);
        steps.ForEach(step => step(panel));
        panel.Advance(after);
        var glass = panel.Glass;
        shell.Out.Write(Shell.Framed(glass.Rows));
        if (Svg is not null)
        {
            await Shell.WritePicture(Svg, GlassPicture.Svg(glass));
        }

        return panel.Errors.Count == 0 ? Exit.Done : Exit.Failed;
    }

    private static Action<TestPanel> Step(string word, KeyNames keys)
    {
        if (char.IsDigit(word[0]) && keys.Fault(word) is not null)
        {
            var time = ArgumentParser.Time(word);
            return panel => panel.Advance(time);
        }

        var key = ArgumentParser.Key(word, keys);
        return panel => panel.Press(key);
    }

    private static void Pin(PanelFile file, string assignment)
    {
        try
        {
            var parts = assignment.Split('=', 2);
            new Config.ValuePath(file.Values, parts[0].Trim())
                .Pin(parts is [_, var text] ? text : throw new FormatException("it needs NAME=VALUE"));
        }
        catch (Exception error) when (error is FormatException or PanelException)
        {
            throw new CommandException(Exit.BadUsage, $"--set {assignment.Split('=')[0]}: {error.Message}");
        }
    }

    private Task Would(string action) => shell.Out.WriteLineAsync(OutsideText.Printable($"would {action}"));

    // On a whole second, so that what happens after a given time does not depend on when the command was typed.
    private FakeTimeProvider Clock()
    {
        var start = DateTimeOffset.UtcNow;
        if (At is not null && (!DateTimeOffset.TryParse(At, CultureInfo.InvariantCulture, DateTimeStyles.AssumeLocal, out start)
            || start.Year is < 1970 or > 9000))
        {
            throw new CommandException(Exit.BadUsage, $"--at {At} is not a date or time such as \"2030-01-31 09:41\"");
        }

        var time = new FakeTimeProvider(DateTimeOffset.FromUnixTimeSeconds(start.ToUnixTimeSeconds()));
        time.SetLocalTimeZone(TimeZoneInfo.Local);
        return time;
    }
}
