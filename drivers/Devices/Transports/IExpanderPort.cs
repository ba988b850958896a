namespace CharConsole.Devices.Transports;

/// <summary>A port expander's pins. A state has a bit for each.</summary>
internal interface IExpanderPort : IDisposable
{
    int BytesPerState { get; }

    /// <summary>Makes the display's pins outputs without a glitch on E, and leaves them in this state.</summary>
    void SetUp(int state);

    /// <summary>Sets each state in turn, in as few transactions as the adapter allows.</summary>
    void Send(ReadOnlySpan<ushort> states);

    /// <summary>Lets the display drive the data pins, or takes them back.</summary>
    void Release(bool released);

    int Read();
}

internal sealed class ExpanderResetException() : IOException("the backpack lost power");
