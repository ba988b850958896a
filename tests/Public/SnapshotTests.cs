using System.Drawing;

namespace CharConsole.Tests;

/// <summary>The glass, for a program that draws it elsewhere.</summary>
public sealed class SnapshotTests
{
    private readonly TestPanel _test;
    private string _text = "T";

    public SnapshotTests() => _test = new(panel =>
    {
        panel.Screens = [new Screen(new Row(() => _text))];
        panel.Keys["play"] = new TextItem("Name", () => "", _ => { });
        panel.Farewell = new Screen("Bye");
    });

    [Fact]
    public async Task A_snapshot_has_the_rows_the_dots_the_colours_and_the_module()
    {
        var snapshot = await _test.Panel.GetSnapshotAsync();
        Assert.Equal(["T               ", "                "], snapshot.Rows);
        Assert.Equal([0b11111, 0b00100, 0b00100, 0b00100, 0b00100, 0b00100, 0b00100, 0], snapshot.GetDots(0, 0));
        Assert.Equal(((16, 2), "HD44780", 16), (snapshot.Size, snapshot.Controller, snapshot.HeaderPins));
        Assert.Equal(Color.FromArgb(0x1f, 0x3f, 0xe0), snapshot.Colors.Glass);
        Assert.Equal(["play"], snapshot.NamedKeys.Select(key => key.Name));
        Assert.Null(snapshot.Cursor);
        Assert.Throws<ArgumentOutOfRangeException>(() => snapshot.GetDots(16, 0));

        _test.Press("play");
        snapshot = await _test.Panel.GetSnapshotAsync();
        Assert.True(snapshot.TakesText);
        Assert.Equal(_test.Cursor.Value, (snapshot.Cursor.Value.Column, snapshot.Cursor.Value.Row));
    }

    [Fact]
    public async Task A_watcher_gets_the_present_glass_then_only_the_newest_and_last_the_farewell()
    {
        await _test.Panel.GetSnapshotAsync();
        Show("unwatched");
        await using var watcher = _test.Panel.WatchSnapshotsAsync(Stop).GetAsyncEnumerator(Stop);
        Assert.True(await watcher.MoveNextAsync());
        Assert.Equal("unwatched       ", watcher.Current.Rows[0]);

        Show("missed");
        Show("newest");
        Assert.True(await watcher.MoveNextAsync());
        Assert.Equal("newest          ", watcher.Current.Rows[0]);

        var next = watcher.MoveNextAsync().AsTask();
        _test.Advance(Seconds(5));
        _test.Stop();
        Assert.True(await next);
        Assert.Equal("Bye             ", watcher.Current.Rows[0]);
        Assert.False(await watcher.MoveNextAsync());
    }

    [Fact]
    public async Task A_watcher_may_be_cancelled_and_one_that_comes_after_the_stop_gets_nothing()
    {
        using var leaving = new CancellationTokenSource();
        var watching = _test.Panel.WatchSnapshotsAsync(leaving.Token).ToListAsync(Stop).AsTask();
        await leaving.CancelAsync();
        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => watching);

        _test.Stop();
        Assert.Empty(await _test.Panel.WatchSnapshotsAsync(Stop).ToListAsync(Stop));
    }

    private void Show(string text)
    {
        _text = text;
        _test.Shows(text);
    }
}
