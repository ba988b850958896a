namespace CharConsole.Cli.Import;

/// <summary>LCDd's hd44780 driver: the module, and how it is kept.</summary>
internal static class Hd44780Import
{
    private const int MaxRepairSeconds = 86_400;

    // By FontBank.
    private static readonly string[] OledRoms = ["japanese", "western1", "russian", "western2"];

    public static void Import(IniSection driver, ImportedPanel panel)
    {
        var kind = driver.Take("Model");
        var isOled = kind?.Is("winstar_oled") == true;
        var size = driver.Take("Size");
        var model = ModuleImport.Describe(isOled ? ControllerChip.Ws0010 : ControllerChip.Hd44780, size, panel);
        if (kind is not null && !isOled && !kind.Is("default"))
        {
            panel.NoteOmission(kind, "it is driven as a plain HD44780");
        }

        RefuseExtendedMode(kind?.Is("extended") == true ? kind : null, driver, model);
        var secondEnable = SecondController(driver, size, model);
        ChooseRom(driver, isOled, panel);
        new Hd44780Wiring(driver, model, panel).Import(secondEnable);
        Repair(driver, panel);
        if (driver.Take("DelayMult") is { } slower && slower.Number(0, int.MaxValue) > 1)
        {
            panel.NoteOmission(slower, "the waits already suit slow modules; if text is garbled, set timing in [display]");
        }

        // The first four are for connections that have no counterpart.
        driver.Skip("Speed", "Contrast", "Brightness", "OffBrightness", "DelayBus");
        driver.SkipIf("OutputPort", entry => entry.AsFlag == false);
        driver.SkipIf("Lastline", entry => entry.AsFlag == true);
    }

    /// <summary>The code page that LCDd took text to be in, unless that is Latin-1.</summary>
    public static string? CodePage(IniSection driver) => driver.Take("CharMap")?.Text.ToLowerInvariant() switch
    {
        "hd44780_koi8_r" => "koi8-r",
        "hd44780_cp1251" => "windows-1251",
        "hd44780_8859_5" => "iso-8859-5",
        _ => null,
    };

    private static void RefuseExtendedMode(IniEntry? extended, IniSection driver, DisplayModel model)
    {
        extended ??= driver.Take("ExtendedMode") is { Flag: true } mode ? mode : null;
        if (extended is not null && model.Rows > 2)
        {
            throw extended.Error("a KS0073 or HD66712 has its rows at other addresses, and is not supported");
        }
    }

    /// <summary>The entry that gives a 40x4 its two controllers; null for any other size.</summary>
    private static IniEntry? SecondController(IniSection driver, IniEntry? size, DisplayModel model)
    {
        var span = driver.Take("vspan");
        var rows = span?.Text.Replace(" ", "") ?? $"{model.Rows}";
        var isDouble = model is { Columns: 40, Rows: 4 };
        if (rows != (isDouble ? "2,2" : $"{model.Rows}"))
        {
            throw (span ?? size!).Error("the one display of several controllers that is supported is Size=40x4 with vspan=2,2");
        }

        return isDouble ? span : null;
    }

    private static void ChooseRom(IniSection driver, bool isOled, ImportedPanel panel)
    {
        var map = driver.Take("CharMap");
        string? rom = null;
        if (CodePage(driver) is { } page)
        {
            rom = "cyrillic";
            panel.NoteOmission(map!, $"clients must send UTF-8, and not {page}");
        }
        else if (map?.Is("hd44780_euro") == true)
        {
            rom = "a02";
        }
        else if (map?.Is("hd44780_default") == false)
        {
            panel.NoteOmission(map, "if accents or signs are wrong, set rom in [display]");
        }

        if (isOled)
        {
            rom = OledRoms[driver.Take("FontBank")?.Number(0, OledRoms.Length - 1) ?? 0];
        }

        if (rom is not null)
        {
            panel.Display.Add($"rom = \"{rom}\"");
        }
    }

    // To LCDd 0 is never, and is its default, so it is no reason to go without repair.
    private static void Repair(IniSection driver, ImportedPanel panel)
    {
        IniEntry?[] entries = [driver.Take("RefreshDisplay"), driver.Take("KeepAliveDisplay")];
        if (entries.Select(entry => entry?.Number(0, MaxRepairSeconds)).Where(seconds => seconds > 0).Min() is { } shortest)
        {
            panel.Display.Add($"repair = \"{Durations.Format(TimeSpan.FromSeconds(shortest))}\"");
        }
    }
}
