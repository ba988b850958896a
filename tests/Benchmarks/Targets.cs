namespace CharConsole.Benchmarks;

/// <summary>The limits that the figures must keep. One miss fails the run.</summary>
internal sealed class Targets
{
    private readonly Table _table = new("Targets", "Target", "Measured", "Result");

    public bool AllMet { get; private set; } = true;

    public void Check(string target, string measured, bool met)
    {
        _table.Add(target, measured, met ? "met" : "MISSED");
        AllMet &= met;
    }

    public void Print() => _table.Print();
}
