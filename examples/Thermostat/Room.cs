namespace Thermostat;

/// <summary>A sensor and a relay.</summary>
public interface IRoom
{
    double Temperature { get; }

    void SetHeater(bool heats);
}

/// <summary>Warms or cools a little each time that it is told to, so that the example runs anywhere.</summary>
public sealed class PretendRoom : IRoom
{
    public double Temperature { get; private set; } = 18;

    public void SetHeater(bool heats) => Temperature += heats ? 0.1 : -0.05;
}
