using CharConsole.Config.Hardware;

namespace CharConsole.Cli;

/// <summary>LCDd's MtxOrb and CFontzPacket drivers.</summary>
internal static class SerialImport
{
    // LCDd gives contrast and brightness in thousandths.
    private const int Full = 1000;
    private const int PerPercent = 10;

    // LCDd sets these unless told otherwise, so they are what the user has been looking at.
    private const int MatrixOrbitalContrast = 480;
    private const int CrystalfontzContrast = 560;

    public static void MatrixOrbital(IniSection driver, ImportedPanel draft)
    {
        var model = ModuleImport.Describe(ControllerChip.MatrixOrbital, driver.Take("Size"), draft);
        Port(driver, model, draft);
        if (IsFluorescent(driver.Take("Type")))
        {
            draft.LeaveOut(driver.Take("Type")!, "a VFD is driven as an LCD, so its brightness may not be set");
            driver.Skip("Contrast");
        }
        else
        {
            Contrast(driver, MatrixOrbitalContrast, draft);
        }

        if (driver.Take("hasAdjustableBacklight") is { Flag: false })
        {
            driver.Skip("Brightness", "OffBrightness");
        }
        else
        {
            Brightness(driver, draft);
        }

        KeyImport.Map(driver, draft);
        driver.Skip("keypad_test_mode");
    }

    public static void Crystalfontz(IniSection driver, ImportedPanel draft)
    {
        var part = driver.Take("Model");
        var name = $"cfa{part?.Text ?? "633"}";
        var model = ModelBinder.Models.GetValueOrDefault(name) ?? throw part!.Refuse("give 533, 631, 633 or 635");
        draft.Size = (model.Columns, model.Rows);
        if (driver.Take("Size") is { } size && ModuleImport.Size(size) != draft.Size)
        {
            throw size.Refuse($"a {name.ToUpperInvariant()} is {model.Columns}x{model.Rows}; correct Model or Size");
        }

        draft.Display.Add($"model = \"{name}\"");
        Port(driver, model, draft);
        Contrast(driver, CrystalfontzContrast, draft);
        Brightness(driver, draft);
        driver.Skip("USB", "Reboot");
        driver.SkipIf("OldFirmware", entry => entry.AsFlag == false);
    }

    private static bool IsFluorescent(IniEntry? type) => type?.Text.ToLowerInvariant() switch
    {
        null or "lcd" or "lkd" => false,
        "vfd" or "vkd" => true,
        _ => throw type.Refuse("give lcd, lkd, vfd or vkd"),
    };

    private static void Port(IniSection driver, DisplayModel model, ImportedPanel draft)
    {
        var device = ModuleImport.Device(driver.Take("Device"), "/dev/lcd");
        draft.Display.Add("bus = \"serial\"");
        draft.Display.Add($"device = {ImportedPanel.Quoted(device)}");
        if (driver.Take("Speed") is { } entry)
        {
            var speed = IniValue.Number(entry.Text) ?? throw entry.Refuse("give the baud, such as 19200");
            ModuleImport.Check(entry, new SerialBus(device) { Speed = speed }, model);
            draft.Display.Add($"speed = {speed}");
        }
    }

    private static void Contrast(IniSection driver, int usual, ImportedPanel draft)
    {
        var contrast = driver.Take("Contrast")?.Number(0, Full) ?? usual;
        draft.Display.Add($"contrast = {(contrast + PerPercent / 2) / PerPercent}");
    }

    private static void Brightness(IniSection driver, ImportedPanel draft)
    {
        if (driver.Take("Brightness")?.Number(0, Full) is { } lit and < Full)
        {
            draft.Level = Level(lit);
        }

        if (driver.Take("OffBrightness") is { } entry && entry.Number(0, Full) is > 0 and var dim)
        {
            draft.OffLevel = (entry, Level(dim));
        }
    }

    // Rounded up, so that a faint light does not go out.
    private static int Level(int brightness) => (brightness + PerPercent - 1) / PerPercent;
}
