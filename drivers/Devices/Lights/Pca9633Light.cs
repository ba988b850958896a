namespace CharConsole;

/// <summary>The backlight of a Grove RGB display up to version 4, and of DFRobot's and Waveshare's.</summary>
/// <param name="address">0x62 on Grove's; 0x60 on the others.</param>
public sealed class Pca9633Light(int address = 0x62) : I2cLight(address)
{
    private const byte Mode1 = 0x00;
    private const byte Mode2 = 0x01;
    private const byte Blue = 0x02;
    private const byte Green = 0x03;
    private const byte Red = 0x04;
    private const byte Outputs = 0x08;

    // It powers up asleep, with its outputs off.
    private const byte Awake = 0x00;
    private const byte OpenDrain = 0x00;
    private const byte EachByItsOwnPwm = 0xAA;

    private protected override string Part => "PCA9633";

    private protected override (byte Register, byte Value)[] Registers(byte red, byte green, byte blue) =>
        [(Mode1, Awake), (Mode2, OpenDrain), (Red, red), (Green, green), (Blue, blue), (Outputs, EachByItsOwnPwm)];
}
