using CharConsole.Devices.Protocol;

namespace CharConsole.Devices.Emulation;

/// <summary>A controller's parallel port: checks the order and length of pin changes, and pairs nibbles.</summary>
/// <param name="chip">The controller.</param>
/// <param name="pins">The wiring; on an 8080 port, E is /WR.</param>
/// <param name="is8080">Whether the strobes are /WR and /RD.</param>
/// <param name="rd">/RD, if it is wired.</param>
internal sealed class EmulatedParallelPort(EmulatedChip chip, ParallelPins pins, bool is8080 = false, int? rd = null) : IEmulatedPort
{
    // HD44780 at 3 V: E high for 450 ns.
    private static readonly TimeSpan MinPulseWidth = TimeSpan.FromTicks(5);

    private Signals _signals;
    private Signals? _cycle;
    private TimeSpan _began;
    private byte? _firstNibble;
    private byte _answer;
    private int _zeros;

    public PinLevels Output { get; private set; }

    public void PowerUp(PinLevels host)
    {
        _signals = Decode(host);
        _cycle = null;
        _firstNibble = null;
        _zeros = 0;
        Output = default;
    }

    public void Change(PinLevels host, TimeSpan now)
    {
        var before = _signals;
        _signals = Decode(host);
        if (_signals.Strobe && !before.Strobe)
        {
            Check(_signals.Register == before.Register && (is8080 || _signals.Reads == before.Reads), "RS or R/W changed as E rose");
            _cycle = _signals;
            _began = now;
            Output = _signals.Reads ? Answer(_signals.Register, now) : default;
        }
        else if (!_signals.Strobe && _cycle is { } cycle)
        {
            _cycle = null;
            Output = default;
            Check(now - _began >= MinPulseWidth, "the strobe was too short");
            if (cycle.Reads)
            {
                EndRead(cycle.Register, now);
            }
            else
            {
                Check((_signals.Bits, _signals.Register) == (before.Bits, cycle.Register), "data or RS changed as E fell");
                Strobe(cycle.Register, before.Bits, now);
            }
        }
    }

    /// <summary>One write strobe with these levels on DB7 to DB0: the host's, or noise.</summary>
    public void Strobe(Register register, byte bits, TimeSpan now)
    {
        if (!chip.Accepts(now))
        {
            return;
        }

        _zeros = chip.FourBit && bits < 0x10 ? _zeros + 1 : 0;
        if (_zeros >= chip.Spec.ResyncZeros)
        {
            Check(register == Register.Instruction, "five zero nibbles in data");
            _firstNibble = 0;
        }
        else if (chip.FourBit && _firstNibble is null)
        {
            _firstNibble = bits;
        }
        else
        {
            var value = chip.FourBit ? (byte)(_firstNibble!.Value & 0xF0 | bits >> 4) : bits;
            _firstNibble = null;
            chip.Execute(new(register, value), now);
        }
    }

    private void Check(bool holds, string violation)
    {
        if (!holds)
        {
            chip.Report(violation);
        }
    }

    private PinLevels Answer(Register register, TimeSpan now)
    {
        _answer = _firstNibble is null ? chip.Peek(register, now) : (byte)(_answer << 4);
        var output = default(PinLevels);
        for (var index = 0; index < pins.Data.Count; index++)
        {
            output = output.With(pins.Data[index], Bits.Level(_answer, index, pins.Data.Count));
        }

        return output;
    }

    // Reads and writes share the nibble counter.
    private void EndRead(Register register, TimeSpan now)
    {
        _firstNibble = chip.FourBit && _firstNibble is null ? byte.MaxValue : null;
        if (_firstNibble is null)
        {
            chip.FinishRead(register, now);
        }
    }

    private Signals Decode(PinLevels host)
    {
        var floating = chip.Spec.PullsDataUp;
        var bits = (byte)(floating && pins.Data.Count == 4 ? 0x0F : 0);
        for (var index = 0; index < pins.Data.Count; index++)
        {
            bits |= Bits.Of(host[pins.Data[index]] ?? floating, index, pins.Data.Count);
        }

        var reads = is8080 ? host[rd] == false : host[pins.Rw] == true;
        var strobe = is8080 ? reads || host[pins.E] == false : host[pins.E] == true;
        return new(strobe, reads, host[pins.Rs] == true ? Register.Data : Register.Instruction, bits);
    }

    private readonly record struct Signals(bool Strobe, bool Reads, Register Register, byte Bits);
}
