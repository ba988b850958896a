using System.Reflection;
using System.Reflection.Metadata;
using System.Reflection.PortableExecutable;
using System.Runtime.CompilerServices;

namespace CharConsole.Tests.Architecture;

/// <summary>Holds the projects to the table in docs/architecture.md.</summary>
public sealed class EdgeTests
{
    private static readonly Assembly[] Core =
        [.. new[] { typeof(Key), typeof(Bus), typeof(Widget), typeof(Panel) }.Select(type => type.Assembly)];

    [Fact]
    public void The_core_shows_no_internals_to_config_or_to_the_public_tests() => Assert.All(Core, assembly => Assert.Equal(
        ["CharConsole.Benchmarks", "CharConsole.Devices", "CharConsole.Preview", "CharConsole.Service", "CharConsole.Tests",
            "CharConsole.Widgets", "charconsole"],
        assembly.GetCustomAttributes<InternalsVisibleToAttribute>().Select(friend => friend.AssemblyName).Order(StringComparer.Ordinal)));

    [Fact]
    public void The_preview_reaches_inside_only_for_the_emulated_glass() => Assert.Equal(
        [],
        InternalsUsedBy(typeof(CharConsolePreview).Assembly).Except(
            ["ChipTraits", "Cursor", "Dots", "Font", "Glass", "IDisplayModel", "IMirror", "IPreview", "Palette", "Traffic", "WakeSignal"]));

    [Fact]
    public void The_command_reaches_inside_only_for_the_emulator_its_wear_its_viewers_and_the_doctor()
    {
        string[] emulator = ["Glass", "EmulatedDisplay", "GlassPicture", "IDisplayModel", "IEmulation", "ChipTraits"];
        string[] dryRun = ["ReadMode", "RuntimeSetup"];
        string[] wear = ["Wear", "WearFile"];
        string[] attach =
        [
            "WakeSignal", "Cursor", "Dots", "ChipAppearance", "Palette", "BackgroundWriter`1", "TextMirror", "Traffic",
        ];
        string[] doctor =
        [
            "AddressOwnedException", "DeviceErrors", "Cell", "Chip", "DeviceFile", "Frame", "GpioChips", "IBoard", "IBus",
            "IConnection", "IDeviceLocation", "IDisplay", "LightLink", "LinuxBoard",
        ];
        var used = InternalsUsedBy(typeof(CharConsole.Cli.CommandLine).Assembly);
        Assert.Equal([], used.Except([.. emulator, .. dryRun, .. wear, .. attach, .. doctor]));
    }

    private static List<string> InternalsUsedBy(Assembly assembly)
    {
        var internals = Core.SelectMany(core => core.GetTypes()).Where(type => type.IsNotPublic && type.Namespace is not null);
        using var file = new PEReader(File.OpenRead(assembly.Location));
        var metadata = file.GetMetadataReader();
        var used = metadata.TypeReferences.Select(metadata.GetTypeReference)
            .Select(type => $"{metadata.GetString(type.Namespace)}.{metadata.GetString(type.Name)}");
        List<string> names = [.. internals.IntersectBy(used, type => type.FullName).Select(type => type.Name)];
        Assert.Contains("Glass", names);
        return names;
    }
}
