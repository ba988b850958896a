using System.Runtime.CompilerServices;
using CharConsole.Devices.Boards;
using CharConsole.Devices.Buses;
using CharConsole.Devices.Chips;
using CharConsole.Devices.Controllers;
using CharConsole.Devices.Emulation;
using CharConsole.Devices.Fonts;
using CharConsole.Devices.Linux;
using CharConsole.Devices.Models;
using CharConsole.Devices.Protocol;

namespace CharConsole;

/// <summary>Left or right, as the reader sees the display.</summary>
public enum Side
{
    /// <summary>Towards lower addresses.</summary>
    Left,

    /// <summary>Towards higher addresses.</summary>
    Right,
}

/// <summary>
/// A controller's instruction set, with its start-up and waits, and nothing more: no shadow, no repair and no host. Each call
/// has reached the display when it returns. One thread may use it at a time. A bus error is an <see cref="IOException"/>.
/// </summary>
public sealed class DisplayDriver : IDisposable
{
    private readonly CharacterMap _characters;
    private Controller? _controller;
    private Action? _flushed;
    private byte _control = Instruction.DisplayControl;

    internal DisplayDriver(DisplayModel model, Bus bus, IBoard board)
    {
        Model = Check(model);
        _characters = new(model.Rom);
        try
        {
            var controller = Devices.Controllers.Controller.Open(model, bus, board);
            _controller = Opening.Guard(controller, () =>
            {
                controller.Start();
                controller.Probe();
                controller.Send(Instruction.DdramAddress);
                return controller;
            });
            SetDisplay(on: true);
        }
        catch (IOException error) when (error is not DisplayInUseException)
        {
            Dispose();
            throw new IOException($"Cannot reach the display at {bus}: {DeviceErrors.Explain(error, bus)}.", error);
        }
    }

    /// <summary>The module.</summary>
    public DisplayModel Model { get; }

    private Controller Controller => _controller ?? throw new ObjectDisposedException(nameof(DisplayDriver));

    /// <summary>Starts a display from whatever state it is in, and leaves it blank and on.</summary>
    /// <exception cref="ArgumentException">That wiring cannot drive that module, or it has other instructions.</exception>
    /// <exception cref="DisplayInUseException">Another process has it.</exception>
    /// <exception cref="IOException">It cannot be reached. The message gives the likely fix.</exception>
    public static DisplayDriver Open(DisplayModel model, Bus bus) => new(model, bus, LinuxBoard.Instance);

    /// <summary>Starts an emulated display, which can be read too, for trying code with no hardware.</summary>
    /// <param name="model">The module.</param>
    /// <param name="changed">Given the rows as text after each call that changes them. A glyph that is no character reads "▒".</param>
    public static DisplayDriver Emulate(DisplayModel model, Action<IReadOnlyList<string>> changed)
    {
        var bus = Check(model).I2cAddress is not null ? DefaultBus.For(model) : new Pcf8574Bus { Read = true };
        var board = new EmulatedBoard(bus, model.Chip.CreateEmulator(model));
        var rows = board.Snapshot().Rows;
        return new(model, bus, board)
        {
            _flushed = () =>
            {
                if (board.Snapshot().Rows is var now && !now.SequenceEqual(rows))
                {
                    changed(rows = now);
                }
            },
        };
    }

    /// <summary>Fills DDRAM with spaces, undoes any shift, and returns to address 0.</summary>
    public void Clear()
    {
        Controller.Clear();
        Flush();
    }

    /// <summary>Undoes any shift and returns to address 0, keeping the text.</summary>
    public void Home() => Send(Instruction.Home);

    /// <summary>Entry Mode Set.</summary>
    /// <param name="advance">Which way the address moves after each byte.</param>
    /// <param name="shift">Whether the display shifts the other way with each write, so that the cursor seems to stand still.</param>
    public void SetEntryMode(Side advance, bool shift = false) =>
        Send(Instruction.EntryMode | Bit(advance == Side.Right, Instruction.Increment) | Bit(shift, Instruction.ShiftOnWrite));

    /// <summary>Display ON/OFF Control. Memory is kept while the display is off.</summary>
    public void SetDisplay(bool on, bool cursor = false, bool blink = false) => Send(_control = (byte)(Instruction.DisplayControl
        | Bit(on, Instruction.DisplayOn) | Bit(cursor, Instruction.CursorOn) | Bit(blink, Instruction.BlinkOn)));

    /// <summary>Moves the address by one without writing.</summary>
    public void MoveCursor(Side side) => Send(Instruction.Move | Bit(side == Side.Right, Instruction.ToTheRight));

    /// <summary>Shifts every row by one cell. On four rows, text runs between the first and third, and the second and fourth.</summary>
    public void ShiftDisplay(Side side) => Send(side == Side.Right ? Instruction.ShiftRight : Instruction.ShiftLeft);

    /// <summary>An LCD's Function Set. The bus decides the data length.</summary>
    /// <param name="twoLines">Two DDRAM lines of 40 cells, which four-row modules use too, or one of 80.</param>
    /// <param name="tallFont">5x10 dots, on a one-line module that has them.</param>
    /// <exception cref="NotSupportedException">This is an OLED.</exception>
    public void SetFunction(bool twoLines, bool tallFont = false)
    {
        Require(!Controller.Chip.HasFontTables, "line and font bits");
        SetFunction(Bit(twoLines, Instruction.TwoLines) | Bit(tallFont, Instruction.TallFont));
    }

    /// <summary>An OLED's Function Set, which redraws what is shown. <see cref="Print"/> keeps to the model's own table.</summary>
    /// <exception cref="NotSupportedException">This is an LCD, or the ROM is an LCD's.</exception>
    public void SetFontTable(Rom table)
    {
        Require(Controller.Chip.HasFontTables && Model.Roms.Contains(table), $"font table {table}");
        SetFunction(Instruction.TwoLines | Controller.Chip.FontBits(table));
    }

    /// <summary>An OLED's mode and power instruction.</summary>
    /// <param name="on">The panel's own high-voltage supply. Some modules only dim without it. The mode is always text.</param>
    /// <exception cref="NotSupportedException">This is an LCD.</exception>
    public void SetPower(bool on)
    {
        Require(Controller.Chip.HasPowerInstruction, "power instruction");
        Send(Instruction.ModeAndPower | Bit(on, Instruction.PowerOn));
    }

    /// <summary>Sends data to CGRAM from here on.</summary>
    /// <param name="address">0 to 63: eight rows for each of eight glyphs.</param>
    public void SetCgramAddress(int address) => Send(Instruction.CgramAddress | Within(address, Instruction.CgramAddress));

    /// <summary>Sends data to DDRAM from here on.</summary>
    /// <param name="address">0 to 127. The second line starts at 0x40.</param>
    public void SetDdramAddress(int address) => Send(Instruction.DdramAddress | Within(address, Instruction.DdramAddress));

    /// <summary>Sets the DDRAM address of a cell, counted from 0, as it is while the display is not shifted.</summary>
    public void MoveTo(int column, int row)
    {
        var geometry = new Geometry(Model);
        SetDdramAddress(geometry.Address(geometry.Position(Within(row, Model.Rows) * Model.Columns + Within(column, Model.Columns), 0)));
    }

    /// <summary>Writes codes to DDRAM, or rows to CGRAM. On an OLED, codes 0 to 7 go as their twins 8 to 15.</summary>
    public void WriteData(params ReadOnlySpan<byte> data)
    {
        foreach (var value in data)
        {
            Controller.Send(Write.Data(value));
        }

        Flush();
    }

    /// <summary>Writes text at the address, each character as its nearest in the ROM, which may be one without its accent.</summary>
    public void Print(string text)
    {
        foreach (var character in new CellText(text))
        {
            Controller.Send(Write.Data(_characters.Find(character).Code));
        }

        Flush();
    }

    /// <summary>Loads a glyph, which codes 0 to 7 then show. Set a DDRAM address before writing text again.</summary>
    public void DefineGlyph(int code, Glyph glyph)
    {
        SetCgramAddress(Within(code, Cgram.Slots) * Dots.Height);
        WriteData([.. Enumerable.Range(0, Dots.Height).Select(glyph.Dots.Row)]);
    }

    /// <summary>Reads the busy flag and the address counter.</summary>
    /// <exception cref="InvalidOperationException">The bus's <see cref="Bus.Read"/> is not set.</exception>
    public (bool Busy, int Address) ReadStatus()
    {
        var status = Controller.Read(Register.Instruction);
        return ((status & Instruction.BusyFlag) != 0, status & ~Instruction.BusyFlag);
    }

    /// <summary>Reads from DDRAM or CGRAM. Set an address first: straight after a write, the first byte is stale.</summary>
    /// <exception cref="InvalidOperationException">The bus's <see cref="Bus.Read"/> is not set.</exception>
    public void ReadData(Span<byte> data)
    {
        foreach (ref var value in data)
        {
            value = Controller.Read(Register.Data);
        }
    }

    /// <summary>Switches the backlight, if the bus has a pin for it.</summary>
    public void SetBacklight(bool on)
    {
        Controller.SetLight(on ? Light.On : Light.Off);
        Flush();
    }

    /// <summary>Lets go of the bus, and leaves the picture up. Any call after it throws <see cref="ObjectDisposedException"/>.</summary>
    public void Dispose()
    {
        _controller?.Dispose();
        _controller = null;
    }

    private static DisplayModel Check(DisplayModel model) => model is IDisplayModel { Chip: Hd44780, HasTwoControllers: false }
        ? model
        : throw new ArgumentException($"The {model} is not one controller with the HD44780's instructions; drive it through a panel.");

    private static int Bit(bool set, int bit) => set ? bit : 0;

    private static int Within(int value, int count, [CallerArgumentExpression(nameof(value))] string? name = null) =>
        value >= 0 && value < count ? value : throw new ArgumentOutOfRangeException(name, value, $"It must be 0 to {count - 1}.");

    private void Require(bool has, string feature)
    {
        if (!has)
        {
            throw new NotSupportedException($"The {Model} has no {feature}.");
        }
    }

    private void SetFunction(int bits)
    {
        Controller.Function = (byte)bits;
        Controller.SetFunction();
        Send(_control);
    }

    private void Send(int instruction)
    {
        Controller.Send(instruction);
        Flush();
    }

    private void Flush()
    {
        Controller.Flush();
        _flushed?.Invoke();
    }
}
