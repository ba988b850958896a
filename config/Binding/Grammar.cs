using CharConsole.Config.Hardware;
using CharConsole.Config.Schema;
using CharConsole.Config.Widgets;

namespace CharConsole.Config;

/// <summary>The descriptors of a panel's file. A field is initialised after those above it, so keys come before their tables.</summary>
internal static class Grammar
{
    private static readonly KeyType Command =
        KeyType.Named("command", () => KeyType.AnyOf(KeyType.Text, KeyType.ListOf(KeyType.AnyOf(KeyType.Text, KeyType.Number), 1)));

    private static readonly KeyType Parameters = KeyType.MapOf(KeyType.AnyOf(KeyType.Scalar, KeyType.Table(() => Secret!)));
    private static readonly KeyType Options = KeyType.AnyOf(KeyType.ListOf(KeyType.Scalar, 1), KeyType.Text);
    private static readonly KeyType GlyphRows = KeyType.ListOf(new TextType { Pattern = "^[#.]{5}$" }, 7, 8);

    private static readonly KeyDescriptor Every =
        new("every", KeyType.DurationOrNever(), "5s unless set; false to read only at the start and when asked.") { Default = "5s" };
    private static readonly KeyDescriptor ValueTimeout = new(
        "timeout",
        KeyType.DurationOrNever(),
        "5s unless set; for a stream or a topic, the longest silence; for a setting's actions, 30s.");
    private static readonly KeyDescriptor OutputType = new("type", KeyType.OneOf<DataType>(), "How the output is read.");
    private static readonly KeyDescriptor Columns =
        new("columns", KeyType.ListOf(KeyType.Text), "Reads each line as an item with these fields.");
    private static readonly KeyDescriptor Encoding = new("encoding", KeyType.Text, "A code page, such as windows-1251.");
    private static readonly KeyDescriptor Keep = new("keep", KeyType.Duration(), "How long the last good value stands while it fails.");
    private static readonly KeyDescriptor Method =
        new("method", KeyType.OneOf("GET", "POST", "PUT", "PATCH", "DELETE"), "GET, or POST with a body or for post, unless set.");
    private static readonly KeyDescriptor Body = new(
        "body",
        KeyType.AnyOf(KeyType.Text, KeyType.MapOf(null), KeyType.ListOf(null)),
        "A template, or a table that is sent as JSON.");
    private static readonly KeyDescriptor Headers = new("headers", Parameters, "HTTP headers.");
    private static readonly KeyDescriptor Query = new("query", Parameters, "Added to the URL.");
    private static readonly KeyDescriptor ItemTimeout =
        new("timeout", KeyType.DurationOrNever(), "A submenu's or a screen's idle time, or an action's time limit.");
    private static readonly KeyDescriptor Confirm = new("confirm", KeyType.Boolean, "Asks before running.") { Default = false };
    private static readonly KeyDescriptor Live = new("live", KeyType.Boolean, "Applies each step of an edit.") { Default = false };

    public static readonly KindDescriptor CommandSource = new(
        new KeyDescriptor("command", Command, "Its output is the value."),
        Every, ValueTimeout, OutputType, Columns, Encoding, Keep);

    public static readonly KindDescriptor StreamSource = new(
        new KeyDescriptor("stream", Command, "Each line is a new value."),
        ValueTimeout, OutputType, Columns, Encoding, Keep);

    public static readonly KindDescriptor FileSource = new(
        new KeyDescriptor("file", KeyType.Text, "Its content is the value."),
        Every, ValueTimeout, OutputType, Columns, Encoding, Keep);

    public static readonly KindDescriptor HttpSource = new(
        new KeyDescriptor("http", KeyType.Text, "A URL whose body is the value."),
        Every, ValueTimeout, OutputType, Columns, Encoding, Keep, Method, Body, Headers, Query);

    public static readonly KindDescriptor MqttSource = new(
        new KeyDescriptor("mqtt", KeyType.Text, "A topic whose message is the value; with + or #, an object by what they matched."),
        ValueTimeout, OutputType, Columns, Encoding, Keep);

    public static readonly KindDescriptor SetAction = new(
        new KeyDescriptor("set", KeyType.MapOf(KeyType.Scalar), "Settings to change, each to a value or a template."));

    public static readonly KindDescriptor RunAction = new(
        new KeyDescriptor("run", Command, "Run when chosen, or after a user changes the setting."));

    public static readonly KindDescriptor PostAction = new(
        new KeyDescriptor("post", KeyType.Template, "A URL to post to."),
        Method, Body, Headers, Query);

    public static readonly KindDescriptor PublishAction = new(
        new KeyDescriptor("publish", KeyType.Table(() => Publish!), "A message for the broker."));

    public static readonly KindDescriptor CallAction = new(
        new KeyDescriptor(
            "call",
            KeyType.Text,
            "An action that a C# program gives, called when chosen or after a user changes the setting."));

    public static readonly KindDescriptor[] Sources = [CommandSource, StreamSource, FileSource, HttpSource, MqttSource];

    /// <summary>A setting or an item may have several of these, which run in this order.</summary>
    public static readonly KindDescriptor[] Actions = [SetAction, RunAction, PostAction, PublishAction, CallAction];

    private static readonly KeyDescriptor[] ActionKeys = [.. Actions.SelectMany(action => action.Keys)];

    public static readonly TableDescriptor File = new(
        "file",
        "a panel",
        new("display", KeyType.Table(() => HardwareBinder.Display), "The module and its wiring.") { IsRequired = true },
        new("input", KeyType.Table(() => InputBinder.Descriptor), "Buttons and knobs."),
        new("values", KeyType.MapOf(KeyType.AnyOf(KeyType.Table(() => Value!), KeyType.Scalar)), "What templates can name."),
        new("glyphs", KeyType.MapOf(KeyType.AnyOf(GlyphRows, KeyType.Table(() => Glyph!))), "Pictures, used as glyph.NAME."),
        new("screen", KeyType.ListOf(KeyType.Table(() => Screen!)), "The pages."),
        new("footer", KeyType.Table(() => Footer!), "Shared by the pages."),
        new("alert", KeyType.ListOf(KeyType.Table(() => Alert!)), "Screens that interrupt."),
        new("menu", KeyType.Table(() => Menu!), "Opened by enter."),
        new("lcdproc", KeyType.Table(() => Lcdproc!), "Serves LCDproc's clients, in the place of LCDd."),
        new("mqtt", KeyType.Table(() => Mqtt!), "Joins a broker, and Home Assistant."),
        new("screensaver", KeyType.Table(() => Screensaver!), "Rests the display."),
        new("keys", KeyType.MapOf(KeyType.Table(() => Item!)), "What keys do on every screen, by name; also hold_NAME and knob."),
        new("backlight", KeyType.Table(() => LightBinder.Descriptor), "When the display is lit, and how."),
        new("words", KeyType.Table(() => Words!), "The words that the panel itself shows."));

    public static readonly TableDescriptor Value = new("value", "a value")
    {
        Kinds =
        [
            .. Sources,
            new(
                new KeyDescriptor("default", KeyType.Scalar, "Makes it a setting of this type."),
                [
                    new("save", KeyType.Boolean, "Keeps a setting across restarts.") { Default = false },
                    new("min", KeyType.Number, "A setting's least."),
                    new("max", KeyType.Number, "A setting's most."),
                    new("step", KeyType.Number, "A setting's step."),
                    new("options", Options, "All that a setting may be."),
                    new("follow", KeyType.Expression, "What a setting takes its value from."),
                    new("secret", KeyType.Boolean, "Masks a text setting.") { Default = false },
                    ValueTimeout, .. ActionKeys,
                ]),
            new(new KeyDescriptor("value", KeyType.Expression, "Makes it a name for an expression or a template.")),
            new(new KeyDescriptor("provided", KeyType.Constant(true), "Makes it a value that a C# program gives.")),
        ],
    };

    public static readonly TableDescriptor Secret = new(
        "secret",
        "a secret",
        new KeyDescriptor("prefix", KeyType.Text, "Goes before it, such as \"Bearer \"."))
    {
        Kinds =
        [
            new(new KeyDescriptor("env", KeyType.Text, "An environment variable.")),
            new(new KeyDescriptor("file", KeyType.Text, "A file.")),
            new(new KeyDescriptor("value", KeyType.Expression, "A value, which is read again if the server refuses it.")),
        ],
    };

    public static readonly TableDescriptor Glyph = new(
        "glyph",
        "a glyph",
        new("rows", GlyphRows, "Five of # and . a row.") { IsRequired = true },
        new("fallback", new TextType { MaxLength = 1 }, "Shown when no slot is free."));

    public static readonly TableDescriptor Screen = new(
        "screen",
        "a screen",
        new("name", KeyType.Text, "For a menu's link."),
        new("show", KeyType.Duration(), "Then the next screen; without it, until a key."),
        new("when", KeyType.Expression, "Shown only while this is true."),
        new("each", KeyType.Expression, "A page for each item of this."),
        new("footer", KeyType.Boolean, "False to go without the footer.") { Default = true },
        new("keys", KeyType.MapOf(KeyType.Table(() => Item!)), "What keys do while it is on show."))
    {
        Kinds =
        [
            new(new KeyDescriptor("console", KeyType.Table(() => Console!), "Makes it a terminal.")),
            new(new KeyDescriptor("rows", RowBinder.RowsType, "From the top.")),
        ],
    };

    public static readonly TableDescriptor Console = new("console", "a console")
    {
        Kinds =
        [
            new(new KeyDescriptor("command", Command, "Runs on a terminal of the display's size.")),
            new(new KeyDescriptor("pty", KeyType.Text, "Where to link a terminal that any program may write to.")),
        ],
    };

    public static readonly TableDescriptor Footer = new(
        "footer",
        "[footer]",
        new("rows", RowBinder.RowsType, "At the bottom of every screen.") { IsRequired = true },
        new("when", KeyType.Expression, "Shown only while this is true."));

    public static readonly TableDescriptor Alert = new(
        "alert",
        "an alert",
        new("when", KeyType.Expression, "Raised as this becomes true."),
        new("changed", KeyType.Expression, "Raised as this changes."),
        new("rows", RowBinder.RowsType, "From the top.") { IsRequired = true },
        new("show", KeyType.Duration(), "How long; else while it holds, or 2s after a change."),
        new("cooldown", KeyType.Duration(), "The least time between two."),
        new("priority", KeyType.Integer(), "The higher covers the lower.") { Default = 0 });

    public static readonly TableDescriptor Menu = new(
        "menu",
        "[menu]",
        new("items", KeyType.ListOf(KeyType.Table(() => Item!)), "From the top.") { IsRequired = true },
        new("timeout", KeyType.DurationOrNever(), "Closes the menu when idle; 30s unless set, false for never.") { Default = "30s" },
        new("wrap", KeyType.Boolean, "Whether lists and editors go round."));

    public static readonly TableDescriptor Item = new(
        "item",
        "a menu item",
        new("label", KeyType.Template, "A template; optional for a key."),
        new("when", KeyType.Expression, "Shown only while this is true."),
        new("each", KeyType.Expression, "Repeats it for each item of a list."))
    {
        Kinds =
        [
            new(new KeyDescriptor("items", KeyType.ListOf(KeyType.Table(() => Item!)), "Makes it a submenu."), ItemTimeout),
            new(new KeyDescriptor("toggle", KeyType.Text, "The setting that it switches."), [ItemTimeout, .. ActionKeys]),
            new(
                new KeyDescriptor("choice", KeyType.Text, "The setting that it chooses."),
                [
                    new("options", Options, "A choice's options; its setting's unless set."),
                    new("step", KeyType.Number, "The setting's, or 1; for a key it may be negative."),
                    ItemTimeout, Live, .. ActionKeys,
                ]),
            new(
                new KeyDescriptor("number", KeyType.Text, "The setting that it edits."),
                [
                    new("min", KeyType.Number, "The setting's, or 0."),
                    new("max", KeyType.Number, "The setting's, or 100."),
                    new("step", KeyType.Number, "The setting's, or 1; for a key it may be negative."),
                    new("unit", KeyType.Text, "Shown after a number."),
                    ItemTimeout, Live, .. ActionKeys,
                ]),
            new(
                new KeyDescriptor("text", KeyType.Text, "The setting that it edits."),
                [
                    new("characters", KeyType.Text, "What text may be made of."),
                    new("length", KeyType.Integer(1), "The longest text; 32 unless set.") { Default = 32 },
                    ItemTimeout, Live, .. ActionKeys,
                ]),
            new(new KeyDescriptor("ip", KeyType.Text, "The setting that it edits."), [ItemTimeout, Live, .. ActionKeys]),
            new(new KeyDescriptor("value", KeyType.Template, "A template, shown at the right.")),
            new(new KeyDescriptor("screen", KeyType.Text, "The name of the screen that it shows."), ItemTimeout),
            .. Actions.Select(action => new KindDescriptor(action.Selector!, [.. action.Keys[1..], ItemTimeout, Confirm])),
        ],
    };

    public static readonly TableDescriptor Words = new(
        "words",
        "[words]",
        new("yes", KeyType.Text, "For \"Yes\"."),
        new("no", KeyType.Text, "For \"No\"."),
        new("on", KeyType.Text, "For \"On\"."),
        new("off", KeyType.Text, "For \"Off\"."),
        new("ok", KeyType.Text, "For \"OK\"."),
        new("back", KeyType.Text, "For \"Back\"."),
        new("menu", KeyType.Text, "For \"Menu\"."),
        new("empty", KeyType.Text, "For \"(empty)\"."),
        new("failed", KeyType.Text, "For \"failed\"."),
        new("timed_out", KeyType.Text, "For \"timed out after\"."),
        new("cancelled", KeyType.Text, "For \"cancelled\"."),
        new("no_options", KeyType.Text, "For \"no options\"."),
        new("not_ipv4", KeyType.Text, "For \"not IPv4\"."),
        new("am", KeyType.Text, "For \"AM\"."),
        new("pm", KeyType.Text, "For \"PM\"."),
        new("days", KeyType.ListOf(KeyType.Text, 7, 7), "From Monday."),
        new("short_days", KeyType.ListOf(KeyType.Text, 7, 7), "From Monday."),
        new("months", KeyType.ListOf(KeyType.Text, 12, 12), "From January."),
        new("short_months", KeyType.ListOf(KeyType.Text, 12, 12), "From January."),
        new("time_units", KeyType.ListOf(KeyType.Text, 4, 4), "For d, h, m and s."));

    public static readonly TableDescriptor Screensaver = new(
        "screensaver",
        "[screensaver]",
        new("after", KeyType.DurationOrNever(), "10m unless set, false for never.") { Default = "10m" },
        new("mode", KeyType.OneOf<ScreensaverMode>(), "drift on an OLED and off on an LCD, unless set."),
        new("unless", KeyType.Expression, "Counts as activity while true."),
        new("text", KeyType.Template, "What drifts; the time unless set."),
        new("wake_every", KeyType.DurationOrNever(), "5m if the panel has no keys."),
        new("wake_for", KeyType.Duration(), "30s unless set.") { Default = "30s" });

    public static readonly TableDescriptor Lcdproc = new(
        "lcdproc",
        "[lcdproc]",
        new("listen", KeyType.Text, "An address and a port; 127.0.0.1:13666 unless set.") { Default = "127.0.0.1:13666" },
        new(
            "show",
            KeyType.DurationOrNever(),
            "How long a client's screen stays unless it says; 4s unless set, false for no rotation.") { Default = "4s" },
        new("heartbeat", KeyType.Boolean, "False never to show the heart.") { Default = true },
        new("backlight", KeyType.Boolean, "False to ignore what clients ask of the light.") { Default = true });

    public static readonly TableDescriptor Mqtt = new(
        "mqtt",
        "[mqtt]",
        new("broker", new TextType { Pattern = "^mqtts?://" }, "mqtt://HOST or mqtts://HOST, perhaps with a port.") { IsRequired = true },
        new("ca", KeyType.Text, "A PEM file of the authorities to trust, in the place of the system's."),
        new("user", KeyType.AnyOf(KeyType.Text, KeyType.Table(() => Secret!)), "For the login."),
        new("password", KeyType.AnyOf(KeyType.Text, KeyType.Table(() => Secret!)), "For the login."),
        new("topic", KeyType.Text, "What the panel's topics start with; charconsole/HOST-NAME unless set."),
        new("group", KeyType.Text, "Another topic, whose commands it obeys too."),
        new("share", KeyType.ListOf(KeyType.Text), "Values to publish. The settings among them can be set."),
        new("accept", KeyType.ListOf(KeyType.OneOf("notify", "keys")), "What else the broker may do; nothing unless set."),
        new(
            "discovery",
            KeyType.AnyOf(KeyType.Boolean, KeyType.Text),
            "False to hide from Home Assistant, or its prefix.") { Default = true });

    public static readonly TableDescriptor Publish = new(
        "publish",
        "publish",
        new("topic", KeyType.Template, "A template.") { IsRequired = true },
        new(
            "payload",
            KeyType.AnyOf(KeyType.Scalar, KeyType.MapOf(null), KeyType.ListOf(null)),
            "A template, or a table that is sent as JSON; the edited value unless set."),
        new("retain", KeyType.Boolean, "Has the broker keep it.") { Default = false });
}
