using System.Threading.Channels;
using CharConsole.Devices;

namespace CharConsole.Service;

/// <summary>Prints each new picture. A reader that falls behind misses frames, and never holds up the panel.</summary>
internal sealed class TextMirror : IMirror
{
    private readonly Channel<string> _pictures = Channel.CreateBounded<string>(new BoundedChannelOptions(64)
    {
        FullMode = BoundedChannelFullMode.DropOldest,
    });

    private readonly Task _printing;
    private string? _last;

    public TextMirror(TextWriter output) => _printing = Task.Run(async () =>
    {
        await foreach (var picture in _pictures.Reader.ReadAllAsync())
        {
            await output.WriteAsync(picture);
        }
    });

    /// <summary>A row a line, between bars.</summary>
    public static string Format(Glass glass) => string.Concat(glass.Rows.Select(row => $"|{row}|\n"));

    public void Show(Glass glass, Traffic traffic)
    {
        if (Format(glass) is var picture && picture != _last)
        {
            _pictures.Writer.TryWrite(_last is null ? picture : "\n" + picture);
            _last = picture;
        }
    }

    /// <summary>Ends once all is printed.</summary>
    public Task Finish()
    {
        _pictures.Writer.TryComplete();
        return _printing;
    }
}
