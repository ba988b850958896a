using System.Diagnostics.CodeAnalysis;
using System.Text.Json;
using CharConsole.Service.Values;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Logging.Abstractions;

namespace CharConsole.Service.Storage;

/// <summary>
/// The saved settings, including any that the panel no longer has. Each is a string, a decimal or a boolean.
/// Only a real change is written, changes made during a write share the next, and a long run of them is slowed to spare an SD card.
/// </summary>
[SuppressMessage("Design", "CA1001", Justification = "The source of its token has no timer.")]
internal sealed class SettingsFile
{
    private const int Version = 1;

    private readonly StoredFile _file;
    private readonly BackgroundSaver _saver;
    private readonly TimeProvider _time;
    private readonly long _start;
    private readonly Dictionary<string, object> _values = [];
    private readonly RateLimiter _writes = new(burst: 30, interval: TimeSpan.FromSeconds(1));
    private readonly CancellationTokenSource _closing = new();
    private bool _queued;

    public SettingsFile(string path, TimeProvider time, ILogger log)
    {
        _file = new(path, Version, log);
        _time = time;
        _start = time.GetTimestamp();
        Loaded = DedicatedThread.Run(Load);
        _saver = new(_file, Loaded, time);
    }

    /// <summary>Ends when the file has been read. Until then it has only what was put.</summary>
    public Task Loaded { get; }

    /// <summary>Ends when all that was put so far has been written, or has failed to be.</summary>
    public Task Written { get; private set; } = Task.CompletedTask;

    public string? Fault => Loaded.IsCompleted ? _file.Fault : "the disk has not answered yet";

    public static string PathOf(string directory, string panel) => Path.Combine(directory, $"{panel.Replace('/', '-')}.settings.json");

    /// <summary>What is saved, without touching the file whatever state it is in.</summary>
    public static Dictionary<string, object> Peek(string path)
    {
        try
        {
            return new StoredFile(path, Version, NullLogger.Instance).Read(Parse);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or InvalidDataException or NotSupportedException)
        {
            return [];
        }
    }

    public object? Get(string name)
    {
        lock (_values)
        {
            return _values.GetValueOrDefault(name);
        }
    }

    public void Put(string name, object value)
    {
        lock (_values)
        {
            if (Fault is null && value.Equals(_values.GetValueOrDefault(name)))
            {
                return;
            }

            _values[name] = value;
            if (!_queued)
            {
                var before = Written;
                _queued = true;
                Written = Task.Run(() => WriteAfter(before));
            }
        }
    }

    /// <summary>Ends when all is written, after one more try at what has failed.</summary>
    public async Task Close()
    {
        await _closing.CancelAsync().ConfigureAwait(false);
        await Written.ConfigureAwait(false);
        await _saver.Close().ConfigureAwait(false);
    }

    private static Dictionary<string, object> Parse(JsonElement root) =>
        root.GetProperty("settings").EnumerateObject().ToDictionary(setting => setting.Name, setting => setting.Value.ValueKind switch
        {
            JsonValueKind.String => setting.Value.GetString()!,
            JsonValueKind.Number => setting.Value.GetDecimal(),
            _ => (object)setting.Value.GetBoolean(),
        });

    private void Load()
    {
        var saved = _file.Load(Parse) ?? [];
        lock (_values)
        {
            foreach (var (name, value) in saved)
            {
                _values.TryAdd(name, value);
            }
        }
    }

    private async Task WriteAfter(Task before)
    {
        await Loaded;
        await before;
        if (_writes.Take(_time.GetElapsedTime(_start)) is { Ticks: > 0 } wait)
        {
            await Task.Delay(wait, _time, _closing.Token).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        }

        List<KeyValuePair<string, object>> values;
        lock (_values)
        {
            _queued = false;
            values = [.. _values];
        }

        await _saver.Save(json =>
        {
            json.WriteStartObject("settings");
            foreach (var (name, value) in values)
            {
                json.WritePropertyName(name);
                DataWriter.Write(json, value);
            }

            json.WriteEndObject();
        });
    }
}
