using CharConsole.Config.Watching;

namespace CharConsole.Tests.Config;

/// <summary>What is seen at a path, as the folders and links on the way to it change.</summary>
public sealed class WatchTests : IDisposable
{
    private readonly Folder _folder = new();
    private readonly RecordedLog _log = new();
    private FileWatcher _watch;
    private volatile string _seen;

    public void Dispose()
    {
        _watch?.Dispose();
        _folder.Dispose();
    }

    [Theory]
    [InlineData("a")]
    [InlineData("a/b")]
    public void A_folder_that_is_renamed_gives_way_to_the_new_one(string folder)
    {
        Watch("a/b/panel.toml");
        Directory.Move(_folder[folder], _folder["old"]);
        Saves("a/b/panel.toml", "new");
        Saves("a/b/panel.toml", "edited");
    }

    [Fact]
    public void Folders_that_are_removed_are_waited_for()
    {
        Watch("a/b/panel.toml");

        // The kernel says nothing of a folder's removal while it is in use.
        using var inUse = Posix.Open(_folder["a/b"]);
        File.Delete(_folder["a/b/panel.toml"]);
        Eventually.Equal("missing", () => _seen);
        Directory.Delete(_folder["a"], recursive: true);
        Saves("a/b/panel.toml", "new");
        Saves("a/b/panel.toml", "edited");
    }

    [Fact]
    public void A_link_to_a_folder_is_followed_each_time_that_it_is_swapped()
    {
        _folder.Write("1/panel.toml", "");
        Directory.CreateDirectory(_folder["etc"]);
        File.CreateSymbolicLink(_folder["etc/current"], "../1");
        File.CreateSymbolicLink(_folder["panel.toml"], "etc/current/panel.toml");
        Watch("panel.toml", "1/panel.toml");

        _folder.Write("2/panel.toml", "second");
        File.Delete(_folder["etc/current"]);
        File.CreateSymbolicLink(_folder["etc/current"], _folder["2"]);
        Eventually.Equal("second", () => _seen);
        Saves("2/panel.toml", "edited");
    }

    [Fact]
    public void A_link_that_leads_to_itself_is_watched_until_it_is_mended()
    {
        Watch("panel.toml");
        File.Delete(_folder["panel.toml"]);
        File.CreateSymbolicLink(_folder["panel.toml"], "panel.toml");
        Eventually.Equal("missing", () => _seen);
        Saves("panel.toml", "mended");
    }

    private void Watch(string path, string target = null)
    {
        _folder.Write(target ?? path, "first");
        _watch = new(_folder[path], () => _seen = Read(_folder[path]), _log);
        Eventually.Equal("first", () => _seen);
    }

    private void Saves(string path, string text)
    {
        _folder.Write(path, text);
        Eventually.Equal(text, () => _seen);
        Assert.Empty(_log.Lines);
    }

    private static string Read(string path)
    {
        try
        {
            return File.ReadAllText(path);
        }
        catch (IOException)
        {
            return "missing";
        }
    }
}
