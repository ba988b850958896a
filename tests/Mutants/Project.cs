using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace CharConsole.Mutants;

/// <summary>A project as the build compiled it, to be compiled again here. That tries a mutant in a fraction of a second.</summary>
internal sealed class Project
{
    private readonly CSharpCommandLineArguments _arguments;
    private readonly CSharpCompilation _compilation;

    public Project(Built built)
    {
        _arguments = CSharpCommandLineParser.Default.Parse(built.CompilerArguments, built.Directory, sdkDirectory: null);
        Built = built;
        Files = [.. _arguments.SourceFiles.Select(file => Parse(Path.GetFullPath(file.Path), File.ReadAllText(file.Path)))];

        using var mutantSwitch = new StreamReader(typeof(Project).Assembly.GetManifestResourceStream("MutantSwitch.cs")!);
        var generated = built.GeneratedFiles.Select(path => Parse(path, File.ReadAllText(path)));
        _compilation = CSharpCompilation.Create(
            _arguments.CompilationName,
            [.. Files, .. generated, Parse("MutantSwitch.cs", mutantSwitch.ReadToEnd())],
            _arguments.MetadataReferences.Select(reference => MetadataReference.CreateFromFile(reference.Reference)),
            _arguments.CompilationOptions);
    }

    public Built Built { get; }

    /// <summary>Its own files and those that it links.</summary>
    public List<SyntaxTree> Files { get; }

    /// <summary>Whether the last of these mutants compiles beside the others.</summary>
    public bool Accepts(List<Mutant> mutants)
    {
        if (Files.Find(file => file.FilePath == mutants[^1].Path) is not { } file)
        {
            return true;
        }

        var mutated = Mutate(file, mutants);
        var problems = _compilation.ReplaceSyntaxTree(file, mutated).GetSemanticModel(mutated).GetDiagnostics();
        return !problems.Any(IsError);
    }

    /// <summary>The assembly, with each mutant behind the switch of its index.</summary>
    public byte[] Compile(List<Mutant> mutants)
    {
        var compilation = Files.Aggregate(_compilation, (sum, file) => sum.ReplaceSyntaxTree(file, Mutate(file, mutants)));
        using var assembly = new MemoryStream();
        var result = compilation.Emit(assembly, manifestResources: _arguments.ManifestResources);
        return result.Success ? assembly.ToArray() : throw new TrialException(string.Join('\n', result.Diagnostics.Where(IsError)));
    }

    private static bool IsError(Diagnostic problem) => problem.Severity == DiagnosticSeverity.Error;

    // By place and not by node, as a linked file is parsed once for each project.
    private SyntaxTree Mutate(SyntaxTree file, List<Mutant> mutants)
    {
        var own = mutants.Index().Where(pair => pair.Item.Path == file.FilePath).ToLookup(pair => PlaceOf(pair.Item.Node));
        if (own.Count == 0)
        {
            return file;
        }

        var root = file.GetRoot();
        var mutated = root.ReplaceNodes(
            root.DescendantNodes().Where(node => own.Contains(PlaceOf(node))),
            (node, inner) => own[PlaceOf(node)].Aggregate(inner, (usual, pair) => pair.Item.Switched(pair.Index, usual)));
        return Parse(file.FilePath, mutated.ToFullString());

        static (int Start, int End, int Kind) PlaceOf(SyntaxNode node) => (node.Span.Start, node.Span.End, node.RawKind);
    }

    private SyntaxTree Parse(string path, string text) => CSharpSyntaxTree.ParseText(text, _arguments.ParseOptions, path);
}
