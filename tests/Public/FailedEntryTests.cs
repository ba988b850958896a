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
    public void A_wrong_PIN_that_fills_its_editor_is_not_kept()
    {
        var panel = PinPad();
        panel.Press(Enter, "9", "9", "9", "9", Enter, Back);
        panel.Press(Enter, "0", "1", "2", "3", Enter);

        Assert.Equal(["9999", "0123"], _tried);
    }

    [Theory]
    [InlineData(299, "**↲")]
    [InlineData(300, "↲")]
    public void A_secret_that_is_left_half_way_is_kept_for_five_minutes(int seconds, string editor)
    {
        var panel = PinPad();
        panel.Press(Enter, "0", "1");
        panel.Advance(Seconds(seconds));
        panel.Press(Enter);

        panel.Shows("PIN", editor);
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

    private TestPanel PinPad() => MenuOf(new TextItem("PIN", () => "", _ => { })
    {
        IsSecret = true,
        MaxLength = 4,
        Apply = (pin, _) =>
        {
            _tried.Add(pin);
            return pin == "0123" ? Task.CompletedTask : throw new PanelException("wrong");
        },
    });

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
