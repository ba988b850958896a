using System.Text.Encodings.Web;
using CharConsole.Config.Common;
using CharConsole.Config.Values;
using Fluid;
using Fluid.Ast;
using Fluid.Values;

namespace CharConsole.Config.Templates;

/// <summary>A parsed template or expression.</summary>
/// <param name="statements">Checked, and with their ranges bounded.</param>
/// <param name="options">The filters and limits.</param>
/// <param name="where">Its file, line and column, for a fault that shows only as it runs.</param>
internal sealed class Template(IReadOnlyList<Statement> statements, TemplateOptions options, string where)
{
    public const string TooManySteps = "the template runs past the limit of 10,000 steps";

    // Marks an exception whose message has its place already, from a template within this one.
    private const string HasPositionKey = "placed";

    // Anything shorter, such as a secret's length, would be masked wherever it occurred by chance.
    private const int MinDerivedSecretLength = 4;

    private static readonly UrlEncoder PartEncoder = CreatePartEncoder();

    private readonly Statement[] _statements = [.. statements];
    private readonly Expression? _loneExpression = statements is [OutputStatement only] ? only.Expression : null;

    /// <summary>The text that is in every rendering.</summary>
    public string LiteralText => LiteralTextOf(_statements);

    /// <summary>The values that it names.</summary>
    public IReadOnlyList<string> Names { get; init; } = [];

    /// <summary>All that it may give away: those, any that a variable of its own hides, and those that its items come from.</summary>
    public IReadOnlyList<string> Exposes { get; init; } = [];

    /// <summary>Those of them that it does more with than compare.</summary>
    public IReadOnlyList<string> Prints { get; init; } = [];

    /// <summary>Its uses of `item` and `parent`, each with the field that it takes, if it names one.</summary>
    public IReadOnlyList<(string Name, string? Field)> ItemFields { get; init; } = [];

    /// <summary>What it gives, as far as the file tells.</summary>
    public InferredType InferredType { get; init; } = InferredType.Unknown;

    /// <summary>The `item` of an `each` over it.</summary>
    public InferredType Item => InferredType.ItemType with { Origin = this };

    public static string LiteralTextOf(IEnumerable<Statement> statements) =>
        string.Concat(statements.OfType<TextSpanStatement>().Select(span => span.Text.ToString()));

    public string Render(Scope scope) => Render(scope, static (self, context) => self.Write(context, NullEncoder.Default));

    /// <summary>What is put into it is percent-encoded, so that it stays one part of the URL.</summary>
    public string RenderUrl(Scope scope) => Render(scope, static (self, context) => self.Write(context, PartEncoder));

    /// <summary>The value of a lone expression; for any other template, what its text reads as.</summary>
    public FluidValue Evaluate(Scope scope) => _loneExpression is not null
        ? Guarded(scope, static (self, context) => self._loneExpression!.EvaluateAsync(context).Take())
        : Render(scope).Trim() switch { "" => NilValue.Instance, "false" => BooleanValue.False, var text => Data.Scalar(text) };

    // The usual one lets through signs, such as @ and ;, that mean something in a URL.
    private static UrlEncoder CreatePartEncoder()
    {
        var allowed = new TextEncoderSettings();
        allowed.AllowCharacters([.. "-._~", .. Enumerable.Range(0, 128).Select(code => (char)code).Where(char.IsAsciiLetterOrDigit)]);
        return UrlEncoder.Create(allowed);
    }

    // A filter may have encoded or cut a secret, and a program may repeat that in its complaint. So whatever differs from the masked
    // text is a secret too.
    private string Render(Scope scope, Func<Template, TemplateContext, string> write)
    {
        var values = scope.Values;
        var secretsRead = values.SecretsRead;
        var text = Guarded(scope, write);
        if (values.SecretsRead != secretsRead)
        {
            values.Instance.Panel.Secrets.Add(Difference(text, RenderMasked(scope, write)));
        }

        return text;
    }

    private string RenderMasked(Scope scope, Func<Template, TemplateContext, string> write)
    {
        try
        {
            return Guarded(scope.In(scope.Values.Describing()), write);
        }
        catch (PanelException)
        {
            return "";
        }
    }

    private static string Difference(string text, string other)
    {
        var start = text.AsSpan().CommonPrefixLength(other);
        var end = text.Length;
        for (var otherEnd = other.Length; end > start && otherEnd > start && text[end - 1] == other[otherEnd - 1]; otherEnd--)
        {
            end--;
        }

        return end - start >= MinDerivedSecretLength ? text[start..end] : "";
    }

    private string Write(TemplateContext context, TextEncoder encoder)
    {
        using var output = new BoundedWriter(Limits.TemplateOutput, "the template's output is past the limit of 64 KB");
        foreach (var statement in _statements)
        {
            statement.WriteToAsync(output, encoder, context).Take();
        }

        return output.ToString();
    }

    private T Guarded<T>(Scope scope, Func<Template, TemplateContext, T> run)
    {
        var panel = scope.Values.Instance;
        panel.WorkBudget.Enter();
        try
        {
            // A new context each time, because it counts the steps.
            return run(this, new(scope, options) { Now = panel.Now, TimeZone = panel.TimeZone, CultureInfo = panel.Language.Culture });
        }
        catch (Exception error) when (!error.Data.Contains(HasPositionKey))
        {
            var cause = error is InvalidOperationException && error.Message.Contains("maximum", StringComparison.Ordinal)
                ? TooManySteps
                : error.Message;
            throw new PanelException(OutsideText.Printable($"{where}: {cause}")) { Data = { [HasPositionKey] = true } };
        }
        finally
        {
            panel.WorkBudget.Leave();
        }
    }
}
