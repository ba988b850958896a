using System.Text;
using CharConsole.Lcdproc.Clients;
using CharConsole.Lcdproc.Commands;
using CharConsole.Lcdproc.Protocol;

namespace CharConsole.Tests.Endurance;

public sealed class LcdprocFuzzTests
{
    private const string Reply = @"^(success|huh\? [ -~]+$|connect|listen|ignore|key|menuevent)";

    private static readonly string[] Sound =
    [
        "hello", "client_set -name c", "screen_add s", "screen_add t", "screen_del t", "client_add_key -exclusively Up x",
        "client_del_key Up", "menu_goto x",
        "screen_set s -priority 9 -duration 3 -hgt 9 -cursor on -cursor_y 2 -backlight flash", "screen_set t -timeout 2 -priority alert",
        "widget_add s f frame", "widget_add s a string -in f", "widget_add s b scroller", "widget_add s c vbar -in f", "widget_add s d num",
        "widget_add s e title -in f", "widget_add s g pbar", "widget_add s h hbar -in f", "widget_add s i icon", "widget_del s f",
        "widget_set s f 2 1 9 2 12 9 v 1", "widget_set s f 2 1 9 2 12 9 h -3", "widget_set s a 2 2 {some text}", "widget_set s c 3 4 17",
        "widget_set s b 1 1 5 3 v 1 \"much more text than fits here\"", "widget_set s b 1 1 5 1 m 2 much_more_text", "widget_set s d 2 8",
        "widget_set s e {A title that is too long}", "widget_set s g 1 1 9 500 a b", "widget_set s h 1 2 44", "widget_set s i 1 1 FF",
        "menu_add_item \"\" m menu M -prev _quit_", "menu_add_item m r ring R -strings a\\tb -value 1 -next m", "menu_goto m r",
        "menu_add_item m x alpha X -minlength 2 -maxlength 3 -prev _none_", "menu_add_item m n slider N -minvalue 1 -maxvalue 9 -next x",
        "menu_add_item m p ip P -v6 false -value 1.2.3.4", "menu_goto n", "menu_del_item \"\" m", "menu_set_main m", "backlight blink",
    ];

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public async Task No_line_breaks_the_panel_or_a_reply_and_leaving_takes_everything_away(int seed)
    {
        var random = new Random(seed);
        var stage = new ServerState();
        var panel = new TestPanel(options =>
        {
            var lcdproc = new LcdprocOptions();
            options.Screens = [new("own") { Duration = Make.Seconds(1) }];
            stage.AddTo(options, lcdproc);
            options.Loaded += running => stage.Load(running, options, lcdproc);
        });
        for (var visit = 0; visit < 20; visit++)
        {
            var client = new CommandInterpreter(stage, reply => Assert.Matches(Reply, reply));
            var reader = new LineReader();
            for (var step = 0; step < 400; step++)
            {
                var line = Encoding.Latin1.GetBytes(step < Sound.Length && visit % 2 == 0 ? Sound[step] : random.GetItems(Sound, 1)[0]);
                var lines = reader.Take([.. random.Next(3) == 0 ? Fuzz.Mutate(line, random) : line, (byte)'\n']);
                await panel.Panel.InvokeAsync(() => lines.ForEach(client.Execute));
                panel.Press(random.GetItems(Enum.GetValues<Key>(), random.Next(2)));
                panel.Advance(Make.Ms(random.Next(200)));
            }

            await panel.Panel.InvokeAsync(client.Leave);
            panel.Advance(Make.Seconds(200));
            panel.Shows("own");
            Assert.All(panel.Errors, error => Assert.IsType<PanelException>(error));
        }
    }
}
