using Terminal.Gui.Drawing;
using Terminal.Gui.ViewBase;
using Terminal.Gui.Views;
using Attribute = Terminal.Gui.Drawing.Attribute;

namespace CharConsole.Preview;

/// <summary>Fills the terminal with a scene. It paints only what changed, since Terminal.Gui sends every cell that is painted.</summary>
internal sealed class SceneView : Runnable
{
    private Picture? _painted;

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
    public void Forget()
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

        var picture = SceneDrawing.Draw(Scene, Viewport.Width, Viewport.Height);
        var before = (_painted?.Width, _painted?.Height) == (picture.Width, picture.Height) ? _painted : null;
        for (var y = 0; y < picture.Height; y++)
        {
            for (var x = 0; x < picture.Width; x++)
            {
                if (picture[x, y] is { IsCovered: false } tile && tile != before?[x, y])
                {
                    SetAttribute(new Attribute(ToColor(tile.Ink), ToColor(tile.Paper)));
                    AddRune(x, y, tile.Character);
                }
            }
        }

        _painted = picture;
        return true;
    }

    private static Color ToColor(int colour) => new(colour >> 16, colour >> 8 & 0xFF, colour & 0xFF);
}
