using System.Text.Unicode;

namespace CharConsole.Cli.Import;

/// <summary>Turns an LCDd.conf into a panel's file.</summary>
internal static class LcddImport
{
    private const string Known = "import knows the drivers hd44780, MtxOrb and CFontzPacket";

    /// <exception cref="ImportException">No driver can be carried over, or a value that matters cannot be read.</exception>
    public static string Convert(byte[] bytes)
    {
        var file = new IniFile(Decoding.Read(bytes, null));

        // Only the driver's section tells that bytes which look like Latin-1 are Cyrillic.
        if (!Utf8.IsValid(bytes) && Hd44780Import.CodePage(file[ChooseDriver(file).Text]) is { } page)
        {
            file = new(Decoding.Read(bytes, Decoding.Find(page)));
        }

        var panel = new ImportedPanel();
        var chosen = ChooseDriver(file);
        var driver = file[chosen.Text];
        Converter(driver)!(driver, panel);
        foreach (var other in file["server"].TakeAll("Driver").Where(other => other != chosen))
        {
            panel.NoteOmission(other, "a panel has one display, and takes other keys through [input]");
        }

        ServerImport.Import(file["server"], file["menu"], panel);
        foreach (var entry in new[] { file["server"], file["menu"], driver }.SelectMany(section => section.Unused))
        {
            panel.NoteOmission(entry);
        }

        return panel.ToString();
    }

    private static IniEntry ChooseDriver(IniFile file)
    {
        var drivers = file["server"].TakeAll("Driver");
        if (drivers is [])
        {
            throw new ImportException(null, $"[server] has no Driver line; {Known}");
        }

        var known = drivers.DistinctBy(driver => driver.Text.ToLowerInvariant())
            .Where(driver => Converter(file[driver.Text]) is not null)
            .ToList();

        // If each is connected in a way that has no counterpart, the first will say so.
        return known.Find(driver => Module(file[driver.Text]) != "hd44780" || Hd44780Wiring.IsKnown(file[driver.Text]))
            ?? known.FirstOrDefault()
            ?? throw drivers[0].Error(Known);
    }

    private static Action<IniSection, ImportedPanel>? Converter(IniSection driver) => Module(driver) switch
    {
        "hd44780" => Hd44780Import.Import,
        "mtxorb" => SerialImport.MatrixOrbital,
        "cfontzpacket" => SerialImport.Crystalfontz,
        _ => null,
    };

    // A driver may have any name if its section names the module's file.
    private static string Module(IniSection driver) =>
        (driver.Take("File") is { } file ? Path.GetFileNameWithoutExtension(file.Text) : driver.Name).ToLowerInvariant();
}
