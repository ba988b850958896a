namespace CharConsole.Tests.Service;

/// <summary>A key that goes down before the first frame of a start or a reload.</summary>
public sealed class EarlyKeyTests
{
    [Fact]
    public void It_is_still_held_for_the_screens_long_press()
    {
        var done = "";
        var panel = new TestPanel(options => options.Screens =
        [
            new Screen(new Text(() => done))
            {
                Keys =
                {
                    ["up"] = new ActionItem("Short", () => done += "short "),
                    ["hold_up"] = new ActionItem("Long", () => done += "long"),
                },
            },
        ]);

        panel.Engine.Load(panel.Panel.Describe());
        panel.Engine.Take(new(Key.Up, KeyMotion.Down, panel.Time.GetTimestamp()));
        panel.Advance(TimeSpan.FromSeconds(5));
        panel.Shows("long");
    }
}
