using CharConsole.Config;
using Microsoft.Extensions.Time.Testing;

namespace CharConsole.Tests;

/// <summary>Panels from TOML text, on a 16x2 LCD unless the text has a [display] of its own.</summary>
internal static class Toml
{
    public static PanelFile Parse(string text, Machine machine = null) =>
        PanelFile.Parse(text.Contains("[display]") ? text : $"{text}\n[display]\nmodel = 'lcd1602'", "/tmp/test.toml", machine);

    public static string[] Diagnostics(string text) =>
        [.. Parse(text).Diagnostics.All.Select(fault => $"{fault.At.Line}:{fault.At.Column}: {fault.Message}")];

    /// <summary>Its rows, without their trailing spaces and blank last rows.</summary>
    public static string Shown(this TestPanel panel) => string.Join('\n', panel.Rows.Select(row => row.TrimEnd())).TrimEnd();

    public static void Pin(this ValueStore values, string path, string text) => new CharConsole.Config.ValuePath(values, path).Pin(text);

    /// <summary>Runs it with some values pinned, as NAME=VALUE, and no source started.</summary>
    public static TestPanel Run(string text, params string[] pinned) => Run(Parse(text), pinned);

    public static TestPanel Run(PanelFile file, params string[] pinned)
    {
        Assert.Equal("", $"{file.Diagnostics}");
        Array.ForEach(pinned, pair => file.Values.Pin(pair.Split('=')[0], pair.Split('=', 2)[1]));
        return new(_ => file.Options, new FakeTimeProvider(new(2030, 1, 31, 9, 41, 0, TimeSpan.Zero)), new RecordedLog());
    }
}
