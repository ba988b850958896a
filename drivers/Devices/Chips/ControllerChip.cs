namespace CharConsole;

/// <summary>The controller on the back of a module.</summary>
public enum ControllerChip
{
    /// <summary>Hitachi's LCD controller and its clones, such as the ST7066U, SPLC780 and AiP31068.</summary>
    Hd44780,

    /// <summary>Samsung's LCD controller.</summary>
    Ks0066u,

    /// <summary>Winstar's OLED controller.</summary>
    Ws0010,

    /// <summary>The US2066 and SSD1311 character OLED controllers, on an <see cref="I2cBus"/>.</summary>
    Us2066,

    /// <summary>Sitronix's LCD controller, on an <see cref="I2cBus"/>.</summary>
    St7032,

    /// <summary>An OLED of 128x64 dots, as 21x8 characters, or of 128x32, as 21x4. It is on an <see cref="I2cBus"/>.</summary>
    Ssd1306,

    /// <summary>The same as <see cref="Ssd1306"/>, with the controller that most 1.3-inch modules have.</summary>
    Sh1106,

    /// <summary>Matrix Orbital's modules and Adafruit's USB backpack, on a <see cref="SerialBus"/>.</summary>
    MatrixOrbital,

    /// <summary>Crystalfontz's modules that take packets, on a <see cref="SerialBus"/>. The size tells which.</summary>
    Crystalfontz,
}
