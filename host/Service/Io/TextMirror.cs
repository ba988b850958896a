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

    private readonly string _heading;
    private readonly Task _printing;
    private string? _last;

    /// <param name="output">Where to print.</param>
    /// <param name="name">Put above each picture unless it is "", to tell the panels of one host apart.</param>
    public TextMirror(TextWriter output, string name)
    {
        _heading = name == "" ? "" : $"{name}:\n";
        _printing = Task.Run(async () =>
        {
            await foreach (var picture in _pictures.Reader.ReadAllAsync())
            {
                await output.WriteAsync(picture);
            }
        });
    }

    public void Show(Glass glass, Traffic traffic)
    {
        var picture = string.Concat(glass.Rows.Select(row => $"|{row}|\n"));
        if (picture != _last)
        {
            _pictures.Writer.TryWrite((_last is null ? "" : "\n") + _heading + picture);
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
