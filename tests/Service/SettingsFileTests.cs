using CharConsole.Service.Storage;
using Microsoft.Extensions.Time.Testing;

namespace CharConsole.Tests.Service;

public sealed class SettingsFileTests : IDisposable
{
    private readonly Folder _folder = new();
    private readonly RecordedLog _log = new();
    private readonly FakeTimeProvider _time = new();

    private string Path => _folder["panel.settings.json"];

    public void Dispose() => _folder.Dispose();

    [Fact]
    public async Task Format_1_opens_whole_and_keeps_settings_that_are_no_longer_named()
    {
        File.Copy(Folder.InRepository("tests/Fixtures/format-1.settings.json"), Path);
        var file = Open();
        Assert.Equal([55.50m, "Küche \"1\"", true], new[] { "volume", "name", "fan" }.Select(file.Get));
        await Put(file, "new", "007");
        Assert.Equal(
            """{"version":1,"settings":{"volume":55.50,"name":"K\u00FCche \u00221\u0022","fan":true,"new":"007"}}""",
            File.ReadAllText(Path));
    }

    [Theory]
    [InlineData("")]
    [InlineData("""{"version":1,"settings":{"a":""")]
    [InlineData("""{"version":1,"settings":{"a":[]}}""")]
    [InlineData("""{"settings":{}}""")]
    public async Task A_damaged_file_is_set_aside_beside_any_earlier_one(string content)
    {
        _folder.Write("panel.settings.json.damaged", "earlier");
        _folder.Write("panel.settings.json", content);
        await Put(Open(), "a", "b");
        Assert.Equal(("earlier", content), (File.ReadAllText(Path + ".damaged"), File.ReadAllText(Path + ".damaged-2")));
        Assert.Equal("b", Open().Get("a"));
        Assert.Contains("is damaged", Assert.Single(_log.Lines));
    }

    [Fact]
    public async Task A_later_releases_file_is_left_alone()
    {
        _folder.Write("panel.settings.json", """{"version":2}""");
        await Put(Open(), "a", "b");
        Assert.Equal("""{"version":2}""", File.ReadAllText(Path));
        Assert.Contains("from a later release", Assert.Single(_log.Lines));
    }

    [Fact]
    public async Task A_disk_that_cannot_be_written_is_one_warning_and_is_tried_again()
    {
        var file = Open();
        Directory.CreateDirectory(Path + ".new");
        await Put(file, "a", "1");
        await Put(file, "a", "2");
        Assert.StartsWith("Cannot save", Assert.Single(_log.Lines));
        Directory.Delete(Path + ".new");
        await Put(file, "a", "2");
        Assert.Equal("2", Open().Get("a"));
    }

    [Fact]
    public async Task A_failed_save_is_tried_again_by_itself()
    {
        var file = Open();
        Directory.CreateDirectory(Path + ".new");
        await Put(file, "a", "1");
        Directory.Delete(Path + ".new");
        _time.Advance(TimeSpan.FromSeconds(5));

        Eventually.Equal(null, () => file.Fault);
        Assert.Equal("1", Open().Get("a"));
        Assert.Equal($"Saved {Path} after all.", _log.Lines[^1]);
    }

    [Fact]
    public async Task A_failed_save_is_tried_again_at_the_stop()
    {
        var file = Open();
        Directory.CreateDirectory(Path + ".new");
        await Put(file, "a", "1");
        Directory.Delete(Path + ".new");

        await file.Close();
        Assert.Equal("1", Open().Get("a"));
    }

    [Fact]
    public async Task An_unchanged_value_is_not_written_and_a_long_run_of_changes_is_slowed()
    {
        var file = Open();
        for (var change = 0; change < 30; change++)
        {
            await Put(file, "a", $"{change}");
        }

        File.Delete(Path);
        await Put(file, "a", "29");
        Array.ForEach(["x", "y", "z"], text => file.Put("a", text));
        Assert.False(File.Exists(Path));
        Eventually.True(() =>
        {
            _time.Advance(TimeSpan.FromSeconds(1));
            return file.Written.IsCompleted;
        });
        Assert.Equal("z", Open().Get("a"));
    }

    private static Task Put(SettingsFile file, string name, string text)
    {
        file.Put(name, text);
        return file.Written;
    }

    private SettingsFile Open()
    {
        var file = new SettingsFile(Path, _time, _log);
        file.Loaded.Wait();
        return file;
    }
}
