using System.Globalization;
using System.Text;

namespace CharConsole.Devices.Lights;

/// <summary>The files of one folder of sysfs. None is ever created.</summary>
internal sealed record SysfsDirectory(string Folder)
{
    public bool Has(string name) => File.Exists(Path.Combine(Folder, name));

    public string Text(string name) => File.ReadAllText(Path.Combine(Folder, name)).Trim();

    public long Number(string name) => long.Parse(Text(name), CultureInfo.InvariantCulture);

    public void Write(string name, long number) => Write(name, number.ToString(CultureInfo.InvariantCulture));

    // The kernel takes a value only in one write.
    public void Write(string name, string text)
    {
        var path = Path.Combine(Folder, name);
        try
        {
            using var file = new FileStream(path, FileMode.Truncate, FileAccess.Write, FileShare.ReadWrite, bufferSize: 0);
            file.Write(Encoding.ASCII.GetBytes(text + "\n"));
        }
        catch (UnauthorizedAccessException)
        {
            throw new IOException($"no permission to write {path}; give it to one of this user's groups with a udev rule");
        }
    }
}
