using CharConsole.Config.Commands;
using CharConsole.Config.Common;
using CharConsole.Config.Schema;
using CharConsole.Config.Templates;
using CharConsole.Config.Toml;
using Fluid.Values;

namespace CharConsole.Config.Sources;

/// <summary>`stream`: a command that keeps running, each of whose lines is a new value.</summary>
internal sealed class StreamSourceKind : SourceKind
{
    private const int BufferBytes = 16 << 10;

    // Of a flood, only the last line of each read is taken, and the pipe holds the rest back.
    private static readonly TimeSpan ReadInterval = TimeSpan.FromMilliseconds(20);

    // For a single reading of a stream that has no timeout.
    private static readonly TimeSpan FirstLineTimeout = TimeSpan.FromSeconds(2);

    private static readonly KeyDescriptor Stream = new("stream", CommandBinder.Type, "Each line is a new value.");

    public override KindDescriptor Descriptor { get; } = new(Stream, SourceKeys.Common);

    public override SourceFactory Bind(Section table, BindContext context)
    {
        var make = CommandBinder.Bind(table[Stream], context);
        return source => source.AddStream(async (writer, stop) =>
        {
            var command = await source.Arguments.Fill(make!, stop);
            var isTimed = writer.IsSingleReading && source.Definition.Timeout is null;
            await (isTimed ? ReadFirstLine(command, source, writer, stop) : ReadLines(command, source, writer, stop));
        });
    }

    private static async Task ReadFirstLine(Command command, SourceInstance source, SourceWriter<FluidValue> writer, CancellationToken stop)
    {
        using var limit = CancellationTokenSource.CreateLinkedTokenSource(stop);
        limit.CancelAfter(FirstLineTimeout);
        try
        {
            await ReadLines(command, source, writer, limit.Token);
        }
        catch (OperationCanceledException)
        {
            throw new PanelException($"timed out after {Durations.Format(FirstLineTimeout)}");
        }
    }

    private static async Task ReadLines(Command command, SourceInstance source, SourceWriter<FluidValue> writer, CancellationToken stop)
    {
        using var child = ChildProcess.StartGuarded(command, stop);
        var lines = new LineSplitter(Limits.ValueBytes);
        var buffer = new byte[BufferBytes];
        while (await child.Output.ReadAsync(buffer, stop) is > 0 and var count)
        {
            lines.Add(buffer.AsSpan(0, count));
            if (TakeLastLine(lines) is not { } line)
            {
                continue;
            }

            Write(line, source, writer);
            if (writer.IsSingleReading)
            {
                return;
            }

            await Task.Delay(ReadInterval, stop);
        }

        await child.EnsureSuccess();
        if (!lines.Unfinished.IsEmpty)
        {
            Write(lines.Unfinished.ToArray(), source, writer);
        }
    }

    private static byte[]? TakeLastLine(LineSplitter lines)
    {
        ReadOnlySpan<byte> last = default;
        var hasLine = false;
        while (lines.TryRead(out var line) && !lines.IsTooLong)
        {
            last = line;
            hasLine = true;
        }

        if (lines.IsTooLong)
        {
            throw new PanelException("a line is past the limit of 1 MB");
        }

        return hasLine ? last.ToArray() : null;
    }

    private static void Write(byte[] line, SourceInstance source, SourceWriter<FluidValue> writer)
    {
        try
        {
            writer.Write(source.Parse(Decoding.Read(line, source.Definition.Encoding)));
        }
        catch (PanelException error)
        {
            writer.Fail(error.Message);
        }
    }
}
