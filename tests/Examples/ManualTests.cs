using System.Text.RegularExpressions;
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
            """
            global using System;
            global using System.Collections.Generic;
            global using System.IO;
            global using System.Linq;
            global using System.Threading;
            global using System.Threading.Tasks;
            """,
            cancellationToken: stop);
        Assert.NotEmpty(Blocks("csharp"));
        Assert.All(Blocks("csharp"), text =>
        {
            var hasStatements = Regex.IsMatch(text, "^(using )?var ", RegexOptions.Multiline);
            var options = new CSharpCompilationOptions(hasStatements ? OutputKind.ConsoleApplication : OutputKind.DynamicallyLinkedLibrary);
            var program = CSharpCompilation.Create(
                "Manual", [usings, CSharpSyntaxTree.ParseText(text, cancellationToken: stop)], references, options);
            Assert.Empty(
                program.GetDiagnostics(stop).Where(problem => problem.Severity == DiagnosticSeverity.Error)
                    .Select(problem => $"{problem}"));
        });
    }

    [Fact]
    public void The_bare_drivers_example_prints_its_text_whole()
    {
        var example = Assert.Single(Blocks("csharp"), text => text.Contains("DisplayDriver.Open(DisplayModel.Lcd1602"));
        var rom = Enum.Parse<Rom>(Regex.Match(example, @"Rom\.(\w+)").Groups[1].Value);
        var shown = "";
        using var lcd = DisplayDriver.Emulate(DisplayModel.Lcd1602 with { Rom = rom }, rows => shown = rows[0].TrimEnd());
        lcd.Print(Regex.Match(example, "Print\\(\"(.*)\"").Groups[1].Value);
        Assert.Equal("Grüße", shown);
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
