using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace CharConsole.Mutants;

/// <summary>One small change to the source.</summary>
/// <param name="Node">What it changes.</param>
/// <param name="After">The code in its place; empty for a statement that is dropped.</param>
internal sealed record Mutant(SyntaxNode Node, string After)
{
    private static readonly Dictionary<string, string> Swaps = new()
    {
        ["<"] = "<=",
        ["<="] = "<",
        [">"] = ">=",
        [">="] = ">",
        ["=="] = "!=",
        ["!="] = "==",
        ["&&"] = "||",
        ["||"] = "&&",
        ["+"] = "-",
        ["-"] = "+",
        ["*"] = "/",
        ["/"] = "*",
        ["%"] = "*",
    };

    public string Path => Node.SyntaxTree.FilePath;

    public int Line => Node.GetLocation().GetLineSpan().StartLinePosition.Line + 1;

    /// <summary>Every candidate in a file. Some will not compile.</summary>
    public static IEnumerable<Mutant> In(SyntaxTree file) => file.GetRoot().DescendantNodes().SelectMany(Of);

    /// <summary>Code that is this mutant while its switch is on, and otherwise the usual code.</summary>
    public SyntaxNode Switched(int number, SyntaxNode usual)
    {
        var isOn = $"global::{typeof(MutantSwitch).FullName}.{nameof(MutantSwitch.IsOn)}({number})";
        return Node is StatementSyntax
            ? SyntaxFactory.ParseStatement($"{{ if (!{isOn}) {usual} }}")
            : SyntaxFactory.ParseExpression($"({isOn} ? ({After}) : ({usual}))");
    }

    private static IEnumerable<Mutant> Of(SyntaxNode node)
    {
        if (ConditionOf(node) is { } condition)
        {
            yield return new(condition, $"!({condition})");
        }

        if (node is BinaryExpressionSyntax binary && Swaps.TryGetValue(binary.OperatorToken.Text, out var swapped))
        {
            yield return new(node, $"{Bracketed(binary.Left)} {swapped} {Bracketed(binary.Right)}");
        }

        if (node is LiteralExpressionSyntax { Token.Value: bool value })
        {
            yield return new(node, value ? "false" : "true");
        }

        if (node is ExpressionStatementSyntax or ReturnStatementSyntax or ThrowStatementSyntax or BreakStatementSyntax
            or ContinueStatementSyntax)
        {
            yield return new(node, "");
        }
    }

    private static ExpressionSyntax? ConditionOf(SyntaxNode node) => node switch
    {
        IfStatementSyntax branch => branch.Condition,
        ConditionalExpressionSyntax choice => choice.Condition,
        WhileStatementSyntax loop => loop.Condition,
        DoStatementSyntax loop => loop.Condition,
        ForStatementSyntax loop => loop.Condition,
        WhenClauseSyntax guard => guard.Condition,
        CatchFilterClauseSyntax filter => filter.FilterExpression,
        _ => null,
    };

    // The new operator may bind tighter than the old.
    private static string Bracketed(ExpressionSyntax operand) => operand is BinaryExpressionSyntax ? $"({operand})" : $"{operand}";
}
