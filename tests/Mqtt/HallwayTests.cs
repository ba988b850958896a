namespace CharConsole.Tests.Mqtt;

/// <summary>The example, with Zigbee2MQTT played by the test.</summary>
public sealed class HallwayTests : IDisposable
{
    private readonly HousePanel _house = new();

    public HallwayTests() => Broker.Start();

    private TestBroker Broker => _house.Broker;

    public void Dispose() => _house.Dispose();

    [Fact]
    public void The_knob_starts_from_the_thermostat_and_the_bell_rings()
    {
        Run();
        _house.Shows("Thu 31 Jan     09:41", "Garden          --°C", "Hall            --°C", "🔥 Heat to       --°C");
        Broker.Publish("zigbee2mqtt/garden", """{"temperature":4}""");
        Broker.Publish("zigbee2mqtt/thermostat", """{"local_temperature":19.4,"occupied_heating_setpoint":18}""");
        Broker.Retains("charconsole/hall/value/target", "18.0");
        _house.Press("clockwise,lamp");
        Broker.Hears("zigbee2mqtt/thermostat/set", """{"occupied_heating_setpoint":18.5}""");
        Broker.Hears("zigbee2mqtt/lamp/set", """{"state":"TOGGLE"}""");
        _house.Shows("Thu 31 Jan     09:41", "Garden         4.0°C", "Hall          19.4°C", "🔥 Heat to     18.5°C");

        Broker.Publish("zigbee2mqtt/doorbell", """{"action":"single"}""");
        _house.Shows("", "    🔔 Front door");
    }

    [Fact]
    public void A_thermostat_that_has_not_obeyed_is_believed_once_it_has_had_the_time()
    {
        const string Report = """{"local_temperature":19.5,"occupied_heating_setpoint":18}""";
        Run();
        Broker.Publish("zigbee2mqtt/thermostat", """{"local_temperature":19.4,"occupied_heating_setpoint":18}""");
        Broker.Retains("charconsole/hall/value/target", "18.0");
        _house.Press("clockwise");
        Broker.Retains("charconsole/hall/value/target", "18.5");
        Eventually.True(() => _house.IsHeld("target"));
        Broker.Publish("zigbee2mqtt/thermostat", Report);
        _house.Shows("Thu 31 Jan     09:41", "Garden          --°C", "Hall          19.5°C", "🔥 Heat to     18.5°C");

        _house.Panel.Advance(TimeSpan.FromSeconds(5));
        Broker.Publish("zigbee2mqtt/thermostat", Report);
        Broker.Retains("charconsole/hall/value/target", "18.0");
        _house.Shows("Thu 31 Jan     09:41", "Garden          --°C", "Hall          19.5°C", "🔥 Heat to     18.0°C");
    }

    [Fact]
    public void The_default_is_not_published_as_the_thermostats_own()
    {
        Run();
        Broker.Publish("zigbee2mqtt/thermostat", """{"occupied_heating_setpoint":18}""");
        Broker.Hears("charconsole/hall/value/target", "", "18.0");
    }

    [Fact]
    public void A_thermostat_that_has_yet_to_report_can_be_set_to_the_default()
    {
        Run();
        Broker.Publish("charconsole/hall/value/target/set", "20");
        Broker.Hears("zigbee2mqtt/thermostat/set", """{"occupied_heating_setpoint":20.0}""");
    }

    [Fact]
    public void Each_room_that_reports_is_in_the_menu()
    {
        Run();
        Broker.Publish("zigbee2mqtt/rooms/Loft", """{"temperature":17}""");
        Broker.Publish("zigbee2mqtt/rooms/Kitchen", """{"temperature":20.1}""");
        Broker.Publish("zigbee2mqtt/rooms/Shed", """{"battery":20}""");
        _house.Press("enter,enter");
        string[] lines = ["Kitchen      20.1°C", "Loft         17.0°C", "Shed           --°C"];
        Eventually.True(() => lines.All(_house.Panel.Shown().Contains));
    }

    private void Run()
    {
        var example = File.ReadAllText(Folder.InRepository("examples/panels/hallway.toml"));
        _house.Run(example.Replace("hub.local", $"127.0.0.1:{Broker.Port}").Replace("{ env = \"MQTT_PASSWORD\" }", "'word'"));
        Broker.Retains("charconsole/hall/status", "online");
    }
}
