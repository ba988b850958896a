using CharConsole;

namespace Thermostat;

/// <summary>A custom widget: a scale with the target in its middle, half a degree a cell, and a pointer at the temperature.</summary>
public sealed class Dial(Heating heating) : Widget
{
    private static readonly Glyph Pointer = new("#####", ".###.", "..#..", "#####", "..#..", ".###.", "#####") { Fallback = 'X' };

    protected override void Draw(Canvas canvas)
    {
        var middle = canvas.Width / 2;
        for (var column = 0; column < canvas.Width; column++)
        {
            canvas.Write(column, 0, column == middle ? "+" : "-");
        }

        var pointer = middle + (int)Math.Round((heating.Temperature - heating.Target) * 2);
        canvas.Put(Math.Max(0, Math.Min(canvas.Width - 1, pointer)), 0, Pointer);
    }
}
