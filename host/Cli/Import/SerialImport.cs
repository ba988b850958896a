using CharConsole.Config.Hardware;

namespace CharConsole.Cli.Import;

/// <summary>LCDd's MtxOrb and CFontzPacket drivers.</summary>
internal static class SerialImport
{
    // LCDd gives contrast and brightness in thousandths.
    private const int Full = 1000;
    private const int PerPercent = 10;

    // LCDd sets these unless told otherwise, so they are what the user has been looking at.
    private const int MatrixOrbitalContrast = 480;
    private const int CrystalfontzContrast = 560;

    public static void MatrixOrbital(IniSection driver, ImportedPanel panel)
    {
        var model = ModuleImport.Describe(ControllerChip.MatrixOrbital, driver.Take("Size"), panel);
        Port(driver, model, panel);
        if (IsFluorescent(driver.Take("Type")))
        {
            panel.NoteOmission(driver.Take("Type")!, "a VFD is driven as an LCD, so its brightness may not be set");
            driver.Skip("Contrast");
        }
        else
        {
            Contrast(driver, MatrixOrbitalContrast, panel);
        }

        if (driver.Take("hasAdjustableBacklight") is { Flag: false })
        {
            driver.Skip("Brightness", "OffBrightness");
        }
        else
        {
            Brightness(driver, panel);
        }

        KeyImport.Map(driver, panel);
        driver.Skip("keypad_test_mode");
    }

    public static void Crystalfontz(IniSection driver, ImportedPanel panel)
    {
        var part = driver.Take("Model");
        var name = $"cfa{part?.Text ?? "633"}";
        var model = ModelBinder.Models.GetValueOrDefault(name) ?? throw part!.Error("give 533, 631, 633 or 635");
        panel.Size = (model.Columns, model.Rows);
        if (driver.Take("Size") is { } size && ModuleImport.Size(size) != panel.Size)
        {
            throw size.Error($"a {name.ToUpperInvariant()} is {model.Columns}x{model.Rows}; correct Model or Size");
        }

        panel.Display.Add($"model = \"{name}\"");
        Port(driver, model, panel);
        Contrast(driver, CrystalfontzContrast, panel);
        Brightness(driver, panel);
        driver.Skip("USB", "Reboot");
        driver.SkipIf("OldFirmware", entry => entry.AsFlag == false);
    }

    private static bool IsFluorescent(IniEntry? type) => type?.Text.ToLowerInvariant() switch
    {
        null or "lcd" or "lkd" => false,
        "vfd" or "vkd" => true,
        _ => throw type.Error("give lcd, lkd, vfd or vkd"),
    };

    private static void Port(IniSection driver, DisplayModel model, ImportedPanel panel)
    {
        var device = ModuleImport.Device(driver.Take("Device"), "/dev/lcd");
        panel.Display.Add("bus = \"serial\"");
        panel.Display.Add($"device = {ImportedPanel.Quoted(device)}");
        if (driver.Take("Speed") is { } entry)
        {
            var speed = IniValue.Number(entry.Text) ?? throw entry.Error("give the baud, such as 19200");
            ModuleImport.Check(entry, new SerialBus(device) { Speed = speed }, model);
            panel.Display.Add($"speed = {speed}");
        }
    }

    private static void Contrast(IniSection driver, int byDefault, ImportedPanel panel)
    {
        var contrast = driver.Take("Contrast")?.Number(0, Full) ?? byDefault;
        panel.Display.Add($"contrast = {(contrast + PerPercent / 2) / PerPercent}");
    }

    private static void Brightness(IniSection driver, ImportedPanel panel)
    {
        if (driver.Take("Brightness")?.Number(0, Full) is { } lit and < Full)
        {
            panel.Level = Level(lit);
        }

        if (driver.Take("OffBrightness") is { } entry && entry.Number(0, Full) is > 0 and var dim)
        {
            panel.OffLevel = (entry, Level(dim));
        }
    }

    // Rounded up, so that a faint light does not go out.
    private static int Level(int brightness) => (brightness + PerPercent - 1) / PerPercent;
}
