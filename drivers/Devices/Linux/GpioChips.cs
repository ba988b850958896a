using System.Device.Gpio;
using System.Device.Gpio.Drivers;
using System.Runtime.InteropServices;

namespace CharConsole.Devices.Linux;

/// <summary>Finds a GPIO chip, and opens it with either libgpiod. The stock choice fails on a Pi 5 with libgpiod 2.</summary>
internal static class GpioChips
{
    public const string MissingLibraryHint = "libgpiod is missing; install it (sudo apt install gpiod)";

    private const string Prefix = "gpiochip";

    // The header of a Pi 5, of a Pi 4, and of all before. A Pi 5's chip number has changed between kernels.
    private static readonly string[] HeaderLabels = ["pinctrl-rp1", "pinctrl-bcm2711", "pinctrl-bcm2835"];

    /// <summary>The major version of libgpiod, or null if there is none.</summary>
    public static int? Library { get => field ??= Has("libgpiod.so.3") ? 2 : Has("libgpiod.so.2") ? 1 : null; }

    public static GpioController Open(string? name)
    {
        var chip = Find(name).Id;
        return Library switch
        {
            2 => new(new LibGpiodV2Driver(chip)),
            1 => new(new LibGpiodDriver(chip)),
            _ => throw new IOException(MissingLibraryHint),
        };
    }

    /// <summary>A chip that is named by its path needs no permission for the others.</summary>
    public static GpioChipInfo Find(string? name) =>
        name is ['/', ..] && File.Exists(name) ? Describe(name) : Choose(List(), name);

    public static IList<GpioChipInfo> List()
    {
        // A Pi 5 has its header under two names.
        var chips = Directory.GetFiles("/dev", $"{Prefix}*").Select(Describe).DistinctBy(chip => chip.Id).OrderBy(chip => chip.Id).ToList();
        return chips is [] ? throw new IOException("this computer has no GPIO chip (/dev/gpiochip*)") : chips;
    }

    public static GpioChipInfo Choose(IList<GpioChipInfo> chips, string? name)
    {
        var chip = name is null
            ? HeaderLabels.SelectMany(label => chips.Where(chip => chip.Label == label)).FirstOrDefault()
            ?? (chips is [var only] ? only : null)
            : chips.FirstOrDefault(chip => name == chip.Label || name == chip.Name || name == $"/dev/{chip.Name}" || name == $"{chip.Id}");
        return chip ?? throw new IOException(
            $"{(name is null ? "no GPIO chip is a Raspberry Pi's header" : $"there is no GPIO chip {name}")}; "
            + $"set chip to one of {string.Join(", ", chips.Select(chip => $"{chip.Name} ({chip.Label})"))}");
    }

    private static GpioChipInfo Describe(string path)
    {
        using var chip = new GpioChipFile(path);
        return new(int.Parse(chip.Name.AsSpan(Prefix.Length), null), chip.Name, chip.Label, chip.Lines);
    }

    private static bool Has(string library) => NativeLibrary.TryLoad(library, out _);
}
