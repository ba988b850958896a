namespace CharConsole.Tests.Architecture;

/// <summary>Holds the top-level folders of each project to one direction, and its types to their namespaces.</summary>
public sealed class FolderTests
{
    /// <summary>Each project's folder, and the namespace of the internal types that lie directly in it.</summary>
    public static TheoryData<string, string> Projects { get; } = new()
    {
        { "drivers/Abstractions", "CharConsole" },
        { "drivers/Devices", "CharConsole.Devices" },
        { "widgets", "CharConsole.Widgets" },
        { "host/Service", "CharConsole.Service" },
        { "host/Cli", "CharConsole.Cli" },
        { "host/Control", "CharConsole.Control" },
        { "host/Lcdproc", "CharConsole.Lcdproc" },
        { "host/Mqtt", "CharConsole.Mqtt" },
        { "config", "CharConsole.Config" },
        { "host/Preview", "CharConsole.Preview" },
    };

    [Theory]
    [MemberData(nameof(Projects))]
    public void A_projects_folders_make_no_cycle_and_have_their_own_namespaces(string project, string rootNamespace)
    {
        var source = ProjectSource.Load(project);

        var cycle = ShortestCycle(source.Uses());
        Assert.True(cycle is [], $"These folders of {project} make a cycle:\n{string.Join('\n', cycle)}");

        List<string> misplaced = [.. source.MisplacedTypes(rootNamespace)];
        Assert.True(misplaced is [], $"These types of {project} are in the wrong namespace:\n{string.Join('\n', misplaced)}");
    }

    [Fact]
    public void A_cycle_is_named_with_one_use_for_each_edge()
    {
        var source = new ProjectSource("Sample", new()
        {
            ["Host.cs"] = "class Host { public Bus Bus = null; public static int Speed; }",
            ["Buses/I2c/Bus.cs"] = "class Bus\n{\n    object Open() => 1.ToChip();\n}",
            ["Chips/Chip.cs"] = "static class Chip { public static int ToChip(this int pin) => Host.Speed; }",
            ["Fonts/Font.cs"] = "class Font { Bus _bus; }",
        });

        Assert.Equal(
            [
                "Buses -> Chips: Buses/I2c/Bus.cs:3 uses Chip.ToChip",
                "Chips -> (root): Chips/Chip.cs:1 uses Host",
                "(root) -> Buses: Host.cs:1 uses Bus",
            ],
            ShortestCycle(source.Uses()).Select(use => $"{use}"));
    }

    [Fact]
    public void A_name_that_only_looks_like_another_folders_type_is_no_use_of_it()
    {
        var source = new ProjectSource("Sample", new()
        {
            ["Buses/Bus.cs"] = "class Bus { Chip _chip; }",
            ["Chips/Chip.cs"] = "class Chip { int Bus => 1; int Twice => 2 * Bus; }",
        });

        Assert.Equal(["Buses -> Chips: Buses/Bus.cs:1 uses Chip"], source.Uses().Select(use => $"{use}"));
    }

    [Fact]
    public void A_type_in_the_wrong_namespace_is_named()
    {
        var source = new ProjectSource("Sample", new()
        {
            ["Buses/Bus.cs"] = "namespace CharConsole; public class Bus; class Transport;",
            ["Buses/I2c/Port.cs"] = "namespace Sample.Buses; class Port; public enum Pin;",
            ["Link.cs"] = "namespace Sample; class Link;",
        });

        Assert.Equal(
            ["Buses/Bus.cs: Transport belongs in Sample.Buses", "Buses/I2c/Port.cs: Pin belongs in CharConsole"],
            source.MisplacedTypes("Sample"));
    }

    // The shortest is the likeliest to point at the one use that goes the wrong way. It is empty if there is no cycle.
    private static FolderUse[] ShortestCycle(List<FolderUse> uses)
    {
        var paths = new Queue<FolderUse[]>(uses.Select(use => new[] { use }));
        var reached = uses.Select(use => (use.From, use.To)).ToHashSet();
        while (paths.TryDequeue(out var path))
        {
            var (start, end) = (path[0].From, path[^1].To);
            if (start == end)
            {
                return path;
            }

            foreach (var next in uses.Where(use => use.From == end))
            {
                if (reached.Add((start, next.To)))
                {
                    paths.Enqueue([.. path, next]);
                }
            }
        }

        return [];
    }
}
