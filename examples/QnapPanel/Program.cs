using CharConsole;
using Microsoft.Extensions.Hosting;
using QnapPanel;

// On a QNAP, give it /dev/ttyS1. Without a port it only previews, since another computer's may have anything on it.
using var line = new A125Line(args is [var device] ? device : "/dev/ttyS1");
var builder = Host.CreateApplicationBuilder();
builder.Services.AddCharConsole(panel =>
{
    panel.Output = args is [] ? PanelOutput.Preview : PanelOutput.Hardware;
    panel.CustomDisplay = new A125Display(line);
    panel.Inputs = [new A125Keys(line)];
    panel.Screens =
    [
        new Screen("QNAP", new Row("Up ", () => $"{Environment.TickCount64 / 60_000} min")),
        new Screen("Disk", new Bar(() => 100 - 100.0 * new DriveInfo("/").TotalFreeSpace / new DriveInfo("/").TotalSize)),
    ];
    panel.Menu = new Menu(new ValueItem("Host", Environment.MachineName));
}).WithPreview();
await builder.Build().RunAsync();
