namespace CharConsole.Benchmarks;

/// <summary>A busy computer's figures, as seeded random walks.</summary>
internal sealed class Readings
{
    private readonly Random _random = new(1);

    public double Cpu { get; private set; } = 35;

    public double Memory { get; private set; } = 60;

    public double Temperature { get; private set; } = 52;

    public double Network { get; private set; } = 400;

    public void Step()
    {
        Cpu = Walk(Cpu, 12, 0, 100);
        Memory = Walk(Memory, 1, 0, 100);
        Temperature = Walk(Temperature, 0.5, 35, 85);
        Network = Walk(Network, 150, 0, 999);
    }

    private double Walk(double value, double stride, double min, double max) =>
        Math.Clamp(value + (2 * _random.NextDouble() - 1) * stride, min, max);
}
