using System.Xml.Linq;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace CharConsole.Tests.Architecture;

/// <summary>One place where a file of one top-level folder names a symbol that another declares.</summary>
internal sealed record FolderUse(string From, string To, string File, int Line, string Symbol)
{
    public override string ToString() => $"{From} -> {To}: {File}:{Line} uses {Symbol}";
}

/// <summary>A project's source, bound by the compiler, so that a use is found whether or not it needs a using directive.</summary>
internal sealed class ProjectSource
{
    /// <summary>The files that lie directly in the project's folder count as one folder of this name.</summary>
    public const string Root = "(root)";

    private const string ImplicitUsings = """
        global using System;
        global using System.Collections.Generic;
        global using System.IO;
        global using System.Linq;
        global using System.Net.Http;
        global using System.Threading;
        global using System.Threading.Tasks;
        global using CharConsole.Shared;
        """;

    // The tests reference every project, so they have everything that a project references.
    private static readonly Dictionary<string, PortableExecutableReference> Assemblies =
        ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")).Split(Path.PathSeparator).Distinct()
        .ToDictionary(Path.GetFileNameWithoutExtension, path => MetadataReference.CreateFromFile(path));

    private readonly List<SyntaxTree> _files;
    private readonly CSharpCompilation _compilation;

    /// <param name="assembly">The assembly's name, which decides whose internals it sees.</param>
    /// <param name="files">Each file's text, by its path within the project.</param>
    /// <param name="shared">The texts of the files that it compiles in from elsewhere, which belong to no folder.</param>
    public ProjectSource(string assembly, Dictionary<string, string> files, params IEnumerable<string> shared)
    {
        _files = [.. files.OrderBy(file => file.Key, StringComparer.Ordinal).Select(file => Parse(file.Value, file.Key))];
        var others = shared.Append(ImplicitUsings).Select(text => Parse(text, path: ""));
        var references = Assemblies.Where(pair => pair.Key != assembly && pair.Key != "CharConsole.Tests").Select(pair => pair.Value);
        var options = new CSharpCompilationOptions(OutputKind.DynamicallyLinkedLibrary, allowUnsafe: true);
        _compilation = CSharpCompilation.Create(assembly, [.. _files, .. others], references, options);
    }

    /// <param name="project">Its folder in the repository.</param>
    public static ProjectSource Load(string project)
    {
        var folder = Folder.InRepository(project);
        var projectFile = Directory.GetFiles(folder, "*.csproj").Single();
        var xml = XDocument.Load(projectFile);
        var assembly = xml.Descendants("AssemblyName").SingleOrDefault()?.Value ?? Path.GetFileNameWithoutExtension(projectFile);
        var files = Directory.GetFiles(folder, "*.cs", SearchOption.AllDirectories)
            .ToDictionary(path => Path.GetRelativePath(folder, path), File.ReadAllText);
        var shared = xml.Descendants("SharedSource")
            .SelectMany(item => item.Attribute("Include").Value.Split(';', StringSplitOptions.TrimEntries))
            .Select(name => File.ReadAllText(Folder.InRepository($"host/Shared/{name}.cs")));
        return new(assembly, files, shared);
    }

    /// <summary>The first use of each folder by each other folder.</summary>
    public List<FolderUse> Uses() => [.. _files.AsParallel().AsOrdered().SelectMany(UsesIn).ToList().DistinctBy(use => (use.From, use.To))];

    /// <summary>Describes each type that is not in CharConsole if it is public, or in its top-level folder's namespace if not.</summary>
    /// <param name="rootNamespace">The namespace of the internal types that lie directly in the project's folder.</param>
    public IEnumerable<string> MisplacedTypes(string rootNamespace)
    {
        foreach (var file in _files)
        {
            var folder = FolderOf(file);
            var ownNamespace = folder == Root ? rootNamespace : $"{rootNamespace}.{folder}";
            var model = _compilation.GetSemanticModel(file);
            var declarations = file.GetRoot().DescendantNodes(node => node is CompilationUnitSyntax or BaseNamespaceDeclarationSyntax)
                .Where(node => node is BaseTypeDeclarationSyntax or DelegateDeclarationSyntax);
            foreach (var type in declarations.Select(node => model.GetDeclaredSymbol(node)))
            {
                var expected = type.DeclaredAccessibility == Accessibility.Public ? "CharConsole" : ownNamespace;
                if (type.ContainingNamespace.ToDisplayString() != expected)
                {
                    yield return $"{file.FilePath}: {type.Name} belongs in {expected}";
                }
            }
        }
    }

    private static SyntaxTree Parse(string text, string path) => CSharpSyntaxTree.ParseText(text, path: path);

    private static string FolderOf(SyntaxTree file) => file.FilePath.Split('/') is [var folder, _, ..] ? folder : Root;

    private IEnumerable<FolderUse> UsesIn(SyntaxTree file)
    {
        var model = _compilation.GetSemanticModel(file);
        var nodes = file.GetRoot().DescendantNodes(node => node is not UsingDirectiveSyntax)
            .Where(node => node is SimpleNameSyntax or ImplicitObjectCreationExpressionSyntax or ElementAccessExpressionSyntax);
        foreach (var node in nodes)
        {
            // Source generators do not run here, so a call that is given generated code has only candidates.
            var info = model.GetSymbolInfo(node);
            var symbol = info.Symbol ?? info.CandidateSymbols.FirstOrDefault();
            if (symbol is null or INamespaceSymbol)
            {
                continue;
            }

            var declaringFiles = symbol.Locations.Select(location => location.SourceTree).Where(tree => tree is { FilePath: not "" });
            foreach (var folder in declaringFiles.Select(FolderOf).Where(folder => folder != FolderOf(file)))
            {
                var line = node.GetLocation().GetLineSpan().StartLinePosition.Line + 1;
                var name = symbol.ContainingType is { } type ? $"{type.Name}.{symbol.Name}" : symbol.Name;
                yield return new(FolderOf(file), folder, file.FilePath, line, name);
            }
        }
    }
}
