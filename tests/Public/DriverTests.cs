using Microsoft.Extensions.Configuration;

namespace CharConsole.Tests;

public sealed class DriverTests
{
    [Fact]
    public void Binding_configuration_to_one_panel_changes_no_other()
    {
        var settings = new Dictionary<string, string?>
        {
            ["Display:Rom"] = "A02",
            ["Bus:Pins:Backlight"] = "1",
        };
        var options = new PanelOptions { Bus = new Pcf8574Bus { Pins = ParallelPins.Mjkdz } };

        new ConfigurationBuilder().AddInMemoryCollection(settings).Build().Bind(options);

        Assert.Equal(Rom.A02, options.Display.Rom);
        Assert.Equal(Rom.A00, DisplayModel.Lcd1602.Rom);
        Assert.Equal(Rom.A00, new PanelOptions().Display.Rom);
        Assert.Equal(7, ParallelPins.Mjkdz.Backlight);
    }

    [Fact]
    public void A_disposed_driver_refuses_to_write()
    {
        var pictures = new List<string>();
        var lcd = DisplayDriver.Emulate(DisplayModel.Lcd1602, rows => pictures.Add(rows[0].TrimEnd()));
        lcd.Print("before");
        lcd.Dispose();
        lcd.Dispose();

        Assert.Throws<ObjectDisposedException>(() => lcd.Print("after"));
        Assert.Throws<ObjectDisposedException>(lcd.Clear);
        Assert.Throws<ObjectDisposedException>(() => lcd.SetBacklight(false));
        Assert.Throws<ObjectDisposedException>(() => lcd.ReadStatus());
        Assert.Equal(["before"], pictures);
    }
}
