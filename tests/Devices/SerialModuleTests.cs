using System.Drawing;
using static CharConsole.Tests.Make;

namespace CharConsole.Tests.Devices;

public sealed class SerialModuleTests
{
    private static readonly DisplayModel Orbital = new(ControllerChip.MatrixOrbital, 16, 2);

    [Theory]
    [InlineData(0x00, "", "0000470F")]
    [InlineData(0x40, "", "40002149")]
    [InlineData(0x06, "", "0600975B")]
    [InlineData(0x80, "01", "80010171C2")]
    [InlineData(0x0D, "FF", "0D01FF132F")]
    public void A_packet_has_the_published_CRC(int type, string data, string packet) =>
        Assert.Equal(packet, Convert.ToHexString(CrystalfontzPackets.Encode(type, Convert.FromHexString(data))));

    [Fact]
    public void A_packet_is_found_straight_after_one_that_was_cut_short()
    {
        var packets = new CrystalfontzPackets();
        var found = Convert.FromHexString("4110434641" + "80010171C2").Select(packets.Decode).Where(packet => packet is not null);

        Assert.Equal("80 01", string.Join(' ', found.Select(packet => $"{packet.Value.Type:X2} {Convert.ToHexString(packet.Value.Data)}")));
    }

    [Theory]
    [InlineData(20, 4, "exit", "back")]
    [InlineData(16, 2, "left", "left")]
    [InlineData(20, 2, "upper_right", "enter")]
    [InlineData(20, 4, "right", "play")]
    public void A_Crystalfontzs_keys_go_down_and_up(int columns, int rows, string own, string key)
    {
        var module = new EmulatedCrystalfontz(new DisplayModel(ControllerChip.Crystalfontz, columns, rows));
        using var bench = Bench.Of(module, key == "play" ? new SerialBus("tty").Map("RIGHT", "play") : null);
        bench.Show("keys");
        module.Press(own, isDown: true);
        module.Press(own, isDown: false);

        Assert.Equal([$"{key} Down", $"{key} Up"], bench.Keys);
    }

    [Fact]
    public void A_key_whose_release_never_comes_is_let_go()
    {
        var module = new EmulatedCrystalfontz(DisplayModel.Cfa635);
        using var bench = Bench.Of(module);
        bench.Show("keys");
        module.Press("up", isDown: true);
        module.Press("up", isDown: true);
        bench.Run(2 * Bench.Interval);
        module.Press("down", isDown: true);
        bench.Board.Plugged = false;
        bench.Run(Ms(1));

        Assert.Equal(["up Down", "up Up", "up Down", "up Up", "down Down", "down Lost"], bench.Keys);
        Assert.Equal("it has been unplugged", bench.Link.Fault);
    }

    [Fact]
    public void A_lost_byte_of_a_packet_is_made_good_within_the_frame()
    {
        using var bench = Bench.Of(DisplayModel.Cfa635);
        bench.Show("before");
        bench.Board.BytesToLose = 1;
        bench.Show("after");

        bench.Glass.Shows("after");
        Assert.Empty(bench.Log.Lines);
    }

    [Fact]
    public void An_old_CFA633_is_sent_whole_rows()
    {
        using var bench = Bench.Of(new EmulatedCrystalfontz(DisplayModel.Cfa633) { IsOld = true });
        bench.Show("one", "two");
        bench.Show("one", "too");

        bench.Glass.Shows("one", "too");
        Assert.Empty(bench.Board.Module.Violations);
    }

    [Theory]
    [InlineData(635, null, "it is a CFA635, which is not 20x2; correct the model")]
    [InlineData(631, 19_200, "nothing answers at 19200 baud; check its power, the model and the speed")]
    public void The_wrong_model_or_speed_is_named(int part, int? speed, string fault)
    {
        using var bench = Bench.Of(new EmulatedCrystalfontz(DisplayModel.Cfa631) { Part = part }, new SerialBus("tty") { Speed = speed });
        bench.Show("text");

        Assert.Equal(fault, bench.Link.Fault);
    }

    [Theory]
    [InlineData(ControllerChip.Crystalfontz, 16, 2, 100, 50)]
    [InlineData(ControllerChip.Crystalfontz, 20, 4, 100, 254)]
    [InlineData(ControllerChip.MatrixOrbital, 20, 4, 50, 128)]
    [InlineData(ControllerChip.MatrixOrbital, 20, 4, null, null)]
    public void Contrast_is_on_the_modules_own_scale_and_left_alone_unless_set(
        ControllerChip chip, int columns, int rows, int? set, int? sent)
    {
        using var bench = Bench.Of(new DisplayModel(chip, columns, rows) { Contrast = set });
        bench.Show(new Light(40), "dim");

        Assert.Equal((sent, 40), (((EmulatedSerialModule)bench.Board.Module).Contrast, bench.Glass.Light.Level));
    }

    [Fact]
    public void A_Matrix_Orbitals_keys_are_held_only_once_it_has_shown_that_it_reports_releases()
    {
        var module = new EmulatedMatrixOrbital(Orbital);
        using var bench = Bench.Of(module, new SerialBus("tty").Map("b", Key.Up));
        bench.Show("keys");
        module.Send("BbBbC"u8.ToArray());

        Assert.Equal(["up Press", "up Down", "up Up", "C?"], bench.Keys);
    }

    [Fact]
    public void A_models_number_that_is_a_small_letter_is_not_taken_for_a_release()
    {
        var module = new EmulatedMatrixOrbital(Orbital) { Answer = [(byte)'s'] };
        using var bench = Bench.Of(module, new SerialBus("tty").Map("b", Key.Up));
        bench.Show("keys");
        module.Send((byte)'B');

        Assert.Equal(["up Press"], bench.Keys);
    }

    [Fact]
    public void Adafruits_banner_is_not_taken_for_an_answer()
    {
        var module = new EmulatedMatrixOrbital(Orbital) { IsAdafruit = true, Answer = "USB/Serial LCD\r\n"u8.ToArray() };
        using var bench = Bench.Of(module);
        bench.Show("sized");

        Assert.True(module.IsSized);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Repair_and_switching_the_light_write_no_EEPROM(bool isAdafruit)
    {
        var module = new EmulatedMatrixOrbital(Orbital with { Contrast = 70 }) { IsAdafruit = isAdafruit };
        var red = new Light(60) { Color = Color.Red };
        using var bench = Bench.Of(module);
        bench.Show(red, "sixteen cells in", "both of its rows");
        var writes = module.EepromWrites;
        for (var round = 0; round < 50; round++)
        {
            bench.Show(round % 2 == 0 ? Light.Off : red, "sixteen cells in", "both of its rows");
            bench.Run(Bench.Interval);
            Assert.Equal(round % 2 == 0 ? 0 : 60, bench.Glass.Light.Level);
        }

        bench.Glass.Shows("sixteen cells in", "both of its rows");
        Assert.Equal((writes, isAdafruit ? red : new Light(60)), (module.EepromWrites, bench.Glass.Light));
    }

    [Fact]
    public void A_module_that_names_its_model_is_sent_no_colour()
    {
        using var bench = Bench.Of(Orbital);
        bench.Show(Light.On with { Color = Color.Red }, "alert");

        bench.Glass.Shows("alert");
        Assert.Empty(bench.Board.Module.Violations);
    }

    [Fact]
    public void A_module_that_cannot_be_heard_prints_no_colour_over_the_text()
    {
        using var bench = Bench.Of(new EmulatedMatrixOrbital(Orbital) { Answer = [] });
        bench.Show("two wires");
        bench.Glass.Shows("two wires");

        bench.Board.OnTransfer = () => bench.Glass.Shows("two wires");
        bench.Run(2 * Bench.Interval);
    }

    [Fact]
    public void Adafruits_backpack_is_rid_of_a_colour_that_it_saved()
    {
        using var bench = Bench.Of(new EmulatedMatrixOrbital(Orbital) { IsAdafruit = true });
        bench.Show(Light.On with { Color = Color.Red }, "before");
        bench.Link.Dispose();
        bench.Show("after");

        Assert.Equal(Light.On, bench.Glass.Light);
    }

    [Fact]
    public void A_fade_is_saved_as_its_first_step_and_its_last()
    {
        var module = new EmulatedMatrixOrbital(Orbital);
        using var bench = Bench.Of(module);
        bench.Show("fade");
        bench.Run(Seconds(5));
        var writes = module.EepromWrites;
        for (var level = 99; level >= 20; level--)
        {
            bench.Show(new Light(level), "fade");
            bench.Run(Ms(200));
        }

        bench.Run(2 * Bench.Interval);
        Assert.Equal((writes + 2, 20), (module.EepromWrites, bench.Glass.Light.Level));
    }

    [Fact]
    public void The_last_step_of_a_fade_does_not_wait_for_repair()
    {
        using var bench = WithoutRepair(new EmulatedMatrixOrbital(Orbital));
        bench.Show("fade");
        bench.Run(Seconds(5));
        bench.Show(new Light(20), "fade");
        bench.Show(new Light(80), "fade");
        bench.Run(Seconds(1));
        Assert.Equal(20, bench.Glass.Light.Level);

        bench.Run(Seconds(2));
        Assert.Equal(80, bench.Glass.Light.Level);
        Assert.Null(bench.Link.Maintain());
    }

    [Fact]
    public void A_step_that_was_put_off_does_not_light_a_dark_panel()
    {
        using var bench = WithoutRepair(new EmulatedMatrixOrbital(Orbital));
        bench.Show("fade");
        bench.Show(new Light(20), "fade");
        bench.Show(Light.Off, "fade");
        bench.Run(Seconds(5));

        Assert.Equal(0, bench.Glass.Light.Level);
        Assert.Null(bench.Link.Maintain());
    }

    [Fact]
    public void A_lost_release_does_not_wait_for_repair()
    {
        var module = new EmulatedCrystalfontz(DisplayModel.Cfa635);
        using var bench = WithoutRepair(module);
        bench.Show("keys");
        module.Press("up", isDown: true);
        bench.Run(Seconds(9));
        Assert.Equal(["up Down"], bench.Keys);

        bench.Run(Seconds(2));
        Assert.Equal(["up Down", "up Up"], bench.Keys);
    }

    [Fact]
    public void A_level_that_never_rests_is_saved_once_an_hour_and_can_still_be_raised()
    {
        var saved = new EepromWriteLimiter();
        var sent = Enumerable.Range(0, 8640).Select(step => saved.Choose(new(20 + step % 2), Seconds(10 * step))).ToList();

        Assert.InRange(sent.Zip(sent.Skip(1)).Count(pair => pair.First != pair.Second), 24, 54);
        Assert.Equal(Light.On, saved.Choose(Light.On, Seconds(86_400)));
    }

    [Fact]
    public void Its_escape_code_is_never_sent_as_text()
    {
        using var bench = Bench.Of(Orbital with { Rom = Rom.A02 });
        bench.Show("þX stays");

        bench.Glass.Shows("?X stays");
    }

    private static Bench WithoutRepair(EmulatedModule module)
    {
        var bus = DefaultBus.For(module.Model);
        var bench = new Bench(bus, new EmulatedBoard(bus, module), new(Interval: null));
        bench.Board.Sleep(TimeSpan.FromMinutes(1));
        return bench;
    }
}
