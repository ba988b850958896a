using Microsoft.Extensions.Time.Testing;

namespace CharConsole.Tests;

internal static class Templates
{
    /// <summary>One template on a 40x2 in Berlin, in which x is a source that gave this output and dead is one that failed.</summary>
    public static TestPanel Run(string template, string output = "")
    {
        var file = Toml.Parse($"""
            [display]
            controller = 'hd44780'
            size = '40x2'
            [values]
            x.command = 'unused'
            dead.command = 'unused'
            [[screen]]
            rows = ['''{template} ''']
            """);
        Assert.Equal("", $"{file.Diagnostics}");
        file.Values.Pin("x", output);
        file.Values.Pin("dead", "nil");
        var time = new FakeTimeProvider(new(2030, 1, 31, 9, 41, 0, TimeSpan.Zero));
        time.SetLocalTimeZone(TimeZoneInfo.FindSystemTimeZoneById("Europe/Berlin"));
        file.Values.Start(new(time, new RecordedLog(), () => { }));
        return new(_ => file.Options, time, new RecordedLog());
    }
}
