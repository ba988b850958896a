namespace CharConsole.Mutants;

/// <summary>What the build noted about one project.</summary>
/// <param name="Directory">Where its project file is.</param>
/// <param name="Assembly">The path of its output.</param>
/// <param name="GeneratedFiles">What source generators added to it.</param>
/// <param name="CompilerArguments">The compiler's command line.</param>
internal sealed record Built(string Directory, string Assembly, string[] GeneratedFiles, string[] CompilerArguments)
{
    public const string NoteName = "compiled.txt";

    /// <summary>Makes a build leave a note beside each project's intermediate files.</summary>
    public const string Targets = $"""
        <Project>
          <Target Name="NoteCompilation" AfterTargets="CoreCompile" Condition="'@(CscCommandLineArgs)' != ''">
            <WriteLinesToFile File="$(IntermediateOutputPath){NoteName}"
                              Lines="$(MSBuildProjectDirectory);$(TargetPath);@(CscCommandLineArgs)" />
          </Target>
        </Project>
        """;

    public bool HasTests => CompilerArguments.Any(argument => argument.Contains("xunit.v3.core.dll", StringComparison.Ordinal));

    public static Built Read(string note)
    {
        var lines = File.ReadAllLines(note);
        var generated = new DirectoryInfo(Path.Combine(Path.GetDirectoryName(note)!, "generated"));
        var files = generated.Exists ? generated.GetFiles("*.cs", SearchOption.AllDirectories) : [];
        return new(lines[0], lines[1], [.. files.Select(file => file.FullName)], lines[2..]);
    }
}
