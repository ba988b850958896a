using System.Device.Gpio;
using System.Device.I2c;
using System.Device.Spi;
using System.Drawing;
using Microsoft.Extensions.Time.Testing;
using static CharConsole.Tests.Make;

namespace CharConsole.Tests.Devices;

public sealed class LightTests : IDisposable
{
    private static readonly Light HalfOrange = new(50) { Color = Color.FromArgb(255, 128, 0) };

    private readonly FakeTimeProvider _time = new();
    private readonly RecordedLog _log = new();
    private readonly RegisterBoard _chip = new();
    private readonly Folder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void A_PCA9633_is_woken_and_set_and_repair_restores_it_after_a_power_cut()
    {
        using var link = Link(new Pca9633Light());
        link.Show(HalfOrange);
        Assert.Equal(("/dev/i2c-3 62", "00=00 01=00 04=80 03=40 02=00 08=AA"), (_chip.Opened, _chip.Take()));

        link.Show(HalfOrange);
        Assert.Equal((Seconds(5), ""), (link.Maintain(), _chip.Take()));
        _time.Advance(Seconds(5));
        link.Maintain();

        Assert.Equal("00=00 01=00 04=80 03=40 02=00 08=AA", _chip.Take());
    }

    [Fact]
    public void A_Grove_5_is_reset_once_and_its_dark_channels_are_switched_off()
    {
        using var link = Link(new Grove5Light());

        link.Show(HalfOrange);
        link.Show(Light.Off);

        Assert.Equal("00=07 06=80 07=40 08=00 04=05 06=00 07=00 08=00 04=00", _chip.Take());
    }

    [Fact]
    public void A_light_that_is_absent_is_logged_once_and_gets_the_latest_level_when_it_comes()
    {
        _chip.IsAbsent = true;
        using var link = Link(new Pca9633Light(0x60));
        link.Show(Light.On);
        link.Show(new(1));
        _time.Advance(link.Maintain().Value);
        link.Maintain();
        Assert.StartsWith("nothing answers", link.Fault);

        _chip.IsAbsent = false;
        _time.Advance(Seconds(1));
        link.Maintain();

        Assert.Equal((null, "00=00 01=00 04=03 03=03 02=03 08=AA"), (link.Fault, _chip.Take()));
        Assert.Equal(2, _log.Lines.Length);
    }

    [Theory]
    [InlineData("255", 50, "128")]
    [InlineData("1", 1, "1")]
    [InlineData("1", 0, "0")]
    public void A_kernel_LED_gets_its_share_and_one_that_cannot_dim_is_on_above_0(string most, int level, string brightness)
    {
        Files($"max_brightness={most}", "brightness=7", "bl_power=4");
        using var link = Link(new KernelLight(_folder[""]));

        link.Show(new(level));

        Assert.Equal($"{brightness} 0", Read("brightness", "bl_power"));
    }

    [Fact]
    public void A_multicolour_LED_takes_its_colours_in_its_own_order()
    {
        Files("max_brightness=255", "brightness=0", "multi_index=green blue red", "multi_intensity=0 0 0");
        using var link = Link(new KernelLight(_folder[""]));

        link.Show(HalfOrange);

        Assert.Equal("128 0 255 128", Read("multi_intensity", "brightness"));
    }

    [Fact]
    public void A_PWM_channel_is_exported_and_then_set_once_it_is_there()
    {
        Files("export=");
        using var link = Link(new KernelLight(_folder["pwm1"]));
        link.Show(new(25));
        Assert.Equal("1", Read("export"));

        Directory.CreateDirectory(_folder["pwm1"]);
        Files("pwm1/period=0", "pwm1/duty_cycle=0", "pwm1/enable=0");
        _time.Advance(Seconds(1));
        link.Maintain();

        Assert.Equal("1000000 250000 1", Read("pwm1/period", "pwm1/duty_cycle", "pwm1/enable"));
    }

    [Fact]
    public void A_folder_that_is_no_light_is_named_and_left_empty()
    {
        using var link = Link(new KernelLight(_folder[""]));

        link.Show(Light.On);

        Assert.StartsWith("there is no LED, backlight or PWM channel there", link.Fault);
        Assert.Empty(Directory.GetFileSystemEntries(_folder[""]));
    }

    [Theory]
    [InlineData(0xFF0000, 0b001)]
    [InlineData(0x008000, 0b010)]
    [InlineData(0xFFA500, 0b011)]
    [InlineData(0x2020FF, 0b100)]
    [InlineData(0xFFFFFF, 0b111)]
    public void The_plate_shows_the_nearest_of_its_seven_colours(int rgb, int blueGreenRed) =>
        Assert.Equal(blueGreenRed << 6, new Mcp23017Bus().Pins.LitBy(Color.FromArgb(rgb)));

    [Theory]
    [InlineData("gpio4")]
    [InlineData("mcp23017")]
    public void A_light_that_must_be_out_never_flashes_as_the_display_starts(string wiring)
    {
        var bus = Wirings.All[wiring];
        var board = new EmulatedBoard(new(DisplayModel.Lcd1602), bus);
        var flashes = 0;
        board.OnTransfer = () => flashes += board.Snapshot().Backlight ? 1 : 0;
        using var link = new DisplayLink(DisplayModel.Lcd1602, bus, new(null), board, _time, _log);
        var frame = Frame(DisplayModel.Lcd1602, "night");
        frame.Light = Light.Off;

        link.Show(frame);

        board.Snapshot().Shows("night");
        Assert.Equal(0, flashes);
    }

    private LightLink Link(LightDevice device) => new(device, new Aip31068Bus { Device = "/dev/i2c-3" }, Seconds(10), _chip, _time, _log);

    private void Files(params string[] files) =>
        Array.ForEach(files, file => File.WriteAllText(_folder[file.Split('=')[0]], file.Split('=')[1] + "\n"));

    private string Read(params string[] names) => string.Join(' ', names.Select(name => File.ReadAllText(_folder[name]).Trim()));

    private sealed class RegisterBoard : IBoard
    {
        private readonly List<string> _writes = [];

        public bool IsAbsent { get; set; }

        public string Opened { get; private set; }

        public TimeSpan Now => default;

        public string Take()
        {
            var writes = string.Join(' ', _writes);
            _writes.Clear();
            return writes;
        }

        public void Sleep(TimeSpan time)
        {
        }

        public I2cDevice OpenI2c(string device, int address)
        {
            Opened = $"{device} {address:X2}";
            return new Device(this);
        }

        public int? I2cSpeed(string device) => null;

        public SpiDevice OpenSpi(string device, SpiMode mode, int speed) => throw new NotSupportedException();

        public GpioController OpenGpio(string chip) => throw new NotSupportedException();

        public IDisposable Claim(IDeviceLocation bus) => null;

        private sealed class Device(RegisterBoard chip) : I2cDevice
        {
            public override I2cConnectionSettings ConnectionSettings => new(1, 1);

            public override void Write(ReadOnlySpan<byte> buffer) =>
                chip._writes.Add(chip.IsAbsent ? throw new IOException("Error 121 on I2C") : $"{buffer[0]:X2}={buffer[1]:X2}");

            public override void Read(Span<byte> buffer) => throw new NotSupportedException();

            public override void WriteRead(ReadOnlySpan<byte> writeBuffer, Span<byte> readBuffer) => throw new NotSupportedException();
        }
    }
}
