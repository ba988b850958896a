using System.Text;

namespace CharConsole.Config;

/// <summary>Reads a file that may be a pipe, a slow sensor or on a dead mount. A read that hangs is waited for, not piled on.</summary>
internal sealed class FileReader(string path, Encoding? encoding = null)
{
    private Task<string>? _reading;

    public async Task<string> Read(CancellationToken stop)
    {
        var reading = _reading is { IsCompleted: false } ? _reading : _reading = Task.Run(ReadNow, CancellationToken.None);
        return await reading.WaitAsync(stop);
    }

    private async Task<string> ReadNow()
    {
        using var file = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete, bufferSize: 0);
        var bytes = await Limits.ReadAtMost(file, Limits.ValueBytes, default)
            ?? throw new PanelException("the file is past the limit of 1 MB");
        return Decoding.Read(bytes, encoding);
    }
}
