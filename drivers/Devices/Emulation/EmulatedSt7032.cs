using CharConsole.Devices.Models;
using CharConsole.Devices.Protocol;

namespace CharConsole.Devices.Emulation;

/// <summary>An ST7032 on the supply that its model's booster is for. It is blank until its contrast voltage has been set up.</summary>
internal sealed class EmulatedSt7032(IDisplayModel model) : EmulatedChip(model)
{
    private static readonly TimeSpan SettlingTime = TimeSpan.FromMilliseconds(200);

    private bool _isInSecondTable;
    private bool _isInIcons;
    private bool _isBoosted;
    private int? _lowContrast;
    private int? _highContrast;
    private TimeSpan? _followedSince;

    /// <summary>From 0 to 63; null until both halves are set.</summary>
    public int? Contrast => _highContrast << 4 | _lowContrast;

    protected override bool IsPowered => _isBoosted == Model.Booster && _followedSince is not null && Contrast is not null;

    protected override int GlyphCodes => Cgram.Slots;

    public override void PowerUp(TimeSpan now)
    {
        base.PowerUp(now);
        _isInSecondTable = false;
        _isInIcons = false;
        _isBoosted = false;
        _lowContrast = null;
        _highContrast = null;
        _followedSince = null;
    }

    protected override void Store(byte value)
    {
        if (!_isInIcons)
        {
            base.Store(value);
        }
    }

    protected override void Instruct(byte value, TimeSpan now)
    {
        switch (_isInSecondTable ? value >> 4 : 0)
        {
            case 1:
                // Bias and clock.
                break;
            case 4:
                _isInIcons = true;
                break;
            case 5:
                _isBoosted = (value & 0x04) != 0;
                _highContrast = value & 0x03;
                break;
            case 6:
                _followedSince = (value & 0x08) != 0 ? _followedSince ?? now : null;
                break;
            case 7:
                _lowContrast = value & 0x0F;
                break;
            default:
                InstructAsUsual(value, now);
                break;
        }
    }

    private void InstructAsUsual(byte value, TimeSpan now)
    {
        if (value >> 2 == 0b11 && now < _followedSince + SettlingTime)
        {
            Report("display on within 200 ms of the follower");
        }

        _isInSecondTable = value >> 5 == 1 ? (value & 1) != 0 : _isInSecondTable;
        _isInIcons &= value is >= Instruction.EntryMode and < Instruction.CgramAddress;
        base.Instruct(value, now);
    }
}
