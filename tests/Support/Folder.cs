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

/// <summary>For what real threads and processes do. The limit only ends a test that would hang; it measures nothing.</summary>
internal static class Eventually
{
    public static void True(Func<bool> condition) => Equal(true, condition);

    public static void Equal<T>(T expected, Func<T> actual)
    {
        for (var deadline = DateTime.UtcNow.AddSeconds(30); ; Thread.Sleep(5))
        {
            if (Record.Exception(() => Assert.Equal(expected, actual())) is not { } failure)
            {
                return;
            }

            if (DateTime.UtcNow > deadline)
            {
                throw failure;
            }
        }
    }
}
