using CharConsole.Devices.Boards;
using CharConsole.Devices.Linux;

namespace CharConsole.Cli.Commands;

/// <summary>Looks for displays on an I2C adapter, and sends them no byte. What answers cannot be told apart without that.</summary>
internal static class I2cScan
{
    private static readonly int[] Addresses = [.. Enumerable.Range(0x20, 8), .. Enumerable.Range(0x38, 8)];

    // Controllers with a port of their own, which need not acknowledge a read.
    private static readonly Dictionary<int, string> WriteOnly = new()
    {
        [0x3C] = "ssd1306, sh1106, us2066",
        [0x3D] = "ssd1306, sh1106, us2066",
        [0x3E] = "aip31068, st7032",
    };

    public static string Describe(IBoard board, string device)
    {
        var found = Addresses.Select(address => Describe(board, device, address)).OfType<string>().ToList();
        return (board.I2cSpeed(device) is { } speed ? $"{speed / 1000} kHz, " : "")
            + (found is [] ? "nothing answers at a display's addresses (0x20-0x27, 0x38-0x3F)" : $"answers at {string.Join(", ", found)}");
    }

    private static string? Describe(IBoard board, string device, int address)
    {
        var others = address == 0x20 ? "mcp23008, mcp23017" : WriteOnly.GetValueOrDefault(address);
        try
        {
            var isThere = (WriteOnly.ContainsKey(address) ? board.Probe(device, address) : null) ?? AnswersRead(board, device, address);
            return isThere ? $"0x{address:X2} ({(others is null ? "" : $"{others} or ")}pcf8574?)" : null;
        }
        catch (IOException error)
        {
            return error is AddressOwnedException ? $"0x{address:X2} (a kernel driver's)" : null;
        }
    }

    private static bool AnswersRead(IBoard board, string device, int address)
    {
        using var target = board.OpenI2c(device, address);
        target.ReadByte();
        return true;
    }
}
