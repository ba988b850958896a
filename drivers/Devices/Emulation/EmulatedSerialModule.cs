using CharConsole.Devices.Models;
using CharConsole.Devices.Protocol;

namespace CharConsole.Devices.Emulation;

/// <summary>A module with a processor of its own. It starts with a splash and a cursor, and ignores its port for a second.</summary>
internal abstract class EmulatedSerialModule(IDisplayModel model, int speed) : EmulatedModule(model)
{
    private static readonly TimeSpan BootTime = TimeSpan.FromSeconds(1);

    /// <summary>Raised with whatever it sends.</summary>
    public event Action<byte[]>? Sent;

    /// <summary>In baud.</summary>
    public int Speed { get; set; } = speed;

    public TimeSpan PoweredAt { get; private set; }

    public int EepromWrites { get; protected set; }

    public int? Contrast { get; protected set; }

    protected byte[] Cells { get; } = new byte[model.Columns * model.Rows];

    protected byte[] Glyphs { get; } = new byte[Cgram.Slots * Dots.Height];

    /// <summary>The cell with the cursor.</summary>
    protected int CursorCell { get; set; }

    protected CursorStyle Style { get; set; }

    protected abstract Light Light { get; }

    public override void PowerUp(TimeSpan now)
    {
        Array.Fill(Cells, (byte)'*');
        new Random(1).NextBytes(Glyphs);
        CursorCell = 0;
        Style = CursorStyle.Blink;
        PoweredAt = now;
    }

    public override bool Accepts(TimeSpan now) => now >= PoweredAt + BootTime;

    public override Glass Snapshot(bool backlight) => new(Model, Model.Rom, [.. Cells], Glass.Shapes(Cells, Glyphs, Cgram.Slots))
    {
        Cursor = Style == CursorStyle.Hidden ? default : new(CursorCell % Model.Columns, CursorCell / Model.Columns, Style),
        IsOn = true,
        Light = Light,
    };

    /// <summary>Presses or releases one of its keys, by the name that its chip's keypad has.</summary>
    public abstract void Press(string key, bool isDown);

    public void Send(params byte[] bytes) => Sent?.Invoke(bytes);
}
