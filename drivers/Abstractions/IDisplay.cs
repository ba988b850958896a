namespace CharConsole;

/// <summary>Somewhere to show frames.</summary>
internal interface IDisplay
{
    /// <summary>False while it is unplugged, when frames are kept but nothing is lit.</summary>
    bool IsPresent => true;

    /// <summary>Shows the frame, now or soon. The caller may change it as soon as this returns.</summary>
    void Show(Frame frame);
}
