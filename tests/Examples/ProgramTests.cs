using System.Diagnostics;

namespace CharConsole.Tests.Examples;

/// <summary>Runs the built C# examples with no terminal, where they print their frames.</summary>
public sealed class ProgramTests
{
    [Theory]
    [InlineData("PiMenu", "|🔊 █████▋        |")]
    [InlineData("Thermostat", "|----▒-----+---------|")]
    [InlineData("QnapPanel", "|QNAP            |")]
    [InlineData("BareDriver", "|  ♥♥♥           |")]
    public async Task An_example_shows_its_picture(string name, string row)
    {
        var configuration = new DirectoryInfo(AppContext.BaseDirectory);
        var program = Path.Combine(configuration.Parent.Parent.FullName, name, configuration.Name, $"{name}.dll");
        using var folder = new Folder();
        using var process = Process.Start(new ProcessStartInfo("dotnet", [program])
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            WorkingDirectory = folder.Path,
        });
        try
        {
            using var limit = new CancellationTokenSource(TimeSpan.FromSeconds(60));
            var lines = new List<string>();
            while (!lines.Contains(row) && await process.StandardOutput.ReadLineAsync(limit.Token) is { } line)
            {
                lines.Add(line);
            }

            Assert.Contains(row, lines);
        }
        finally
        {
            process.Kill();
        }
    }
}
