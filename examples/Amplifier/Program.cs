using CharConsole;
using Microsoft.Extensions.Hosting;

var builder = Host.CreateApplicationBuilder(args);
builder.Services.AddCharConsole(panel =>
{
    panel.Name = "amplifier";
    panel.Bus = new Pcf8574Bus(0x27);
    panel.Inputs = [new Knob(a: 20, b: 21, press: 16)];
    var volume = panel.AddSetting("volume", 40, new() { Min = 0, Max = 100, Step = 5, IsSaved = true, Apply = SendVolumeAsync });
    var heatSink = panel.AddSource("heat_sink", ReadSensorAsync, every: TimeSpan.FromSeconds(5));
    panel.Screens = [new Screen(new Row("Volume ", () => $"{volume.Value}"), new Row("Heat ", () => $"{heatSink.Value:0.0}°C"))];
    panel.Menu = new Menu(new NumberItem<int>("Volume", volume), new ValueItem("IP", () => panel.System.Address));
}).WithControlSocket().WithPreview();
await builder.Build().RunAsync();

// These two only take as long as real devices would, so that the example runs anywhere.
static Task SendVolumeAsync(int volume, CancellationToken stop) => Task.Delay(300, stop);

static async Task<double> ReadSensorAsync(CancellationToken stop)
{
    await Task.Delay(750, stop);
    return 38.5;
}
