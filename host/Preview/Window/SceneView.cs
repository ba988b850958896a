using CharConsole.Preview.Drawing;
using Terminal.Gui.Drawing;
using Terminal.Gui.ViewBase;
using Terminal.Gui.Views;
using Attribute = Terminal.Gui.Drawing.Attribute;

namespace CharConsole.Preview.Window;

/// <summary>Fills the terminal with a scene. It paints only what changed, since Terminal.Gui sends every cell that is painted.</summary>
internal sealed class SceneView : Runnable
{
    private TileBuffer? _painted;

    public Scene? Scene
    {
        get;
        set
        {
            if (value != field)
            {
                field = value;
                SetNeedsDraw();
            }
        }
    }

    /// <summary>Call it when the screen has been wiped.</summary>
    public void Invalidate()
    {
        _painted = null;
        SetNeedsDraw();
    }

    protected override bool OnClearingViewport() => true;

    protected override bool OnDrawingContent(DrawContext? context)
    {
        if (Scene is null)
        {
            return true;
        }

        var buffer = SceneDrawing.Draw(Scene, Viewport.Width, Viewport.Height);
        var before = (_painted?.Width, _painted?.Height) == (buffer.Width, buffer.Height) ? _painted : null;
        for (var y = 0; y < buffer.Height; y++)
        {
            for (var x = 0; x < buffer.Width; x++)
            {
                if (buffer[x, y] is { IsCovered: false } tile && tile != before?[x, y])
                {
                    SetAttribute(new Attribute(ToColor(tile.Foreground), ToColor(tile.Background)));
                    AddRune(x, y, tile.Character);
                }
            }
        }

        _painted = buffer;
        return true;
    }

    private static Color ToColor(int colour) => new(colour >> 16, colour >> 8 & 0xFF, colour & 0xFF);
}
