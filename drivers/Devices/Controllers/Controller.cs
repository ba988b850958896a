using CharConsole.Devices.Boards;
using CharConsole.Devices.Models;
using CharConsole.Devices.Protocol;
using CharConsole.Devices.Transports;

namespace CharConsole.Devices.Controllers;

/// <summary>What a controller answered when asked for its address counter.</summary>
internal enum ProbeResult
{
    /// <summary>Reads are not allowed, or nothing drove the data lines.</summary>
    NoAnswer,
    Mismatch,
    Match,
}

/// <summary>Bytes to a chip with the HD44780's instruction set, with that chip's waits, start-up and quirks.</summary>
internal sealed class Controller : IDisposable
{
    // Valid in every mode, and no nibble of it is another's, so a slipped or doubled nibble shows.
    private const byte ProbeAddress = 0x25;

    private readonly Transport _transport;
    private readonly Timing _timing;
    private bool _inCgram;

    public Controller(IDisplayModel model, Transport transport, bool canRead, Light light)
    {
        Model = model;
        CanRead = canRead;
        Light = light;
        _transport = transport;
        _timing = Timing.Of(model);
        Function = (byte)((new Geometry(model).TwoLines ? Instruction.TwoLines : 0) | Chip.FontBits(model.Rom));
    }

    public IDisplayModel Model { get; }

    public IHd44780Commands Chip => (IHd44780Commands)Model.Chip;

    public bool CanRead { get; }

    public Light Light { get; private set; }

    /// <summary>The line and font bits of Function Set.</summary>
    public byte Function { get; set; }

    /// <summary>Whether the last probe was answered, and the busy flag has not stuck since.</summary>
    public bool UsesBusyFlag { get; private set; }

    public long Writes { get; private set; }

    public BusCosts Costs => _transport.Costs(_timing.Write);

    private byte FunctionSet => (byte)(Instruction.FunctionSet | (_transport.FourBit ? 0 : Instruction.EightBit) | Function);

    /// <summary>Opens the bus. Nothing reaches the display until <see cref="Start"/>.</summary>
    public static Controller Open(IDisplayModel model, IBus bus, IBoard board, Light? light = null)
    {
        var transport = bus.Acquire(board, model);
        return Opening.Guard(transport, () =>
        {
            transport.SetInitialLight(light ?? Light.On);
            return new Controller(model, transport, bus.Read, light ?? Light.On);
        });
    }

    /// <summary>From any state to blank, off, unshifted and counting up.</summary>
    public void Start()
    {
        _transport.DelayNext(_timing.PowerUp);
        Resynchronize();
        Send(Instruction.DisplayControl);
        SetFunction();
        Chip.SendSettings(this);
        _transport.DelayNext(_timing.Settling);
        Clear();
        Send(Instruction.EntryMode | Instruction.Increment);
        Flush();
    }

    /// <summary>
    /// From 8-bit mode, 4-bit mode or half a byte in, to the bus's own width. The first strobe may finish a stray instruction,
    /// so the address, the shift and one byte of memory are in doubt afterwards.
    /// </summary>
    public void Resynchronize()
    {
        UsesBusyFlag = false;
        _transport.ResetPins();

        // Putting E at rest may itself have ended a strobe.
        _transport.DelayNext(_timing.Clear);
        if (!_transport.SyncsItself)
        {
            SendResyncStrobes();
        }

        Send(FunctionSet);
    }

    /// <summary>Sends Function Set, which may leave the display off.</summary>
    public void SetFunction() => Chip.SetFunction(this, FunctionSet);

    // On the NHD-0220DZW, Clear leaves the address counter where it was.
    public void Clear()
    {
        Send(Instruction.Clear);
        Send(Instruction.Home);
    }

    public void Send(int instruction) => Send(Write.Instruction(instruction));

    public void Send(params ReadOnlySpan<byte> instructions)
    {
        foreach (var instruction in instructions)
        {
            Send(Write.Instruction(instruction));
        }
    }

    public void Send(Write write)
    {
        var (register, value) = write;
        var slow = register == Register.Instruction && value is Instruction.Clear or Instruction.Home;
        if (register == Register.Instruction && (slow || value >= Instruction.CgramAddress))
        {
            _inCgram = value is >= Instruction.CgramAddress and < Instruction.DdramAddress;
        }

        if (register == Register.Data)
        {
            value = Chip.Encode(value, _inCgram);
        }

        _transport.Strobe(register, value);
        if (_transport.FourBit)
        {
            _transport.Strobe(register, (byte)(value << 4));
        }

        Writes++;
        _transport.DelayNext(_timing.Write);
        if (slow)
        {
            WaitWhileBusy(value == Instruction.Clear ? _timing.Clear : _timing.Home);
        }
    }

    /// <summary>Reads the status byte, or a byte of memory.</summary>
    public byte Read(Register register)
    {
        if (!CanRead)
        {
            throw new InvalidOperationException("Reads are made only on a bus whose Read is true.");
        }

        var value = _transport.ReadStrobe(register);
        value = _transport.FourBit ? (byte)(value & 0xF0 | _transport.ReadStrobe(register) >> 4) : value;

        // A status read needs no wait, but with R/W grounded it was a write.
        _transport.DelayNext(_timing.Write);
        return value;
    }

    /// <summary>Sets an address and reads it back, which works only if the bus is wired for reads and in step.</summary>
    public ProbeResult Probe()
    {
        if (!CanRead)
        {
            return ProbeResult.NoAnswer;
        }

        Send(Instruction.DdramAddress | ProbeAddress);
        var status = Read(Register.Instruction);
        UsesBusyFlag = status == ProbeAddress;
        return UsesBusyFlag ? ProbeResult.Match : status == byte.MaxValue ? ProbeResult.NoAnswer : ProbeResult.Mismatch;
    }

    /// <summary>Whether a byte read from memory is one that was sent, in the form that it was sent in.</summary>
    public bool Matches(byte read, byte sent) => _inCgram ? (read & Dots.FullRow) == sent : read == Chip.Encode(sent, inCgram: false);

    public void SetLight(Light light)
    {
        _transport.SetLight(light);
        if (light != Light)
        {
            Light = light;
            Chip.SendLevel(this);
        }
    }

    public void Flush() => _transport.Flush();

    public void Dispose() => _transport.Dispose();

    private void SendResyncStrobes()
    {
        foreach (var strobe in Chip.Resynchronization(Function, _transport.FourBit, _timing))
        {
            _transport.Strobe(Register.Instruction, strobe.Bits);
            _transport.DelayNext(strobe.Wait);
        }
    }

    // Polling costs more than an ordinary write's wait, so only Clear and Home are polled.
    private void WaitWhileBusy(TimeSpan wait)
    {
        if (UsesBusyFlag)
        {
            for (var deadline = _transport.Now + 2 * wait; _transport.Now < deadline;)
            {
                if ((Read(Register.Instruction) & Instruction.BusyFlag) == 0)
                {
                    return;
                }
            }

            UsesBusyFlag = false;
        }

        _transport.DelayNext(wait);
    }
}
