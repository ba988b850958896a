using CharConsole.Config.Common;
using Tomlyn;
using Tomlyn.Parsing;
using Tomlyn.Syntax;

namespace CharConsole.Config.Toml;

/// <summary>Parses TOML into nodes that remember their places.</summary>
internal sealed class TomlTree(Diagnostics faults)
{
    // Tomlyn bounds the nesting of arrays, but not that of dotted keys. Sixteen menus deep is 17 parts.
    private const int MaxKeyParts = 40;

    /// <summary>Null if the text is not TOML.</summary>
    public Node? Parse(string text)
    {
        try
        {
            var document = SyntaxParser.Parse(text, "", validate: true);
            Report(document.Diagnostics, text);
            return document.HasErrors ? null : Build(document);
        }
        catch (TomlException error)
        {
            var nested = error.Message.Contains("depth", StringComparison.OrdinalIgnoreCase);
            faults.Add(
                new(error.Line ?? 1, error.Column ?? 1),
                nested ? $"this is nested too deep; the limit for menus is {Limits.MenuDepth}" : error.Message);
            return null;
        }
    }

    private static Position At(SourceSpan span) => new(Math.Max(0, span.Start.Line) + 1, Math.Max(0, span.Start.Column) + 1);

    private static string? Hint(string line) =>
        line.AsSpan().ContainsAny("“”„‘’") ? "TOML needs straight quotes, and this line has curly ones"
        : line.AsSpan().ContainsAny("\u00A0\u200B\u202F\u3000") ? "this line has a no-break or invisible space; use a plain one"
        : null;

    // After its first error on a line the parser is only guessing.
    private void Report(DiagnosticsBag diagnostics, string text)
    {
        var lines = diagnostics.HasErrors ? text.Split('\n') : [];
        var errors = diagnostics.Where(error => error.Kind == DiagnosticMessageKind.Error);
        foreach (var error in errors.DistinctBy(error => error.Span.Start.Line))
        {
            var hint = Hint(lines.ElementAtOrDefault(error.Span.Start.Line) ?? "");
            faults.Add(At(error.Span), $"not valid TOML: {error.Message.TrimEnd('.')}{(hint is null ? "" : $"; {hint}")}");
        }
    }

    private Node Build(DocumentSyntax document)
    {
        var root = Fill(Node.NewTable(Position.Start), document.KeyValues);
        foreach (var header in document.Tables)
        {
            if (Walk(root, header.Name!) is not var (parent, name, at))
            {
                continue;
            }

            var repeated = header is TableArraySyntax;
            var node = GetOrAddChild(parent, name, at, () => repeated ? new(new List<Node>(), at) : Node.NewTable(at));
            if (repeated)
            {
                node.Items?.Add(node = new(new OrderedDictionary<string, Node>(), at) { Key = name });
            }

            Fill(node, header.Items);
        }

        return root;
    }

    private Node Fill(Node table, IEnumerable<KeyValueSyntax> pairs)
    {
        foreach (var pair in pairs)
        {
            if (Walk(table, pair.Key!) is var (parent, name, at))
            {
                if (parent.Table?.ContainsKey(name) == true)
                {
                    faults.Add(at, $"{name} is given twice; remove one");
                }

                GetOrAddChild(parent, name, at, () => Convert(pair.Value!, name));
            }
        }

        return table;
    }

    private Node GetOrAddChild(Node parent, string name, Position at, Func<Node> create)
    {
        if (parent.Table?.GetValueOrDefault(name) is { } existing)
        {
            return existing;
        }

        var child = create();
        child.Key = name;
        child.KeyAt = at;
        if (parent.Table?.TryAdd(name, child) is null)
        {
            faults.Add(at, $"{parent.Key} is {parent.Kind}, so it cannot have a key {name}");
        }

        return child;
    }

    // To the table that a dotted key's last part belongs in.
    private (Node Parent, string Name, Position At)? Walk(Node table, KeySyntax key)
    {
        var parts = key.DotKeys.Select(part => part.Key!).Prepend(key.Key!).Take(MaxKeyParts + 1)
            .Select(part => (Name: (part as StringValueSyntax)?.Value ?? (part as BareKeySyntax)?.Key?.Text ?? "", At: At(part.Span)))
            .ToList();
        if (parts.Count > MaxKeyParts)
        {
            faults.Add(parts[0].At, $"this key is nested too deep; the limit for menus is {Limits.MenuDepth}");
            return null;
        }

        foreach (var (name, at) in parts[..^1])
        {
            var child = GetOrAddChild(table, name, at, () => Node.NewTable(at));
            table = child.Items is [.., var last] ? last : child;
        }

        return (table, parts[^1].Name, parts[^1].At);
    }

    private Node Convert(ValueSyntax syntax, string key)
    {
        var at = At(syntax.Span);
        var node = syntax switch
        {
            StringValueSyntax text => new(text.Value ?? "", at) { Written = text.Token?.Text ?? "\"" },
            IntegerValueSyntax integer => new(integer.Value, at) { Written = integer.Token?.Text ?? "" },
            FloatValueSyntax number => new(number.Value, at),
            BooleanValueSyntax flag => new(flag.Value, at),
            ArraySyntax array => new(array.Items.Select(item => Convert(item.Value!, key)).ToList(), at),
            InlineTableSyntax table => Fill(Node.NewTable(at), table.Items.Select(item => item.KeyValue!)),
            _ => new Node(null, at),
        };
        node.Key = key;
        return node;
    }
}
