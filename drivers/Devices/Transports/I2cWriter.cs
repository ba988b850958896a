using System.Device.I2c;
using CharConsole.Devices.Linux;

namespace CharConsole.Devices.Transports;

/// <summary>
/// Writes a run of bytes in as few messages as the adapter takes. Some refuse a long one before any of it is sent, as a CP2112 does
/// past 61 bytes, and nothing tells their limit, so each refusal halves the range that it lies in.
/// </summary>
internal sealed class I2cWriter(I2cDevice device)
{
    // i2c-dev's own limit.
    private const int MaxBytes = 8192;

    private int _longestAccepted;
    private int _shortestRefused = MaxBytes + 1;

    /// <param name="header">Starts each message: a register's address or a control byte, if the chip needs one.</param>
    /// <param name="body">What follows it.</param>
    /// <param name="unit">The body is cut only at multiples of this.</param>
    public void Write(ReadOnlySpan<byte> header, ReadOnlySpan<byte> body, int unit = 1)
    {
        Span<byte> message = stackalloc byte[Math.Min(MaxBytes, header.Length + body.Length)];
        header.CopyTo(message);
        while (!body.IsEmpty)
        {
            var room = (_longestAccepted + _shortestRefused) / 2 - header.Length;
            var count = Math.Min(body.Length, Math.Max(unit, room - room % unit));
            body[..count].CopyTo(message[header.Length..]);
            if (TryWrite(message[..(header.Length + count)], canBeShorter: count > unit))
            {
                body = body[count..];
            }
        }
    }

    private bool TryWrite(ReadOnlySpan<byte> message, bool canBeShorter)
    {
        try
        {
            device.Write(message);
            _longestAccepted = Math.Max(_longestAccepted, message.Length);
            return true;
        }
        catch (IOException error) when (canBeShorter && message.Length > _longestAccepted && IsRejection(error))
        {
            _shortestRefused = message.Length;
            return false;
        }
    }

    // The first is the CP2112's answer, and the second that of an adapter which tells the kernel its limits.
    private static bool IsRejection(IOException error) => DeviceErrors.ErrnoOf(error) is Errno.Invalid or Errno.NotSupported;
}
