using Microsoft.Extensions.Time.Testing;

namespace CharConsole.Tests;

/// <summary>A display link on an emulated board, with the bus thread's part played by the test.</summary>
internal sealed class Bench : IDisposable
{
    private readonly FakeTimeProvider _time = new();

    public Bench(EmulatedChip chip, Bus bus, RepairPolicy policy = null, Bus reallyWired = null)
        : this(bus, new EmulatedBoard(chip, reallyWired ?? bus), policy)
    {
    }

    public Bench(Bus bus, EmulatedBoard board, RepairPolicy policy = null)
    {
        Board = board;
        Link = new((DisplayModel)board.Module.Model, bus, policy ?? new(Interval), Board, _time, Log)
        {
            MakeReporter = () => new(key => Keys.Add($"{key.Key} {key.Motion}"), _time) { Unmapped = name => Keys.Add($"{name}?") },
        };
    }

    public static TimeSpan Interval => TimeSpan.FromSeconds(10);

    public EmulatedBoard Board { get; }

    public DisplayLink Link { get; }

    public RecordedLog Log { get; } = new();

    /// <summary>What the module's own keys did, such as "up Down".</summary>
    public List<string> Keys { get; } = [];

    public EmulatedChip Chip => Board.Chip;

    public Glass Glass => Board.Snapshot();

    /// <summary>A module that has had power for a while, on its usual bus unless another is given.</summary>
    public static Bench Of(EmulatedModule module, Bus bus = null)
    {
        bus ??= DefaultBus.For(module.Model);
        var bench = new Bench(bus, new EmulatedBoard(bus, module));
        bench.Board.Sleep(TimeSpan.FromMinutes(1));
        return bench;
    }

    public static Bench Of(DisplayModel model, Bus bus = null) => Of(model.Chip.CreateEmulator(model), bus);

    public void Show(params string[] rows) => Show(Light.On, rows);

    public void Show(Light light, params string[] rows)
    {
        var frame = Make.Frame(Board.Module.Model, rows);
        frame.Light = light;
        Link.Show(frame);
    }

    /// <summary>Lets time pass, of which the bus takes its share.</summary>
    public void Run(TimeSpan time)
    {
        for (var end = Board.Now + time; Board.Now < end;)
        {
            var began = Board.Now;
            var wait = Link.Maintain();
            Board.Sleep(wait < end - Board.Now ? wait.Value : end > Board.Now ? end - Board.Now : default);
            _time.Advance(Board.Now - began);
        }
    }

    /// <summary>One strobe that the host never made.</summary>
    public void Noise(Register register, byte bits)
    {
        Board.Sleep(TimeSpan.FromMilliseconds(10));
        ((EmulatedParallelPort)Board.Port).Strobe(register, bits, Board.Now);
        Board.Sleep(TimeSpan.FromMilliseconds(10));
    }

    /// <summary>Whole bytes that the host never sent.</summary>
    public void Stray(Register register, params byte[] values)
    {
        Array.ForEach(values, value => Chip.Execute(new(register, value), Board.Now));
        Board.Sleep(TimeSpan.FromMilliseconds(10));
    }

    public List<Write> Record()
    {
        var writes = new List<Write>();
        Chip.Written += writes.Add;
        return writes;
    }

    public void Dispose() => Link.Dispose();
}
