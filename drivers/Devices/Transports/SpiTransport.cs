using System.Device.Spi;
using CharConsole.Devices.Boards;
using CharConsole.Devices.Linux;
using CharConsole.Devices.Protocol;

namespace CharConsole.Devices.Transports;

/// <summary>A Pi's SPI sends only whole bytes, so each word is followed by six zeros, which /CS rising discards.</summary>
internal sealed class SpiTransport(Func<SpiMode, SpiDevice> open, IBoard board) : Transport(board)
{
    private const int PaddedLength = 16;

    // The datasheet's clock idles high.
    private SpiDevice _device = open(SpiMode.Mode3);

    public override BusCosts Costs(TimeSpan wait) =>
        new(wait.Ticks + PaddedLength * TimeSpan.TicksPerSecond / _device.ConnectionSettings.ClockFrequency);

    public override void Strobe(Register register, byte bits)
    {
        var padded = SerialWord.Of(register, bits) << (PaddedLength - SerialWord.Length);
        WaitUntilReady();
        Send([(byte)(padded >> 8), (byte)padded]);
    }

    protected override void Close() => _device.Dispose();

    private void Send(ReadOnlySpan<byte> word)
    {
        try
        {
            _device.Write(word);
        }
        catch (IOException error) when (DeviceErrors.ErrnoOf(error) == Errno.Invalid)
        {
            if (_device.ConnectionSettings.Mode == SpiMode.Mode0)
            {
                throw new IOException("it refuses SPI modes 3 and 0, or that speed; try /dev/spidev0.0, or the gpio-serial bus", error);
            }

            // A Pi's auxiliary SPI has no mode 3. Mode 0 samples on the same edge, and is what Newhaven's own example uses.
            _device.Dispose();
            _device = open(SpiMode.Mode0);
            Send(word);
        }
    }
}
