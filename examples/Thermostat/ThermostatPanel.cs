using CharConsole;

namespace Thermostat;

/// <summary>The panel, apart from the host so that tests can run it too.</summary>
public static class ThermostatPanel
{
    public static void Describe(PanelOptions panel, Heating heating)
    {
        panel.Display = DisplayModel.Nhd0420Az;
        panel.Bus = new GpioBus(new(rs: 25, e: 24, data: [23, 17, 18, 22]));
        panel.Inputs = [new Knob(a: 20, b: 21, press: 16)];
        panel.Screens = [new Screen(
            new Row(
                new BigDigits(() => $"{heating.Temperature:F1}°"),
                new Stack(
                    new Text(Icons.Flame) { Align = Align.Right, When = () => heating.IsHeating },
                    new Text(() => heating.IsEnabled ? $"→{heating.Target:F1}" : "off") { Align = Align.Right })),
            "",
            new Dial(heating))];
        panel.Alerts = [new Alert(() => heating.Temperature < 5, $"{Icons.Snow} Frost", "Check the heater")];
        panel.Menu = new Menu(
            new NumberItem<double>("Target", () => heating.Target, value => heating.Target = value)
            {
                Min = 5,
                Max = 30,
                Step = 0.5,
                Unit = "°C",
            },
            new ToggleItem("Heating", () => heating.IsEnabled, value => heating.IsEnabled = value));
    }
}
