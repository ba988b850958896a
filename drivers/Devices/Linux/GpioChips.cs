using System.Device.Gpio;
using System.Device.Gpio.Drivers;
using System.Runtime.InteropServices;

namespace CharConsole.Devices;

/// <summary>Opens a GPIO chip with whichever libgpiod is installed. The stock choice fails on a Pi 5 with libgpiod 2.</summary>
internal static class GpioChips
{
    // The header of a Pi 5, of a Pi 4, and of all before. A Pi 5's chip number has changed between kernels.
    private static readonly string[] HeaderLabels = ["pinctrl-rp1", "pinctrl-bcm2711", "pinctrl-bcm2835"];

    /// <summary>The major version of libgpiod, or null if there is none.</summary>
    public static int? Library { get => field ??= Has("libgpiod.so.3") ? 2 : Has("libgpiod.so.2") ? 1 : null; }

    public static GpioController Open(string? name)
    {
        var chip = Choose(List(), name);
        return new(Library == 2 ? new LibGpiodV2Driver(chip) : new LibGpiodDriver(chip));
    }

    public static IList<GpioChipInfo> List()
    {
        var files = Directory.GetFiles("/dev", "gpiochip*");
        if (files.Length == 0)
        {
            throw new IOException("this computer has no GPIO chip (/dev/gpiochip*)");
        }

        if (!files.All(DeviceFile.IsWritable))
        {
            throw new IOException(Advice.NoPermission(files.First(file => !DeviceFile.IsWritable(file)), "gpio"));
        }

        return Library switch
        {
            2 => LibGpiodV2Driver.GetAvailableChips(),
            1 => LibGpiodDriver.GetAvailableChips(),
            _ => throw new IOException("libgpiod is missing; install it (sudo apt install gpiod)"),
        };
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

    private static bool Has(string library) => NativeLibrary.TryLoad(library, out _);
}
