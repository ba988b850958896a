namespace CharConsole.Config.Common;

/// <summary>Input limits. Exceeding one gives an error that names it.</summary>
internal static class Limits
{
    public const int FileBytes = 1 << 20;
    public const int MenuDepth = 16;
    public const int ValueBytes = 1 << 20;
    public const int TemplateSteps = 10_000;
    public const int TemplateOutput = 64 << 10;
    public const int TemplateWork = 4 << 20;
    public const int JsonDepth = 64;
    public const int Pages = 1000;

    public static readonly TimeSpan MinInterval = TimeSpan.FromMilliseconds(50);

    /// <summary>Reads to the end, or returns null as soon as there is more than the limit.</summary>
    public static async Task<byte[]?> ReadAtMost(Stream stream, int limit, CancellationToken stop)
    {
        using var all = new MemoryStream();
        var buffer = new byte[4096];
        while (all.Length <= limit && await stream.ReadAsync(buffer, stop) is > 0 and var count)
        {
            all.Write(buffer, 0, count);
        }

        return all.Length <= limit ? all.ToArray() : null;
    }
}
