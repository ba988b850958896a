using CharConsole.Devices.Controllers;
using CharConsole.Devices.Models;
using CharConsole.Devices.Planning;
using CharConsole.Devices.Protocol;
using CharConsole.Devices.Transports;

namespace CharConsole.Devices.Chips;

/// <summary>A started panel of dots and its shadow. Only the columns that change are sent, and repair sends a page a step.</summary>
internal sealed class DotDisplay : IConnection
{
    private const int Width = Ssd1306.Width;
    private const int Unknown = -1;

    // A module's reset pin is let go by a capacitor.
    private static readonly TimeSpan PowerUpTime = TimeSpan.FromMilliseconds(50);

    // Moving on within a page takes two more messages, each with an address and a control byte, and two instructions.
    private static readonly Batching Batching = new(Overhead: 6, WholeRows: false);

    private readonly Ssd1306 _chip;
    private readonly Transport _transport;
    private readonly byte[] _settings;
    private readonly int _fullBrightness;
    private readonly int _pages;
    private readonly Raster _raster;
    private readonly byte[] _held;
    private (int Page, int Column) _position = (Unknown, Unknown);
    private byte _brightness;
    private bool _isOn;
    private bool _isFilled;
    private int _repairPage;

    public DotDisplay(Ssd1306 chip, IDisplayModel model, Transport transport)
    {
        _chip = chip;
        _transport = transport;
        _settings = chip.Settings(model);
        _fullBrightness = model.ScaleContrast(byte.MaxValue) ?? Ssd1306.DefaultContrast;
        _pages = Ssd1306.Pages(model);
        _repairPage = _pages;
        _raster = new(model, Width);
        _held = new byte[_raster.Bytes.Length];
        transport.DelayNext(PowerUpTime);
        SendInstructions([.. _settings, Ssd1306.DisplayOff, Ssd1306.SetContrast, _brightness]);
        transport.Flush();
    }

    public long Writes { get; private set; }

    public long Rewrites { get; private set; }

    public bool IsUnanswered => false;

    public TimeSpan PowerUpDelay => PowerUpTime;

    public bool IsRepairing => _repairPage < _pages;

    public void Show(Frame frame)
    {
        // Nobody sees a display that is off; it catches up before it is turned on.
        if (frame.Power)
        {
            _raster.Draw(frame);
            SendChanges();
            SetBrightness((byte)frame.Light.Scale(_fullBrightness));
        }

        if (frame.Power != _isOn)
        {
            _isOn = frame.Power;
            SendInstructions(_isOn ? Ssd1306.DisplayOn : Ssd1306.DisplayOff);
        }

        _transport.Flush();
    }

    public void BeginRepair(bool allowsRiskyResync)
    {
        Rewrites++;
        _repairPage = 0;
        _position = (Unknown, Unknown);
        SendInstructions([.. _settings, Ssd1306.SetContrast, _brightness]);
        _transport.Flush();
    }

    public void ContinueRepair()
    {
        Send(_repairPage, 0, PageOf(_held, _repairPage));
        _repairPage++;

        // Last, since after a power cut its memory is noise.
        if (!IsRepairing)
        {
            SendInstructions(_isOn ? Ssd1306.DisplayOn : Ssd1306.DisplayOff);
        }

        _transport.Flush();
    }

    public void Dispose() => _transport.Dispose();

    private static Span<byte> PageOf(byte[] memory, int page) => memory.AsSpan(page * Width, Width);

    private void SendChanges()
    {
        for (var page = 0; page < _pages; page++)
        {
            var held = PageOf(_held, page);
            var wanted = PageOf(_raster.Bytes, page);
            var next = _isFilled ? Batching.FirstRun(held, wanted) : Range.All;
            while (next is { } run)
            {
                Send(page, run.Start.Value, wanted[run]);
                wanted[run].CopyTo(held[run]);
                next = Batching.FirstRun(held, wanted);
            }
        }

        _isFilled = true;
    }

    private void SetBrightness(byte brightness)
    {
        if (brightness != _brightness)
        {
            _brightness = brightness;
            SendInstructions(Ssd1306.SetContrast, brightness);
        }
    }

    private void Send(int page, int start, ReadOnlySpan<byte> columns)
    {
        var column = _chip.FirstColumn + start;
        MoveTo(page, column);
        foreach (var dots in columns)
        {
            _transport.Strobe(Register.Data, dots);
        }

        Writes += columns.Length;

        // The two chips differ in where the last column leaves them.
        _position = (page, start + columns.Length < Width ? column + columns.Length : Unknown);
    }

    // Both halves of a column's address go together, since what one alone does after data is not documented.
    private void MoveTo(int page, int column)
    {
        if (page != _position.Page)
        {
            SendInstructions((byte)(Ssd1306.Page | page));
        }

        if ((page, column) != _position)
        {
            SendInstructions((byte)(Ssd1306.LowColumn | column & 0x0F), (byte)(Ssd1306.HighColumn | column >> 4));
        }
    }

    private void SendInstructions(params ReadOnlySpan<byte> instructions)
    {
        foreach (var instruction in instructions)
        {
            _transport.Strobe(Register.Instruction, instruction);
        }

        Writes += instructions.Length;
    }
}
