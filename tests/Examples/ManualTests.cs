using System.Text.RegularExpressions;
using CharConsole.Config;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace CharConsole.Tests.Examples;

/// <summary>Runs the manual's TOML, builds its C#, and follows its links.</summary>
public sealed class ManualTests
{
    private static readonly string[] Pages = [Folder.InRepository("README.md"), .. Directory.GetFiles(Folder.InRepository("docs"), "*.md")];

    private static List<string> Blocks(string language) =>
        [.. Pages.SelectMany(page => Regex.Matches(File.ReadAllText(page), $"```{language}\n(.*?)```", RegexOptions.Singleline)).Select(
            block => block.Groups[1].Value)];

    [Fact]
    public void Each_panel_is_sound_and_runs()
    {
        Assert.NotEmpty(Blocks("toml"));
        Assert.All(Blocks("toml"), text =>
        {
            var panel = Toml.Run(text);
            panel.Press(Key.Down, Key.Enter);
            Assert.Empty(panel.Errors);
        });
    }

    [Fact]
    public void Each_program_builds_against_the_public_API()
    {
        var stop = TestContext.Current.CancellationToken;
        var references = ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")).Split(':')
            .Select(path => MetadataReference.CreateFromFile(path)).ToList();
        var usings = CSharpSyntaxTree.ParseText(
            "global using System; global using System.Threading.Tasks;", cancellationToken: stop);
        Assert.NotEmpty(Blocks("csharp"));
        Assert.All(Blocks("csharp"), text =>
        {
            var options = new CSharpCompilationOptions(
                text.Contains(" class ") ? OutputKind.DynamicallyLinkedLibrary : OutputKind.ConsoleApplication);
            var program = CSharpCompilation.Create(
                "Manual", [usings, CSharpSyntaxTree.ParseText(text, cancellationToken: stop)], references, options);
            Assert.Empty(
                program.GetDiagnostics(stop).Where(problem => problem.Severity == DiagnosticSeverity.Error)
                    .Select(problem => $"{problem}"));
        });
    }

    [Fact]
    public void Each_link_leads_somewhere() =>
        Assert.All(Pages, page => Assert.All(Regex.Matches(File.ReadAllText(page), @"\]\((?!https:)([^)#]*)#?([^)]*)\)"), link =>
    {
        var target = link.Groups[1].Length == 0 ? page : Path.Combine(Path.GetDirectoryName(page), link.Groups[1].Value);
        Assert.True(Path.Exists(target), target);
        if (link.Groups[2].Length > 0)
        {
            Assert.Contains(
                Spelling.Bare(link.Groups[2].Value), File.ReadLines(target).Where(line => line.StartsWith('#')).Select(Spelling.Bare));
        }
    }));
}
