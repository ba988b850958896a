namespace CharConsole.Tests;

/// <summary>Text that was entered, and then could not be set or applied.</summary>
public sealed class FailedEntryTests
{
    private readonly List<string> _tried = [];
    private string _password = "";

    [Fact]
    public void A_password_that_fails_is_there_when_its_own_item_is_next_chosen()
    {
        var panel = WiFi();
        Try(panel, "o");
        panel.Press(Down, Enter);
        panel.Shows("Shed", "↲");
        panel.Press(Back);
        Try(panel, "x", "y", "z");

        panel.Press(Up, Enter);
        panel.Shows("Attic", "*↲");
        panel.Press("k", Enter);
        panel.Advance(Seconds(20));
        panel.Press(Down, Enter);

        panel.Shows("Shed", "***↲");
        Assert.Equal(["Attic o", "Shed xyz", "Attic ok"], _tried);
    }

    [Fact]
    public void A_password_that_works_is_neither_kept_nor_shown_on_any_line()
    {
        var panel = WiFi();
        Try(panel, "o", "k");
        panel.Shows(">Attic", " Shed");
        panel.Press(Enter);
        panel.Shows("Attic", "↲");
    }

    [Fact]
    public void A_failure_that_a_newer_entry_has_overtaken_keeps_nothing()
    {
        var panel = WiFi();
        panel.Press(Enter, "x", Enter);
        Try(panel, "o", "k");
        panel.Press(Enter);
        panel.Shows("Attic", "↲");
        Assert.Equal(["Attic x", "Attic ok"], _tried);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Text_that_a_setter_refuses_is_kept_too(bool isAsync)
    {
        var panel = new TestPanel((options, test) =>
        {
            Action<string> now = _ => throw new IOException("no");
            Action<string> later = async text =>
            {
                await Task.Delay(Seconds(1), test.Time);
                now(text);
            };
            options.Menu = new(new TextItem("Name", () => "a", isAsync ? later : now));
        });

        Try(panel, "b");
        panel.Press(Enter);

        panel.Shows("Name", "ab↲");
    }

    private static void Try(TestPanel panel, params KeyPress[] keys)
    {
        panel.Press([Enter, .. keys, Enter]);
        panel.Advance(Seconds(20));
    }

    private TestPanel WiFi() => new((options, test) =>
    {
        options.Menu = new(MenuItem.Each<string>(() => ["Attic", "Shed"], Network));

        TextItem Network(string name) => new(name, () => _password, value => _password = value)
        {
            IsSecret = true,
            Apply = async (password, stop) =>
            {
                _tried.Add($"{name} {password}");
                await Task.Delay(Seconds(1), test.Time, stop);
                if (password != "ok")
                {
                    throw new IOException("wrong");
                }
            },
        };
    });
}
