using CharConsole;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Thermostat;

var builder = Host.CreateApplicationBuilder(args);
builder.Services.AddSingleton<IRoom, PretendRoom>().AddSingleton<Heating>().AddHostedService<HeatingService>();
builder.Services.AddCharConsole((panel, services) => ThermostatPanel.Describe(panel, services.GetRequiredService<Heating>())).WithPreview();
await builder.Build().RunAsync();
