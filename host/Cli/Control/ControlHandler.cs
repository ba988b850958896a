using System.Text.Json;
using CharConsole.Config;
using CharConsole.Service;

namespace CharConsole.Cli;

/// <summary>Answers the control socket's messages. Each is answered once the panel has acted on it.</summary>
internal sealed class ControlHandler(LivePanel live)
{
    private static readonly string[] Commands = ["set", "get", "notify", "key", "status", "flush"];

    private Inbox Loop => live.Panel.Inbox;

    public async Task<Reply> Answer(byte[] message)
    {
        try
        {
            var request = JsonSerializer.Deserialize(message, Messages.Wire.Request);
            return await (request?.Command switch
            {
                "set" => Set(Need(request.Name, "name"), Need(request.Value, "value")),
                "get" => Loop.Ask(_ => new Reply(true) { Value = Get(Need(request.Name, "name")) }),
                "notify" => Notify(Need(request.Text, "text"), request.For is null ? null : Words.Time(request.For), request.Priority),
                "key" => Do(engine => engine.Director.Press(new(Words.Key(Need(request.Key, "key"))))),
                "status" => Loop.Ask(engine => new Reply(true) { Status = Status(engine) }),
                "flush" => Flush(),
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
        catch (Exception error) when (error is FormatException or CommandException)
        {
            return new(false) { Error = error.Message };
        }
    }

    private static string Need(string? text, string field) => text ?? throw new FormatException($"the message needs \"{field}\"");

    private Task<Reply> Do(Action<PanelEngine> work) => Loop.Ask(engine =>
    {
        work(engine);
        return new Reply(true);
    });

    private Task<Reply> Notify(string text, TimeSpan? time, int priority) =>
        Do(engine => engine.Notify(Data.Text(text).ToStringValue(), time, priority));

    private async Task<Reply> Flush()
    {
        await await Loop.Ask(engine => engine.SaveWear());
        return new(true);
    }

    private async Task<Reply> Set(string name, string text)
    {
        var saved = await Loop.Ask(_ =>
        {
            var values = live.File.Values;
            var setting = values.Find(name) as Setting ?? throw new FormatException(values.Find(name) is null
                ? $"{name} is not a setting; {Spelling.Hint(name, values.Settings.Select(known => known.Name))}"
                : $"{name} cannot be set; only a value with a default can");
            values.Set(setting, setting.Parse(text));
            return (Written: values.Saved, setting.IsSaved);
        });
        await (saved.IsSaved ? saved.Written : Task.CompletedTask);
        return new(true) { Warning = saved.IsSaved && live.SettingsFault is { } fault ? $"{name} is set, but not saved: {fault}" : null };
    }

    private string? Get(string path) =>
        new ValuePath(live.File.Values, path).Read() is var value && value.IsNil() ? null : Data.Print(value);

    private Status Status(PanelEngine engine)
    {
        engine.Draw();
        var (hardware, options, glass) = (live.Service.Hardware, engine.Options, engine.Emulator.Look());
        var link = hardware?.Display.Link;
        var state = link is null ? "preview" : link.IsPresent ? "connected" : "lost";
        return new(
            options.Name,
            live.File.Path,
            new(state, $"{options.Display}", link is null ? null : $"{options.Bus}", link?.Fault, glass.IsOn),
            link?.Writes ?? engine.Emulator.Writes,
            link?.Repairs ?? 0,
            live.File.Values.Sources.ToDictionary(source => source.Name, source => HealthOf(source.Fault)),
            (hardware?.Inputs ?? []).DistinctBy(input => input.Name).ToDictionary(input => input.Name, input => HealthOf(input.Fault)),
            [.. new[] { live.ReloadFault, live.SettingsFault is { } fault ? $"settings are not saved: {fault}" : null }.OfType<string>()],
            glass.Rows);

        static Health HealthOf(string? fault) => new(fault is null, fault);
    }
}
