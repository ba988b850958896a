using System.Text.Json;
using Microsoft.Extensions.Logging;

namespace CharConsole.Shared;

/// <summary>A JSON file with a format version, which a crash or a power cut leaves either old or new, never half written.</summary>
/// <param name="path">Where it is.</param>
/// <param name="version">The format that this release writes.</param>
/// <param name="log">Nothing here is worth more than a warning.</param>
internal sealed partial class StoredFile(string path, int version, ILogger log)
{
    // Far above any real one: a setting holds at most 64 KB.
    private const int MaxBytes = 16 << 20;

    /// <summary>Whether it could not be read, and so is never written.</summary>
    public bool IsLeftAlone { get; private set; }

    /// <summary>Why the last save failed; null if it did not.</summary>
    public string? Fault { get; private set; }

    /// <summary>Reads it, and changes nothing.</summary>
    /// <exception cref="InvalidDataException">It is damaged.</exception>
    /// <exception cref="NotSupportedException">A later release wrote it.</exception>
    public T Read<T>(Func<JsonElement, T> parse)
    {
        using var file = File.OpenRead(path);
        try
        {
            using var document = file is { CanSeek: true, Length: > MaxBytes }
                ? throw new FormatException("it is over 16 MB")
                : JsonDocument.Parse(file);
            var found = document.RootElement.GetProperty("version").GetInt32();
            return found == version ? parse(document.RootElement)
                : found > version ? throw new NotSupportedException($"it is in format {found}, from a later release")
                : throw new FormatException($"there is no format {found}");
        }
        catch (Exception error)
            when (error is JsonException or FormatException or InvalidOperationException or KeyNotFoundException or ArgumentException)
        {
            throw new InvalidDataException(error.Message, error);
        }
    }

    /// <summary>Null if there is none to use. A damaged one is set aside, and one that cannot be read is never overwritten.</summary>
    public T? Load<T>(Func<JsonElement, T> parse)
        where T : class
    {
        try
        {
            try
            {
                return File.Exists(path) ? Read(parse) : null;
            }
            catch (InvalidDataException error)
            {
                var aside = Enumerable.Range(1, int.MaxValue).Select(count => $"{path}.damaged{(count == 1 ? "" : $"-{count}")}")
                    .First(name => !Path.Exists(name));
                File.Move(path, aside);
                LogSetAside(log, path, error.Message.TrimEnd('.'), aside);
            }
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or NotSupportedException)
        {
            IsLeftAlone = true;
            Fault = error.Message.TrimEnd('.');
            LogLeftAlone(log, path, Fault);
        }

        return null;
    }

    /// <summary>Returns whether it is on the disk.</summary>
    public bool Save(Action<Utf8JsonWriter> write)
    {
        try
        {
            if (!IsLeftAlone)
            {
                Replace(write);
                if (Fault is not null)
                {
                    LogSaved(log, path);
                }

                Fault = null;
            }
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            if (Fault is null)
            {
                LogCannotSave(log, path, error.Message.TrimEnd('.'));
            }

            Fault = error.Message.TrimEnd('.');
        }

        return Fault is null;
    }

    [LoggerMessage(LogLevel.Warning, "{Path} is damaged ({Cause}). It is now {Aside}, and a new one is begun.")]
    private static partial void LogSetAside(ILogger log, string path, string cause, string aside);

    [LoggerMessage(LogLevel.Warning, "{Path} cannot be used: {Cause}. It is left as it is, and nothing is saved.")]
    private static partial void LogLeftAlone(ILogger log, string path, string cause);

    [LoggerMessage(LogLevel.Warning, "Cannot save {Path}: {Cause}. Trying again now and then, and at the stop.")]
    private static partial void LogCannotSave(ILogger log, string path, string cause);

    [LoggerMessage(LogLevel.Information, "Saved {Path} after all.")]
    private static partial void LogSaved(ILogger log, string path);

    private void Replace(Action<Utf8JsonWriter> write)
    {
        var directory = Directory.CreateDirectory(Path.GetDirectoryName(Path.GetFullPath(path))!);
        var draft = path + ".new";
        using (var file = File.Create(draft))
        using (var json = new Utf8JsonWriter(file))
        {
            // A setting may be a Wi-Fi password.
            File.SetUnixFileMode(file.SafeFileHandle, UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.GroupRead);
            json.WriteStartObject();
            json.WriteNumber("version", version);
            write(json);
            json.WriteEndObject();
            json.Flush();
            file.Flush(flushToDisk: true);
        }

        // The new name is itself safe only once the directory is flushed.
        File.Move(draft, path, overwrite: true);
        using var handle = Posix.Open(directory.FullName);
        RandomAccess.FlushToDisk(handle);
    }
}
