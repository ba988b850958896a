using CharConsole;
using Xunit;

namespace Thermostat.Tests;

public sealed class ThermostatTests
{
    private readonly FakeRoom _room = new() { Temperature = 17.0 };
    private readonly TestPanel _panel;
    private Heating _heating = null!;

    public ThermostatTests() => _panel = new((options, test) => ThermostatPanel.Describe(options, _heating = new(_room, test.Panel)));

    [Fact]
    public void A_cold_room_shows_a_flame_and_a_pointer_left_of_the_target()
    {
        _heating.Regulate();
        Assert.Equal(
            [
                "▀█  ▀▀█ █▀█°       🔥",
                "▂█▂   █▂█▂█    →21.0",
                "                    ",
                "--▒-------+---------",
            ],
            _panel.Rows);
    }

    [Fact]
    public void The_knob_sets_the_target()
    {
        _panel.Press(Key.Enter, Key.Enter, Key.Clockwise, Key.Clockwise, Key.Enter);
        Assert.Equal(">Target       22.0°C", _panel.Rows[0]);
        Assert.Equal(22, _heating.Target);
    }

    [Fact]
    public void Reaching_the_target_is_announced_for_two_seconds()
    {
        _heating.Regulate();
        _room.Temperature = 21;
        _heating.Regulate();
        Assert.Equal("    Warm enough     ", _panel.Rows[1]);
        _panel.Advance(TimeSpan.FromSeconds(2));
        Assert.Equal("----------▒---------", _panel.Rows[3]);
    }

    private sealed class FakeRoom : IRoom
    {
        public double Temperature { get; set; }

        public void SetHeater(bool heats)
        {
        }
    }
}
