using CharConsole.Devices.Models;

namespace CharConsole.Devices.Controllers;

/// <summary>One strobe of a resynchronisation, outside any whole byte, and the wait after it.</summary>
internal readonly record struct ResyncStrobe(byte Bits, TimeSpan Wait);

/// <summary>What a <see cref="Controller"/> leaves to its chip: the instructions that not all of the family share.</summary>
internal interface IHd44780Commands : IHd44780Traits
{
    /// <summary>The bits of Function Set that choose a ROM.</summary>
    byte FontBits(Rom rom);

    /// <summary>Sends Function Set, with whatever must go with it.</summary>
    void SetFunction(Controller controller, byte functionSet);

    /// <summary>Sends what it needs beyond an HD44780's modes, at the start and in each repair.</summary>
    void SendSettings(Controller controller);

    /// <summary>Follows a change of the controller's light, if the chip itself can dim. The address counter must stay.</summary>
    void SendLevel(Controller controller);

    /// <summary>The form that a data byte is sent in.</summary>
    byte Encode(byte value, bool inCgram);

    /// <summary>From 8-bit mode, 4-bit mode or half a byte in, to the bus's own width.</summary>
    /// <param name="function">The line and font bits. On eight wires they go along, so that they never change in passing.</param>
    /// <param name="fourBit">Whether only DB7 to DB4 are wired.</param>
    /// <param name="waits">The module's.</param>
    ResyncStrobe[] Resynchronization(byte function, bool fourBit, Timing waits);
}
