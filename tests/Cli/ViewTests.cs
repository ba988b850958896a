using System.Drawing;
using System.Text.Json;
using CharConsole.Cli.Attach;
using CharConsole.Control.Protocol;
using CharConsole.Control.Viewing;
using CharConsole.Preview.Drawing;
using CharConsole.Preview.Window;
using CharConsole.Tests.Preview;

namespace CharConsole.Tests.Cli;

/// <summary>A glass on its way over the socket.</summary>
public sealed class ViewTests
{
    public static TheoryData<string> Displays => [.. Models.Keys];

    private static Dictionary<string, DisplayModel> Models => new(Wirings.Others.Select(
        other => KeyValuePair.Create(other.Key, other.Value.Model)))
    {
        ["an lcd"] = DisplayModel.Lcd1602,
        ["an oled"] = DisplayModel.Nhd0420Dzw,
    };

    [Theory]
    [MemberData(nameof(Displays))]
    public void A_viewer_draws_what_the_preview_does(string display)
    {
        var model = Models[display];
        Light[] lights = [Light.On, Light.Off, new(40) { Color = Color.Red }, Light.On];
        foreach (var (style, light) in lights.Index())
        {
            var frame = Make.Frame(model, "é🔔 21°█ж");
            frame.Cursor = new(1, 0, (CursorStyle)style);
            frame.Light = light;
            var emulator = EmulatedDisplay.Create(model, null);
            emulator.Show(frame);
            var snapshot = new PanelSnapshot(emulator.Snapshot().WithLight(light), emulator.LastFrame, false, ["play"], null);
            var received = Carry(snapshot);

            Assert.Equal(snapshot.Glass.Rows, received.Glass.Rows);
            foreach (var (width, height) in new[] { (260, 60), (130, 24), (80, 24), (44, 14) })
            {
                Assert.Equal(Tiles(snapshot, width, height, blinkLit: true), Tiles(received, width, height, blinkLit: true));
                Assert.Equal(Tiles(snapshot, width, height, blinkLit: false), Tiles(received, width, height, blinkLit: false));
            }
        }
    }

    [Fact]
    public void No_code_of_any_rom_reads_as_a_character_that_a_viewer_would_refuse() => Assert.All(
        Enum.GetValues<Rom>(),
        rom => Assert.DoesNotContain(
            Enumerable.Range(0, 256).Select(code => RomTable.Of(rom).Character((byte)code)), found => found is < 32 or (>= 127 and < 160)));

    [Fact]
    public void A_lost_display_is_said_in_the_heading()
    {
        var feed = new FrameMailbox { IsLost = true };
        feed.Put(PreviewFixtures.Glass(DisplayModel.Lcd1602), default);
        var scene = feed.SceneAt(TimeSpan.Zero, "hall", []);

        Assert.Equal(" hall       HD44780 16x2 · display lost", SceneDrawing.Draw(scene, 40, 24).Text()[0]);
        Assert.Equal(" hall  display lost", SceneDrawing.Draw(scene, 20, 24).Text()[0]);
    }

    [Theory]
    [InlineData("Q")]
    [InlineData(" ")]
    [InlineData("hold_enter")]
    [InlineData("hold_Q")]
    [InlineData("play")]
    public void A_key_arrives_as_it_was_pressed(string key) => Assert.Equal(new KeyPress(key), new(KeySender.FormatKey(key)));

    private static PanelSnapshot Carry(PanelSnapshot snapshot)
    {
        var line = Messages.ToLine(new Reply(true) { View = ViewWriter.Write("hall", snapshot) });
        return ViewReader.Read(JsonSerializer.Deserialize(line, MessageJson.Wire.Reply).View).Snapshot;
    }

    private static Tile[] Tiles(PanelSnapshot snapshot, int width, int height, bool blinkLit)
    {
        var scene = new Scene("hall", snapshot.Glass, snapshot.Traffic, []) { BlinkLit = blinkLit, NamedKeys = snapshot.NamedKeys };
        var picture = SceneDrawing.Draw(scene, width, height);
        return [.. Enumerable.Range(0, width * height).Select(tile => picture[tile % width, tile / width])];
    }
}
