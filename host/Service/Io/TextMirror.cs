using CharConsole.Devices.Emulation;
using CharConsole.Service.Logging;

namespace CharConsole.Service.Io;

/// <summary>Prints each new picture. A reader that falls behind misses frames, and never holds up the panel.</summary>
/// <param name="output">Where to print.</param>
/// <param name="name">Put above each picture unless it is "", to tell the panels of one host apart.</param>
internal sealed class TextMirror(TextWriter output, string name) : IMirror
{
    private const int MaxWaiting = 64;

    private readonly BackgroundWriter<string> _pictures = new("CharConsole text", MaxWaiting, (picture, _) => output.Write(picture));
    private readonly string _heading = name == "" ? "" : $"{name}:\n";
    private string? _last;

    /// <summary>Ends once all so far is printed.</summary>
    public Task Printed => _pictures.Written;

    public void Show(Glass glass, Traffic traffic)
    {
        var picture = string.Concat(glass.Rows.Select(row => $"|{row}|\n"));
        if (picture != _last)
        {
            _pictures.Add((_last is null ? "" : "\n") + _heading + picture);
            _last = picture;
        }
    }
}
