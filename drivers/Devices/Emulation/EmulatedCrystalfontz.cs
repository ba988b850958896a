using System.Text;
using CharConsole.Devices.Models;
using CharConsole.Devices.Protocol;

namespace CharConsole.Devices.Emulation;

/// <summary>A CFA633, CFA631 or CFA635, by its size. Any command that a display has no need of is a violation.</summary>
internal sealed class EmulatedCrystalfontz(IDisplayModel model) : EmulatedSerialModule(model, model.Columns == 16 ? 19_200 : 115_200)
{
    private const int Done = 0x40;
    private const int KeyReport = 0x80;
    private const int Refused = 0xC0;

    private CrystalfontzPackets _packets = new();
    private int _level;
    private bool _reportsKeys;

    /// <summary>The number that it gives for itself.</summary>
    public int Part { get; init; } = model.Columns == 16 ? 633 : model.Rows == 2 ? 631 : 635;

    /// <summary>Whether it is one of the first CFA633s, which write only whole rows.</summary>
    public bool IsOld { get; init; }

    protected override Light Light => new(_level);

    // As if someone had saved it with its keys turned off.
    public override void PowerUp(TimeSpan now)
    {
        base.PowerUp(now);
        _packets = new();
        _level = Light.FullLevel;
        _reportsKeys = false;
        Contrast = null;
    }

    public override void Execute(Write write, TimeSpan now)
    {
        Writes++;
        if (_packets.Decode(write.Value) is var (type, data))
        {
            var answer = type == 0x01 ? Encoding.ASCII.GetBytes($"CFA{Part}:h1.0,v1.0") : [];
            Send(RunCommand(type, data) ? CrystalfontzPackets.Encode(Done | type, answer) : CrystalfontzPackets.Encode(Refused | type));
        }
    }

    public override void Press(string key, bool isDown)
    {
        string[] keys = Part == 631
            ? ["upper_left", "upper_right", "lower_left", "lower_right"]
            : ["up", "down", "left", "right", "enter", "exit"];
        var code = (Part == 631 ? 13 : 1) + Array.IndexOf(keys, key) + (isDown ? 0 : keys.Length);
        Send(_reportsKeys ? CrystalfontzPackets.Encode(KeyReport, (byte)code) : []);
    }

    private bool RunCommand(byte command, byte[] data)
    {
        switch (command, data)
        {
            case (0x01, []):
                break;
            case (0x07 or 0x08, { Length: 16 }) when Part == 633:
                data.CopyTo(Cells, (command - 0x07) * Model.Columns);
                break;
            case (0x09, [< Cgram.Slots and var slot, .. { Length: Dots.Height } rows]):
                rows.CopyTo(Glyphs, slot * Dots.Height);
                break;
            case (0x0B, [var column, var row]) when column < Model.Columns && row < Model.Rows:
                CursorCell = row * Model.Columns + column;
                break;
            case (0x0C, [<= 3 and var style]):
                Style = (CursorStyle)style;
                break;
            case (0x0D, [var contrast]) when contrast <= (Part == 633 ? 50 : 254):
                Contrast = contrast;
                break;
            case (0x0E, [<= 100 and var level]):
                _level = level;
                break;
            case (0x17, [var presses, var releases]):
                _reportsKeys = (presses & releases) == 0x3F;
                break;
            case (0x1F, _) when IsOld:
                return false;
            case (0x1F, [var column, var row, .. [_, ..] text]) when column + text.Length <= Model.Columns && row < Model.Rows:
                text.CopyTo(Cells, row * Model.Columns + column);
                break;
            default:
                Report($"command {command} refused");
                return false;
        }

        return true;
    }
}
