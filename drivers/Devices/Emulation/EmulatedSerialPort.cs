using CharConsole.Devices.Protocol;

namespace CharConsole.Devices.Emulation;

/// <summary>A WS0010's serial port. Data streams on after its header until /CS rises, which drops any odd bits.</summary>
internal sealed class EmulatedSerialPort(EmulatedChip chip, SerialPins pins) : IEmulatedPort
{
    private const int HeaderMask = SerialWord.Data | SerialWord.Read;

    private bool _clockWasLow;
    private int _word;
    private int _length;
    private int? _answer;

    public PinLevels Output { get; private set; }

    public void PowerUp(PinLevels host) => Deselect();

    public void Change(PinLevels host, TimeSpan now)
    {
        if (host[pins.Select] != false)
        {
            Deselect();
        }
        else if (_clockWasLow && host[pins.Clock] == true)
        {
            Clock(host[pins.Data] == true, now);
        }

        _clockWasLow = host[pins.Clock] == false;
    }

    public void Deselect()
    {
        _word = 0;
        _length = 0;
        _answer = null;
        Output = default;
    }

    public void Clock(bool level, TimeSpan now)
    {
        if (_answer is { } answer)
        {
            Output = pins.DataOut is { } pin ? Output.With(pin, (answer & 0x80) != 0) : default;
            _answer = answer << 1;
            return;
        }

        _word = _word << 1 | (level ? 1 : 0);
        if (++_length < SerialWord.Length)
        {
            return;
        }

        var register = (_word & SerialWord.Data) != 0 ? Register.Data : Register.Instruction;
        if ((_word & SerialWord.Read) != 0)
        {
            _answer = chip.Peek(register, now);
            chip.FinishRead(register, now);
        }
        else if (chip.Accepts(now))
        {
            chip.Execute(new(register, (byte)_word), now);
        }

        (_word, _length) = register == Register.Data ? ((_word & HeaderMask) >> 8, 2) : (0, 0);
    }
}
