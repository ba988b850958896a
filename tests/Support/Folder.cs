namespace CharConsole.Tests;

/// <summary>A temporary directory.</summary>
internal sealed class Folder : IDisposable
{
    public string Path { get; } = Directory.CreateTempSubdirectory("cc").FullName;

    /// <summary>The root of the source tree.</summary>
    public static string Repository { get; } = Find(AppContext.BaseDirectory);

    public string this[string name] => System.IO.Path.Combine(Path, name);

    public static string InRepository(string name) => System.IO.Path.Combine(Repository, name);

    /// <summary>Replaces a file in one step, and returns its path.</summary>
    public string Write(string name, string text)
    {
        Directory.CreateDirectory(System.IO.Path.GetDirectoryName(this[name]));
        File.WriteAllText(this[name] + "~", text);
        File.Move(this[name] + "~", this[name], overwrite: true);
        return this[name];
    }

    public void Dispose() => Directory.Delete(Path, recursive: true);

    private static string Find(string directory) =>
        File.Exists(System.IO.Path.Combine(directory, "CharConsole.sln")) ? directory : Find(System.IO.Path.GetDirectoryName(directory));
}
