namespace CharConsole.Benchmarks;

/// <summary>A busy computer's figures, from fixed seeds.</summary>
internal sealed class Readings
{
    private readonly Random _random = new(1);
    private readonly Random _bursts = new(2);

    public double Cpu { get; private set; } = 35;

    public double Memory { get; private set; } = 60;

    public double Temperature { get; private set; } = 52;

    public double Network { get; private set; } = 400;

    /// <summary>A percentage with no memory of the last, so that a sparkline of it needs every shape.</summary>
    public double Disk { get; private set; }

    public void Step()
    {
        Cpu = Walk(Cpu, 12, 0, 100);
        Memory = Walk(Memory, 1, 0, 100);
        Temperature = Walk(Temperature, 0.5, 35, 85);
        Network = Walk(Network, 150, 0, 999);
        Disk = 100 * _bursts.NextDouble();
    }

    private double Walk(double value, double stride, double min, double max) =>
        Math.Clamp(value + (2 * _random.NextDouble() - 1) * stride, min, max);
}
