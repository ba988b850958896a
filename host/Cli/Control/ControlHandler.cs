using System.Text.Json;
using CharConsole.Config;

namespace CharConsole.Cli;

/// <summary>Answers the control socket's messages. Each is answered once the panel has acted on it.</summary>
internal sealed class ControlHandler(Panel panel, LivePanel live)
{
    private static readonly string[] Commands = ["set", "get", "notify", "key", "status", "flush", "attach"];

    // Well within a client's patience.
    private static readonly TimeSpan SetTimeout = TimeSpan.FromSeconds(8);

    public Viewers Viewers { get; } = new(panel, live.File.Name);

    public async Task<Reply> Answer(byte[] message)
    {
        try
        {
            var request = JsonSerializer.Deserialize(message, Messages.Wire.Request);
            return await (request?.Command switch
            {
                "set" => Set(Need(request.Name, "name"), Need(request.Value, "value")),
                "get" => panel.InvokeAsync(() => new Reply(true) { Value = Get(Need(request.Name, "name")) }),
                "notify" => Notify(Need(request.Text, "text"), request.For is null ? null : ArgumentParser.Time(request.For), request.Priority),
                "key" => Press(Need(request.Key, "key")),
                "status" => Status(),
                "flush" => Flush(),
                "attach" => Task.FromResult(new Reply(true) { TakeOver = Viewers.Serve }),
                var other => throw new FormatException($"\"{other}\" is not a command; {Spelling.Hint(other ?? "", Commands)}"),
            });
        }
        catch (JsonException error)
        {
            return new(false)
            {
                Error = $"a message is one line of JSON, such as {{\"command\":\"status\"}}; this one fails at {error.Path ?? "$"}",
            };
        }
        catch (Exception error) when (error is FormatException or CommandException or PanelException)
        {
            return new(false) { Error = error.Message };
        }
    }

    private static string Need(string? text, string field) => text ?? throw new FormatException($"the message needs \"{field}\"");

    private static Health HealthOf(string? fault) => new(fault is null, fault);

    // The panel takes requests in order, so this one's turn comes once those before it are done.
    private Task<Reply> Done() => panel.InvokeAsync(() => new Reply(true));

    private Task<Reply> Press(string key)
    {
        panel.Press(ArgumentParser.Key(key, live.File.KeyNames));
        return Done();
    }

    private Task<Reply> Notify(string text, TimeSpan? time, int priority)
    {
        panel.Notify(Data.Text(text).ToStringValue(), time, priority);
        return Done();
    }

    private async Task<Reply> Flush()
    {
        await panel.SaveWearAsync();
        return new(true);
    }

    private async Task<Reply> Set(string name, string text)
    {
        var (setting, action) = await panel.InvokeAsync(() =>
        {
            var values = live.File.Values;
            var setting = values.Find(name) as Config.Setting ?? throw new FormatException(values.Find(name) is null
                ? $"{name} is not a setting; {Spelling.Hint(name, values.Settings.Select(known => known.Name))}"
                : $"{name} cannot be set; only a value with a default can");
            return (setting, setting.Applier.Change(setting.Accept(text)));
        });
        var applying = live.Apply(setting, action);
        await ((Task)applying).WaitAsync(SetTimeout).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        return !applying.IsCompleted ? new(true) { Warning = $"{name} is set, and is still being applied" }
            : await applying is { } cause ? new(false) { Error = $"{name} failed, and is as it was: {cause}" }
            : new(true) { Warning = setting.IsSaved && live.SettingsFault is { } fault ? $"{name} is set, but not saved: {fault}" : null };
    }

    private string? Get(string name)
    {
        var path = new Config.ValuePath(live.File.Values, name);
        var value = path.IsSecret ? throw new FormatException($"{name} is secret") : path.Read();
        return value.IsNil() ? null : Data.Print(value);
    }

    private async Task<Reply> Status()
    {
        var now = await panel.GetStatusAsync();
        var state = now.Bus is null ? "preview" : now.DisplayFault is null ? "connected" : "lost";
        var status = await panel.InvokeAsync(() => new Status(
            live.File.Name,
            live.File.Path,
            new(state, now.Display, now.Bus, now.DisplayFault, now.IsOn),
            now.Writes,
            now.Repairs,
            live.File.Values.Sources.ToDictionary(source => source.Name, source => HealthOf(source.Fault)),
            now.InputFaults.ToDictionary(input => input.Key, input => HealthOf(input.Value)),
            [.. Warnings(now).OfType<string>()],
            [.. now.Rows])
        {
            Broker = Broker(),
        });
        var dropped = now.DroppedLogLines > 0 ? now.DroppedLogLines : default(long?);
        return new(true) { Status = status with { Light = $"{now.Light}", UnmappedKey = now.UnmappedKey, DroppedLogLines = dropped } };
    }

    private BrokerStatus? Broker() =>
        live.Link is { Fault: var fault } link ? new($"{link.Broker}", live.File.Mqtt!.Topic, fault is null, fault) : null;

    private IEnumerable<string?> Warnings(PanelStatus now)
    {
        yield return live.ReloadFault;
        yield return live.SettingsFault is { } unsaved ? $"settings are not saved: {unsaved}" : null;
        yield return live.LcdprocFault is { } deaf ? $"LCDproc clients cannot connect: {deaf}" : null;
        yield return now.LightFault is { } unlit ? $"the backlight cannot be reached: {unlit}" : null;
    }
}
