using System.Device.I2c;
using CharConsole.Devices.Boards;

namespace CharConsole;

/// <summary>The backlight of a Grove RGB display of version 5, which is an SGM31323.</summary>
/// <param name="address">Its only one is 0x30.</param>
public sealed class Grove5Light(int address = 0x30) : I2cLight(address)
{
    private const byte Control = 0x00;
    private const byte Channels = 0x04;
    private const byte Red = 0x06;
    private const byte Green = 0x07;
    private const byte Blue = 0x08;

    private const byte Reset = 0x07;

    // Two bits a channel, of which the lower is "always on".
    private const byte RedOn = 0x01;
    private const byte GreenOn = 0x04;
    private const byte BlueOn = 0x10;

    private static readonly TimeSpan ResetTime = TimeSpan.FromMicroseconds(200);

    private protected override string Part => "SGM31323";

    // Not in repair, where it would blink.
    private protected override void Start(I2cDevice device, IBoard board)
    {
        device.Write([Control, Reset]);
        board.Sleep(ResetTime);
    }

    // A channel that is on passes its least current even at 0, so a dark one is switched off.
    private protected override (byte Register, byte Value)[] Registers(byte red, byte green, byte blue)
    {
        var channels = (red > 0 ? RedOn : 0) | (green > 0 ? GreenOn : 0) | (blue > 0 ? BlueOn : 0);
        return [(Red, red), (Green, green), (Blue, blue), (Channels, (byte)channels)];
    }
}
