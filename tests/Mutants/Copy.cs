namespace CharConsole.Mutants;

/// <summary>A copy of the source tree in a temporary folder.</summary>
internal sealed class Copy : IDisposable
{
    private static readonly string[] LeftOut = [".git", "artifacts", "out"];
    private static readonly TimeSpan LongestBuild = TimeSpan.FromMinutes(20);

    // A short name, since tests put sockets below it.
    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory("m");

    public Copy(string source)
    {
        Root = _folder.CreateSubdirectory("tree").FullName;
        Scratch = _folder.CreateSubdirectory("tmp").FullName;
        CopyFolder(new(source), Root);
    }

    public string Root { get; }

    /// <summary>For what tests write, since a mutant may not tidy up.</summary>
    public string Scratch { get; }

    private string Artifacts => Path.Combine(Root, "artifacts");

    /// <summary>Builds every test project, and so all that they use.</summary>
    public List<Built> Build(CancellationToken stop)
    {
        var tests = Directory.GetFiles(Root, "*.csproj", SearchOption.AllDirectories)
            .Where(project => File.ReadAllText(project).Contains("xunit", StringComparison.Ordinal))
            .Select(project => $"""<Project Path="{Path.GetRelativePath(Root, project)}" />""");
        var solution = Path.Combine(Root, "Tests.slnx");
        var targets = Path.Combine(Root, "Note.targets");
        File.WriteAllText(solution, $"<Solution>{string.Concat(tests)}</Solution>");
        File.WriteAllText(targets, Built.Targets);

        string[] arguments =
        [
            "build", solution, "-m:1", "-nodeReuse:false", "-p:RunAnalyzers=false", "-p:TreatWarningsAsErrors=false",
            "-p:NuGetAudit=false", $"-p:CustomAfterMicrosoftCommonTargets={targets}",
            "-p:ProvideCommandLineArgs=true", "-p:EmitCompilerGeneratedFiles=true",
        ];
        Dotnet.Run(arguments, Root, [], LongestBuild, stop).Require("The build");
        return [.. Directory.GetFiles(Artifacts, Built.NoteName, SearchOption.AllDirectories).Order().Select(Built.Read)];
    }

    /// <summary>Replaces an assembly beside every program that uses it.</summary>
    public void Install(Built project, byte[] assembly)
    {
        var name = Path.GetFileName(project.Assembly);
        foreach (var path in Directory.GetFiles(Path.Combine(Artifacts, "bin"), name, SearchOption.AllDirectories))
        {
            File.WriteAllBytes(path, assembly);
        }
    }

    public string Relative(string path) => Path.GetRelativePath(Root, path);

    public void Dispose() => _folder.Delete(recursive: true);

    private static void CopyFolder(DirectoryInfo from, string to)
    {
        Directory.CreateDirectory(to);
        foreach (var file in from.GetFiles())
        {
            file.CopyTo(Path.Combine(to, file.Name));
        }

        foreach (var folder in from.GetDirectories().Where(folder => !LeftOut.Contains(folder.Name)))
        {
            CopyFolder(folder, Path.Combine(to, folder.Name));
        }
    }
}
