namespace CharConsole;

/// <summary>
/// Something on a screen. A string or a <see cref="Glyph"/> is one too. Widgets and their functions run on the panel's own
/// thread, so they must not block. One that throws shows "!" and is logged once.
/// </summary>
public abstract class Widget
{
    private List<Widget>? _children;
    private long _preparedIn = -1;
    private bool _failed;

    /// <summary>In cells. Unless set, text takes its own width and the other widgets share what is left of the row.</summary>
    public int? Width { get; set; }

    /// <summary>In rows; one for most widgets unless set.</summary>
    public int? Height { get; set; }

    /// <summary>Where its content sits. Text that is not at the left spreads into whatever the row has left.</summary>
    public Align Align { get; set; }

    /// <summary>While this is false the widget takes no room and no keys, and what follows it moves up.</summary>
    public Func<bool>? When { get; set; }

    /// <summary>For its parent's layout: whether <see cref="When"/> holds in this frame.</summary>
    public bool IsShown { get; private set; }

    /// <summary>For its parent's layout: the cells that it takes in this frame, or null for a share of what is left.</summary>
    public int? MeasuredWidth { get; private set; }

    /// <summary>For its parent's layout: the rows that it takes in this frame, or null for a share of what is left.</summary>
    public int? MeasuredHeight { get; private set; }

    /// <summary>
    /// The widgets within it. They are sampled with it, measured before it, and offered each key before it. Draw them with
    /// <see cref="Canvas.Draw"/>.
    /// </summary>
    protected IList<Widget> Children => _children ??= [];

    /// <summary>The cells that it wants where <see cref="Width"/> is not set. Null, the default, is a share of what is left.</summary>
    protected virtual int? PreferredWidth => null;

    /// <summary>The rows that it wants where <see cref="Height"/> is not set; 1 by default. Null is a share of what is left.</summary>
    protected virtual int? PreferredHeight => 1;

    private int ChildCount => _children?.Count ?? 0;

    /// <summary>Fixed text.</summary>
    public static implicit operator Widget(string text) => new Text(text);

    /// <summary>One glyph.</summary>
    public static implicit operator Widget(Glyph glyph) => new Picture(glyph);

    /// <summary>Lets it and its children keep their histories, whether or not they are on show.</summary>
    internal void Tick(Moment moment)
    {
        using var scope = moment.LoopPosition.Enter(this);
        try
        {
            Sample(moment);
            for (var index = 0; index < ChildCount; index++)
            {
                _children![index].Tick(moment);
            }
        }
        catch (Exception error)
        {
            moment.Fail(this, error);
        }
    }

    /// <summary>Reads whatever its size depends on, and measures it.</summary>
    internal void Prepare(Moment moment)
    {
        using var scope = moment.LoopPosition.Enter(this);
        _preparedIn = moment.Frame;
        _failed = false;
        IsShown = moment.Holds(When);
        try
        {
            Measure(moment);
        }
        catch (Exception error)
        {
            _failed = true;
            MeasuredWidth = NotNegative(Width ?? 1);
            MeasuredHeight = NotNegative(Height ?? 1);
            moment.Fail(this, error);
        }
    }

    internal void Render(Canvas canvas)
    {
        PrepareIfStale(canvas.Moment);
        using var scope = canvas.Moment.LoopPosition.Enter(this);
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

    /// <summary>Offers a key to its children and then to it. Returns whether any took it.</summary>
    internal bool Offer(KeyPress press, Moment moment) =>
        Dispatch(press, moment, static (widget, press) => (!press.IsLong || widget.TakesLongPress(press)) && widget.OnKey(press));

    internal bool HasLongPress(KeyPress key, Moment moment) =>
        Dispatch(key with { IsLong = true }, moment, static (widget, press) => widget.TakesLongPress(press));

    /// <summary>Draws it. This is called for every frame that it is in.</summary>
    protected abstract void Draw(Canvas canvas);

    /// <summary>Reads whatever its preferred size depends on. This is called for every frame that it is in, before the layout.</summary>
    protected virtual void Update(Moment moment)
    {
    }

    /// <summary>Keeps a history. This is called at least once a frame, even while its screen is not on show.</summary>
    protected virtual void Sample(Moment moment)
    {
    }

    /// <summary>Is offered each key while it is on show, before the key turns a page or opens the menu.</summary>
    /// <returns>Whether it took the key.</returns>
    protected virtual bool OnKey(KeyPress press) => false;

    /// <summary>
    /// Whether <see cref="OnKey"/> wants this long press. That key then does not repeat, and its short press comes as it is let
    /// go. A long Enter that nothing takes is Back.
    /// </summary>
    protected virtual bool TakesLongPress(KeyPress press) => false;

    private static int? NotNegative(int? size) => size is { } cells ? Math.Clamp(cells, 0, short.MaxValue) : null;

    private void PrepareIfStale(Moment moment)
    {
        if (_preparedIn != moment.Frame)
        {
            Prepare(moment);
        }
    }

    private void Measure(Moment moment)
    {
        if (!IsShown)
        {
            MeasuredWidth = 0;
            MeasuredHeight = 0;
            return;
        }

        Update(moment);
        for (var index = 0; index < ChildCount; index++)
        {
            _children![index].Prepare(moment);
        }

        MeasuredWidth = NotNegative(Width ?? PreferredWidth);
        MeasuredHeight = NotNegative(Height ?? PreferredHeight);
    }

    // A widget that throws has not taken the key, so that a broken one cannot trap its user.
    private bool Dispatch(KeyPress press, Moment moment, Func<Widget, KeyPress, bool> handler)
    {
        using var scope = moment.LoopPosition.Enter(this);
        if (!moment.Holds(When))
        {
            return false;
        }

        try
        {
            for (var index = 0; index < ChildCount; index++)
            {
                if (_children![index].Dispatch(press, moment, handler))
                {
                    return true;
                }
            }

            return handler(this, press);
        }
        catch (Exception error)
        {
            moment.Fail(this, error);
            return false;
        }
    }

    private sealed class Picture(Glyph glyph) : Widget
    {
        protected override int? PreferredWidth => 1;

        protected override void Draw(Canvas canvas) => canvas.Put(0, 0, glyph);
    }
}
