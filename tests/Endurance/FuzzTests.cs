using System.Text;
using CharConsole.Cli.Support;
using CharConsole.Config;
using CharConsole.Service.Storage;
using Microsoft.Extensions.Time.Testing;

namespace CharConsole.Tests.Endurance;

/// <summary>The control protocol and the terminal are fuzzed beside their other tests.</summary>
public sealed class FuzzTests
{
    [Fact]
    public void Any_panel_file_gives_faults_with_places_or_a_panel_that_runs()
    {
        var (random, sound) = (new Random(8), 0);
        var samples = Directory.GetFiles(Folder.InRepository("examples/panels"), "*.toml").Order().Select(File.ReadAllText)
            .Append(Shell.Resource("monitor.toml")).ToList();
        for (var run = 0; run < 4000; run++)
        {
            var text = samples[run % samples.Count];
            var file = PanelDefinition.Parse(
                run % 2 == 0 ? Fuzz.Mutate(Encoding.UTF8.GetBytes(text), random) : Encoding.UTF8.GetBytes(SwapValue(text, random)),
                "fuzz.toml");
            Assert.Matches(@"^(fuzz\.toml:[1-9]\d*:[1-9]\d*: \S|\z)", $"{file.Diagnostics}");
            if (!file.Diagnostics.AreFatal)
            {
                sound++;
                var options = file.Options();
                options.ActionRunner = (_, _) => Task.CompletedTask;
                var panel = new TestPanel(_ => options, new FakeTimeProvider(), new RecordedLog());
                panel.Press(random.GetItems(Enum.GetValues<Key>(), 6));
                Assert.All(panel.Errors, error => Assert.IsType<PanelException>(error));
            }
        }

        Assert.InRange(sound, 200, 3000);
    }

    [Theory]
    [InlineData("settings")]
    [InlineData("wear")]
    public void Any_stored_file_loads_or_is_kept_whole_with_a_warning(string kind)
    {
        var (random, sample) = (new Random(9), File.ReadAllBytes(Folder.InRepository($"tests/Fixtures/format-1.{kind}.json")));
        for (var run = 0; run < 1000; run++)
        {
            using var folder = new Folder();
            var (bytes, log) = (Fuzz.Mutate(sample, random), new RecordedLog());
            File.WriteAllBytes(folder["file"], bytes);
            var loaded = kind == "wear" ? new WearFile(folder["file"], new(ControllerChip.Ws0010, 8, 1), log).Load() is not null
                : Loads(new(folder["file"], TimeProvider.System, log)) && File.Exists(folder["file"]);
            Assert.Equal(loaded ? 0 : 1, log.Lines.Length);
            Assert.Equal(bytes, File.ReadAllBytes(Assert.Single(Directory.GetFiles(folder.Path))));
        }
    }

    private static bool Loads(SettingsFile file)
    {
        file.Loaded.Wait();
        return file.Fault is null;
    }

    // Keeps the TOML valid, so that it is the binder that meets the surprise.
    private static string SwapValue(string text, Random random)
    {
        string[] values = ["0", "-1", "1e30", "nan", "true", "false", "''", "'x'", "'0s'", "[]", "[[]]", "[1]", "['']", "{}", "{ a = 1 }",
            "[{}]", "1979-05-27", "9999999999"];
        var places = System.Text.RegularExpressions.Regex.Matches(text, @"(?<== )(""[^""\n]*""|\w+|\[[^\[\]]*\]|\{[^{}]*\})");
        var place = places[random.Next(places.Count)];
        return text[..place.Index] + values[random.Next(values.Length)] + text[(place.Index + place.Length)..];
    }
}
