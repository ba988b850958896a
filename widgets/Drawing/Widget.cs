using CharConsole.Widgets;

namespace CharConsole;

/// <summary>Where something sits in a space that is wider than it is.</summary>
public enum Align
{
    /// <summary>At the left.</summary>
    Left,

    /// <summary>In the middle, or half a cell left of it.</summary>
    Center,

    /// <summary>At the right.</summary>
    Right,
}

/// <summary>
/// Something on a screen. A string or a <see cref="Glyph"/> is one too. Widgets and their functions run on the panel's own
/// thread, so they must not block. One that throws shows "!" and is logged once.
/// </summary>
public abstract class Widget
{
    private bool _failed;

    /// <summary>In cells. Unless set, text takes its own width and the other widgets share what is left of the row.</summary>
    public int? Width { get; set; }

    /// <summary>In rows; one for most widgets unless set.</summary>
    public int? Height { get; set; }

    /// <summary>Where its content sits. Text that is not at the left spreads into whatever the row has left.</summary>
    public Align Align { get; set; }

    /// <summary>While this is false the widget takes no room, and what follows it moves up.</summary>
    public Func<bool>? When { get; set; }

    /// <summary>As of <see cref="Prepare"/>.</summary>
    internal bool IsShown { get; private set; }

    /// <summary>As of <see cref="Prepare"/>; null for a share of what is left.</summary>
    internal int? Columns => IsShown ? NotNegative(Width ?? (_failed ? 1 : OwnWidth)) : 0;

    /// <summary>As of <see cref="Prepare"/>; null for a share of what is left.</summary>
    internal int? Rows => IsShown ? NotNegative(Height ?? OwnHeight) : 0;

    private protected virtual int? OwnWidth => null;

    private protected virtual int? OwnHeight => 1;

    /// <summary>Fixed text.</summary>
    public static implicit operator Widget(string text) => new Text(text);

    /// <summary>One glyph.</summary>
    public static implicit operator Widget(Glyph glyph) => new Picture(glyph);

    /// <summary>Reads whatever its size depends on. Called once a frame, before <see cref="Render"/>.</summary>
    internal void Prepare(Moment moment)
    {
        (IsShown, _failed) = (moment.Holds(When), false);
        try
        {
            if (IsShown)
            {
                Update(moment);
            }
        }
        catch (Exception error)
        {
            _failed = true;
            moment.Fail(this, error);
        }
    }

    internal void Render(Canvas canvas)
    {
        try
        {
            if (IsShown && !_failed)
            {
                Draw(canvas);
            }
        }
        catch (Exception error)
        {
            _failed = true;
            canvas.Moment.Fail(this, error);
        }

        if (_failed)
        {
            canvas.Write(0, 0, "!");
        }
    }

    /// <summary>Called once a frame, whether or not it is on show, for a widget that keeps a history.</summary>
    internal virtual void Sample(Moment moment)
    {
    }

    /// <summary>Offers it a key while it is on show. Returns whether it took it.</summary>
    internal virtual bool Press(KeyPress press) => false;

    /// <summary>Draws it. This is called for every frame that it is in.</summary>
    protected abstract void Draw(Canvas canvas);

    private protected virtual void Update(Moment moment)
    {
    }

    private static int? NotNegative(int? size) => size is { } cells ? Math.Clamp(cells, 0, short.MaxValue) : null;

    private sealed class Picture(Glyph glyph) : Widget
    {
        private protected override int? OwnWidth => 1;

        protected override void Draw(Canvas canvas) => canvas.Put(0, 0, glyph);
    }
}
