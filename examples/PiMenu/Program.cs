using System.Diagnostics;
using CharConsole;
using Microsoft.Extensions.Hosting;

var volume = 40;
var muted = false;
var builder = Host.CreateApplicationBuilder(args);
builder.Services.AddCharConsole(panel =>
{
    panel.Display = DisplayModel.Lcd1602;
    panel.Bus = new Pcf8574Bus(0x27);
    panel.Inputs = [new Knob(a: 20, b: 21, press: 16)];
    panel.Screens = [new Screen(
        new Row(Environment.MachineName, new Text(() => $" {DateTime.Now:HH:mm}") { Align = Align.Right }),
        new Row($"{Icons.Speaker} ", new Bar(() => muted ? 0 : volume)))];
    panel.Menu = new Menu(
        new NumberItem<int>("Volume", () => volume, value => volume = value) { Step = 5, Unit = "%" },
        new ToggleItem("Mute", () => muted, value => muted = value),
        new ActionItem("Flush disks", stop => Process.Start("sync").WaitForExitAsync(stop)) { Confirm = true });
}).WithPreview();
await builder.Build().RunAsync();
