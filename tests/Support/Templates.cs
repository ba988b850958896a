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
        var time = Toml.Clock();
        time.SetLocalTimeZone(TimeZoneInfo.FindSystemTimeZoneById("Europe/Berlin"));
        return new StandInPanel(file, [$"x={output}", "dead=nil"], time).Panel;
    }
}
