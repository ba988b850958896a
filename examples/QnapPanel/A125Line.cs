using System.IO.Ports;

namespace QnapPanel;

/// <summary>The serial port that the A125's display and keys share. Whichever of them needs it first opens it.</summary>
public sealed class A125Line(string device) : IDisposable
{
    private const int Baud = 1200;

    private readonly Lock _gate = new();
    private readonly SerialPort _port = new(device, Baud) { WriteTimeout = 2000 };

    public Stream Open()
    {
        lock (_gate)
        {
            if (!_port.IsOpen)
            {
                _port.Open();
            }

            return _port.BaseStream;
        }
    }

    /// <summary>It may be opened again.</summary>
    public void Dispose()
    {
        lock (_gate)
        {
            _port.Close();
        }
    }

    public override string ToString() => device;
}
