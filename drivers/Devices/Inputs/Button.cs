using System.Runtime.CompilerServices;
using CharConsole.Devices.Inputs;

namespace CharConsole;

/// <summary>A push button. Up, Down, Left and Right repeat while held; Enter held for 0.6 s is Back.</summary>
public sealed class Button : GpioInput
{
    private readonly KeyPress _key;
    private readonly int _pin;

    /// <summary>One of the panel's own keys.</summary>
    /// <param name="key">What it does.</param>
    /// <param name="pin">Its GPIO line.</param>
    public Button(Key key, int pin)
        : this(new KeyPress(key), pin)
    {
    }

    /// <summary>A key of any name, such as "play". "single" is a panel's only button: a press moves on, and a hold chooses.</summary>
    /// <param name="key">Its name.</param>
    /// <param name="pin">Its GPIO line.</param>
    [OverloadResolutionPriority(-1)]
    public Button(KeyPress key, int pin)
    {
        _key = key;
        _pin = pin;
    }

    /// <inheritdoc/>
    public override IEnumerable<KeyPress> Keys => [_key];

    internal override IEnumerable<(string Signal, int Pin)> Wires => [($"button {_key}", _pin)];

    internal override IKeyDecoder[] Decoders(Func<int, bool> isClosed) => [new ButtonDecoder(_key, _pin, isClosed(_pin))];
}
