using CharConsole.Cli.Client;
using CharConsole.Cli.Support;
using CharConsole.Service.Storage;
using Microsoft.Extensions.Logging.Abstractions;

namespace CharConsole.Cli.Commands;

/// <summary>`wear`: an OLED's recorded wear as a heat map.</summary>
internal sealed class WearCommand(Shell shell, string? panel, string? svg)
{
    private const string SystemDirectory = "/var/lib/charconsole";

    public async Task<int> Run(string? path)
    {
        var options = path is null ? null : shell.Load(path).Hardware;
        if (options is { Display.Chip.EmitsLight: false })
        {
            throw new CommandException(Exit.BadUsage, $"the {options.Display} is an LCD, which does not wear; only an OLED has a ledger");
        }

        // A running panel saves only once an hour unless it is asked.
        await new ControlClient(shell, options?.Name ?? panel).TrySend(new("flush"));
        var wearPath = Find(options);
        try
        {
            var (wear, ratedHours) = WearFile.Read(wearPath, NullLogger.Instance);
            var map = new HeatMap(wear, ratedHours);
            var colour = !Console.IsOutputRedirected && shell.Variable("NO_COLOR") is null;
            shell.Out.Write(map.Text(colour, Console.IsOutputRedirected || Console.WindowWidth == 0 ? int.MaxValue : Console.WindowWidth));
            if (svg is not null)
            {
                await Shell.WritePicture(svg, map.Svg());
            }

            return Exit.Done;
        }
        catch (Exception error) when (error is InvalidDataException or NotSupportedException)
        {
            throw new CommandException(Exit.Failed, $"{wearPath} cannot be read: {error.Message}");
        }
    }

    private string Find(PanelOptions? options)
    {
        var own = shell.StateDirectory;
        string[] directories = shell.Variable("CHARCONSOLE_STATE_DIR") is null ? [own, SystemDirectory] : [own];
        var wearPaths = directories.Where(Directory.Exists).SelectMany(directory => Directory.GetFiles(directory, $"*{WearFile.Suffix}"))
            .Where(file => options is null
            ? panel is null || NameOf(file) == panel
            : Path.GetFileName(file) == Path.GetFileName(options.WearPath))
            .OrderByDescending(File.GetLastWriteTimeUtc).DistinctBy(NameOf).ToList();
        return wearPaths switch
        {
            [var only] => only,
            [] => throw new CommandException(
                Exit.Failed, $"no wear is recorded in {string.Join(" or ", directories)}; it is kept while a panel drives a real OLED"),
            _ => throw new CommandException(
                Exit.BadUsage,
                $"several panels have wear; give a FILE, or choose with --panel: {string.Join(", ", wearPaths.Select(NameOf))}"),
        };

        static string NameOf(string file) => Path.GetFileNameWithoutExtension(Path.GetFileName(file)[..^WearFile.Suffix.Length]);
    }
}
