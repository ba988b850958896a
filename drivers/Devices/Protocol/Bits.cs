namespace CharConsole.Devices.Protocol;

/// <summary>Moves bits between a display's data byte and the pins that carry it.</summary>
internal static class Bits
{
    public static int Mask(IEnumerable<int> pins) => pins.Aggregate(0, (mask, pin) => mask | 1 << pin);

    /// <summary>The level of one data pin. Four pins carry the top of the byte.</summary>
    public static bool Level(byte bits, int index, int pins) => (bits >> (8 - pins + index) & 1) != 0;

    /// <summary>The byte's bit for one data pin.</summary>
    public static byte Of(bool level, int index, int pins) => (byte)(level ? 1 << (8 - pins + index) : 0);
}
