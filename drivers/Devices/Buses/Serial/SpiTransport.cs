using System.Device.Spi;

namespace CharConsole.Devices;

/// <summary>A Pi's SPI sends only whole bytes, so each word is followed by six zeros, which /CS rising discards.</summary>
internal sealed class SpiTransport(SpiDevice device, IBoard board) : Transport(board)
{
    private const int PaddedLength = 16;

    public override BusCosts Costs(TimeSpan wait) =>
        new(wait.Ticks + PaddedLength * TimeSpan.TicksPerSecond / device.ConnectionSettings.ClockFrequency);

    public override void Strobe(Register register, byte bits)
    {
        var padded = SerialWord.Of(register, bits) << (PaddedLength - SerialWord.Length);
        AwaitHold();
        device.Write([(byte)(padded >> 8), (byte)padded]);
    }

    public override void Dispose() => device.Dispose();
}
