using CharConsole.Devices;
using CharConsole.Devices.Boards;
using CharConsole.Devices.Lights;
using CharConsole.Devices.Linux;
using CharConsole.Service.Logging;
using Microsoft.Extensions.Logging;

namespace CharConsole.Service.Io;

/// <summary>A panel's display and inputs, while they are in use.</summary>
internal sealed class Hardware : IDisposable
{
    /// <summary>Starts their threads, which do the opening, so it never waits.</summary>
    /// <param name="options">What there is.</param>
    /// <param name="bus">What <see cref="Find"/> gave.</param>
    /// <param name="board">The computer's buses.</param>
    /// <param name="takeKey">Given each key's event, on its input's thread.</param>
    /// <param name="presenceChanged">Called on the bus's thread when the display is lost or found.</param>
    /// <param name="time">The clock.</param>
    /// <param name="log">The panel's log.</param>
    public Hardware(
        HardwareOptions options, Bus bus, IBoard board, Action<KeyEvent> takeKey, Action presenceChanged, TimeProvider time, ILogger log)
    {
        Log.Driving(log, options.Model, bus);
        var displayChip = (bus as DirectBus)?.GpioChip;
        var link = new DisplayLink(options.Model, bus, options.Repair, board, time, log) { MakeReporter = MakeReporter };
        var light = options.LightDevice is { } device ? new LightLink(device, bus, options.Repair.Interval, board, time, log) : null;
        Display = new(link, light, options.Model, time, presenceChanged);
        Inputs = new([.. options.Inputs.SelectMany(input => input.Parts)], displayChip, MakeReporter, time, log);

        KeyReporter MakeReporter() => new(takeKey, time)
        {
            Board = board,
            DisplayChip = displayChip,
            Unmapped = key => UnmappedKey = key,
        };
    }

    public BusThread Display { get; }

    public InputThreads Inputs { get; }

    /// <summary>The last key of an input that stood for none of the panel's.</summary>
    public string? UnmappedKey { get; private set; }

    /// <summary>The bus to drive; null if the panel is not to use hardware. It may open a device, and so may never return.</summary>
    /// <exception cref="DisplayInUseException">Another process has the display.</exception>
    public static Bus? Find(HardwareOptions options, Computer computer, ILogger log)
    {
        if (options.Output == PanelOutput.Auto && WhyUnusable(options.Wiring, computer) is { } reason)
        {
            Log.NoHardware(log, reason);
            return null;
        }

        if (options is not { Output: not PanelOutput.Preview, Wiring: { } bus })
        {
            return null;
        }

        // Only to refuse a second process at once. The link takes its own claim whenever it connects.
        if (!options.WaitsIfInUse)
        {
            computer.Board.Claim(bus)?.Dispose();
        }

        return bus;
    }

    public void Dispose()
    {
        Inputs.Cancel();
        Display.Dispose();
        Inputs.Dispose();
    }

    private static string? WhyUnusable(Bus? bus, Computer computer)
    {
        if (bus is null)
        {
            return "the panel names no bus";
        }

        if (!computer.IsEmbedded && !bus.NamesDevice)
        {
            return "this is not a board such as a Raspberry Pi, and the panel does not name its device or chip";
        }

        try
        {
            bus.CheckDevice(computer.Board);
            return null;
        }
        catch (Exception error)
        {
            return DeviceErrors.Explain(error, bus);
        }
    }
}
