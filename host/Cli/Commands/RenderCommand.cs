using System.Globalization;
using CharConsole.Cli.Support;
using CharConsole.Config;
using CharConsole.Config.Templates;
using CharConsole.Devices.Emulation;
using CharConsole.Service.Values;
using Microsoft.Extensions.Time.Testing;

namespace CharConsole.Cli.Commands;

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
        var standIns = new StandIns();
        Array.ForEach(Values, value => AddStandIn(file, standIns, value));
        var options = new PanelOptions
        {
            Name = file.Name,
            StateDirectory = shell.StateDirectory,
            RefreshInterval = null,
            ActionRunner = PrintAction,
            Setup = new() { Sources = ReadMode.Once, SavesSettings = false },
        };
        file.Describe(options, new(time) { StandIns = standIns });
        var keys = options.GetKnownKeys();
        var steps = Steps.Select(word => ParseStep(word, keys)).ToList();

        using var log = new ErrorLog(shell);
        var panel = new TestPanel(_ => options, time, log);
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

    private static Action<TestPanel> ParseStep(string word, KnownKeys keys)
    {
        if (keys.FindFault(word) is not { } fault)
        {
            return panel => panel.Press(word);
        }

        var time = char.IsDigit(word[0]) ? ArgumentParser.Time(word) : throw new CommandException(Exit.BadUsage, fault);
        return panel => panel.Advance(time);
    }

    private static void AddStandIn(PanelDefinition file, StandIns standIns, string assignment)
    {
        var parts = assignment.Split('=', 2);
        try
        {
            var text = parts is [_, var given] ? given : throw new FormatException("it needs NAME=VALUE");
            file.AddStandIn(standIns, parts[0].Trim(), text);
        }
        catch (Exception error) when (error is FormatException or ArgumentException or PanelException)
        {
            throw new CommandException(Exit.BadUsage, $"--set {parts[0]}: {error.Message}");
        }
    }

    private Task PrintAction(PanelAction action, CancellationToken stop) =>
        shell.Out.WriteLineAsync(OutsideText.Printable($"would {action.Description}"));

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
