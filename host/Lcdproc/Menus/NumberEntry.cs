namespace CharConsole.Lcdproc.Menus;

/// <summary>A slider, which reports each step, or a numeric, which reports what is accepted.</summary>
internal sealed class NumberEntry : Entry
{
    private const int SliderStart = 25;

    private readonly NumberItem<int> _item;
    private readonly bool _isSlider;
    private int _value;

    public NumberEntry(bool isSlider)
    {
        _isSlider = isSlider;
        _value = isSlider ? SliderStart : 0;
        _item = Attach(new NumberItem<int>("", () => _value, Change) { IsLive = isSlider });
        Options["-value"] = word => _value = Integer(word);
        Options["-minvalue"] = word => _item.Min = Integer(word);
        Options["-maxvalue"] = word => _item.Max = Integer(word);
        if (isSlider)
        {
            Options["-stepsize"] = word => _item.Step = Math.Max(1, Integer(word));

            // They label the ends of a bar, where this shows the number itself.
            Options["-mintext"] = _ => { };
            Options["-maxtext"] = _ => { };
        }
    }

    public override MenuItem Item => _item;

    /// <summary>A slider has no accepting, so closing it is what leads on.</summary>
    public override bool AdvancesOnClosing => _isSlider;

    private void Change(int value)
    {
        SendEvent(!_isSlider ? "update" : value > _value ? "plus" : "minus", value);
        _value = value;
        if (!_isSlider)
        {
            Navigator.Advance(this);
        }
    }
}
