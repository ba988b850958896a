using CharConsole.Cli.Support;
using CharConsole.Config.Common;

namespace CharConsole.Cli.Import;

/// <summary>`charconsole import`. It prints a whole panel or nothing.</summary>
internal sealed class ImportCommand(Shell shell)
{
    public async Task<int> Run(string path)
    {
        try
        {
            shell.Out.Write(LcddImport.Convert(await Read(path)));
            return Exit.Done;
        }
        catch (ImportException error)
        {
            var where = error.Line is { } line ? $"{path}:{line}" : path;
            throw new CommandException(Exit.BadUsage, $"{where}: {error.Message}");
        }
    }

    private static async Task<byte[]> Read(string path)
    {
        try
        {
            await using var file = File.OpenRead(path);
            return await Limits.ReadAtMost(file, Limits.FileBytes, CancellationToken.None)
                ?? throw new ImportException(null, "the file is past the limit of 1 MB");
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new ImportException(null, error switch
            {
                FileNotFoundException or DirectoryNotFoundException or ArgumentException => "there is no such file",
                _ when Directory.Exists(path) => "this is a directory, not an LCDd.conf",
                _ => $"the file cannot be read: {error.Message}",
            });
        }
    }
}
