using System.Text;

namespace CharConsole.Shared;

/// <summary>Reads a file that may be a pipe, a slow sensor or on a dead mount. A read that hangs is waited for, not piled on.</summary>
internal sealed class FileReader(string path, Encoding? encoding = null)
{
    private const int MaxBytes = 1 << 20;

    private Task<string>? _reading;

    public async Task<string> Read(CancellationToken stop)
    {
        var reading = _reading is { IsCompleted: false } ? _reading : _reading = DedicatedThread.Run(ReadNow);
        return await reading.WaitAsync(stop);
    }

    private string ReadNow()
    {
        using var file = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete, bufferSize: 0);
        using var all = new MemoryStream();
        Span<byte> buffer = stackalloc byte[4096];
        while (file.Read(buffer) is > 0 and var count)
        {
            all.Write(buffer[..count]);
            if (all.Length > MaxBytes)
            {
                throw new PanelException("the file is past the limit of 1 MB");
            }
        }

        return Decoding.Read(all.ToArray(), encoding);
    }
}
