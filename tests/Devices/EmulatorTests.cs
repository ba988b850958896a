using static CharConsole.Tests.Make;

namespace CharConsole.Tests.Devices;

/// <summary>Every other test trusts the emulator to object, so these show that it does.</summary>
public sealed class EmulatorTests
{
    private const byte Rs = 0x01;
    private const byte E = 0x04;

    private static List<string> Violations(double afterMs, int speed, params byte[] states)
    {
        var board = new EmulatedBoard(new(DisplayModel.Lcd1602), new Pcf8574Bus { Speed = speed });
        var port = board.OpenI2c("", 0x27);
        board.Sleep(Ms(afterMs));
        port.Write([0xFF & ~E, 0]);
        port.Write(states);
        return board.Chip.Violations;
    }

    [Fact]
    public void A_proper_strobe_is_no_violation() => Assert.Empty(Violations(50, 100_000, Rs, 0x40 | Rs | E, 0x40 | Rs));

    [Fact]
    public void A_write_before_power_up_is_a_violation() =>
        Assert.Equal(["write before power-up"], Violations(0, 100_000, 0x30 | E, 0x30));

    [Fact]
    public void A_write_while_busy_is_a_violation() =>
        Assert.Equal(["write while busy"], Violations(50, 1_000_000, 0x30 | E, 0x30, 0x30 | E, 0x30));

    [Fact]
    public void Rs_changing_as_E_rises_is_a_violation() =>
        Assert.Equal(["RS or R/W changed as E rose"], Violations(50, 100_000, Rs | E, Rs));

    [Fact]
    public void Data_changing_as_E_falls_is_a_violation() =>
        Assert.Equal(["data or RS changed as E fell"], Violations(50, 100_000, 0x30 | E, 0x20));

    [Fact]
    public void A_run_of_zero_nibbles_in_an_OLEDs_data_is_a_violation()
    {
        using var bench = new Bench(new(DisplayModel.Smr1602A), new Pcf8574Bus());
        bench.Show();
        for (var nibble = 0; nibble < 5; nibble++)
        {
            bench.Noise(Register.Data, 0);
        }

        Assert.Equal(["five zero nibbles in data"], bench.Chip.Violations);
    }

    [Fact]
    public void Waits_that_are_too_short_for_a_slow_part_are_caught()
    {
        var hasty = DisplayModel.Lcd1602 with { WriteTime = TimeSpan.FromMicroseconds(41), ClearTime = Ms(1.6) };
        foreach (var (kilohertz, violates) in new[] { (270, false), (100, true) })
        {
            var display = new EmulatedDisplay(new EmulatedChip(hasty, kilohertz: kilohertz), Wirings.All["gpio4"]);
            display.Show(Frame(hasty, "Hello"));
            Assert.Equal(violates, display.Board.Chip.Violations.Count > 0);
        }
    }
}
