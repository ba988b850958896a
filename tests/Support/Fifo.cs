using System.Diagnostics;

namespace CharConsole.Tests;

/// <summary>A named pipe, which stands in for a disk or a driver that does not answer until the test writes to it.</summary>
internal static class Fifo
{
    public static string Make(string path)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(path));
        using var maker = Process.Start("mkfifo", [path]);
        maker.WaitForExit();
        return path;
    }

    /// <summary>Makes one that has no room for any writer, until the result is disposed.</summary>
    public static FileStream MakeFull(string path)
    {
        var holder = new FileStream(Make(path), FileMode.Open, FileAccess.ReadWrite, FileShare.ReadWrite);
        using var filler = Process.Start("sh", ["-c", "dd if=/dev/zero of=\"$0\" bs=4096 oflag=nonblock 2>/dev/null", path]);
        filler.WaitForExit();
        return holder;
    }

    /// <summary>Gives its reader this text, and leaves nothing in its place.</summary>
    public static void Answer(string path, string text)
    {
        using var writer = new StreamWriter(new FileStream(path, FileMode.Open, FileAccess.Write, FileShare.ReadWrite));
        File.Delete(path);
        writer.Write(text);
    }
}
