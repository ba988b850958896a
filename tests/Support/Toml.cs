using CharConsole.Config;
using CharConsole.Config.Templates;
using CharConsole.Service.Machine;
using CharConsole.Service.Values;
using Microsoft.Extensions.Time.Testing;

namespace CharConsole.Tests;

/// <summary>Panels from TOML text, on a 16x2 LCD unless the text has a [display] of its own.</summary>
internal static class Toml
{
    public static string WithDisplay(string text) => text.Contains("[display]") ? text : $"{text}\n[display]\nmodel = 'lcd1602'";

    public static PanelDefinition Parse(string text) => PanelDefinition.Parse(WithDisplay(text), "/tmp/test.toml");

    public static FakeTimeProvider Clock() => new(new(2030, 1, 31, 9, 41, 0, TimeSpan.Zero));

    public static string[] Diagnostics(string text) =>
        [.. Parse(text).Diagnostics.All.Select(fault => $"{fault.At.Line}:{fault.At.Column}: {fault.Message}")];

    /// <summary>Its rows, without their trailing spaces and blank last rows.</summary>
    public static string Shown(this TestPanel panel) => string.Join('\n', panel.Rows.Select(row => row.TrimEnd())).TrimEnd();

    public static PanelStatus Status(this TestPanel panel) => panel.Panel.GetStatusAsync().Result;

    /// <summary>A value or a field as `charconsole get` prints it.</summary>
    public static string Get(this TestPanel panel, string path) =>
        panel.Panel.InvokeAsync(() => panel.Panel.Values.Get(path).GetText()).Result;

    /// <summary>Changes a setting as `charconsole set` does, without waiting for the change to end.</summary>
    public static Task<ChangeOutcome> Set(this TestPanel panel, string name, string text) =>
        panel.Panel.InvokeAsync(() => (Change: ((Setting)panel.Panel.Values.Find(name)).SetTextAsync(text), 0)).Result.Change;

    /// <summary>Its options, with no source read.</summary>
    public static PanelOptions Options(this PanelDefinition file, TimeProvider time = null, StandIns standIns = null)
    {
        var options = new PanelOptions { Name = file.Name, RefreshInterval = null };
        options.Setup = new() { Sources = ReadMode.Never };
        file.Describe(options, new(time ?? Clock()) { StandIns = standIns ?? new() });
        return options;
    }

    /// <summary>Runs it with stand-ins for some values, as NAME=VALUE, and no source read.</summary>
    public static TestPanel Run(string text, params string[] standIns) => Run(Parse(text), standIns);

    public static TestPanel Run(PanelDefinition file, params string[] standIns) => new StandInPanel(file, standIns).Panel;

    /// <summary>Runs one template on a 40x2 of a computer that the test has made up.</summary>
    /// <param name="system">Its /proc and /sys.</param>
    /// <param name="template">The first row.</param>
    /// <param name="isReadOnce">Whether each value is read once and waited for, as by `render`.</param>
    public static TestPanel RunOn(SystemFiles system, string template, bool isReadOnce)
    {
        var file = Parse($"[display]\ncontroller = 'hd44780'\nsize = '40x2'\n[[screen]]\nrows = [\"{template}\"]");
        Assert.Equal("", $"{file.Diagnostics}");
        var time = Clock();
        var options = file.Options(time);
        options.Setup = new() { Sources = isReadOnce ? ReadMode.Once : ReadMode.Continuous, SystemFiles = system };
        return new(_ => options, time, new RecordedLog());
    }
}
