using CharConsole.Config.Common;
using Fluid;
using Fluid.Ast;
using Fluid.Ast.BinaryExpressions;
using Fluid.Values;

namespace CharConsole.Config.Templates;

/// <summary>Lists the names and filters that a template uses, and puts the panel's own loops, captures and lookups into it.</summary>
internal sealed class TemplateInspector : AstRewriter
{
    private int _testDepth;

    /// <summary>Each name, with the field taken of it; "" for an index.</summary>
    public List<(string Name, string? Field)> Uses { get; } = [];

    /// <summary>The names that are used other than in a comparison or a `case`, and so may reach the output.</summary>
    public List<string> Printed { get; } = [];

    public HashSet<string> Locals { get; } = [];

    public List<string> Filters { get; } = [];

    public bool HasHugeRange { get; private set; }

    public override Expression VisitOtherExpression(Expression expression) =>
        (expression as Comparison)?.Rewrite(VisitTested) ?? expression;

    protected override Expression VisitAndBinaryExpression(AndBinaryExpression andBinaryExpression) =>
        new Logical(Visit(andBinaryExpression.Left), isOr: false, Visit(andBinaryExpression.Right));

    protected override Expression VisitOrBinaryExpression(OrBinaryExpression orBinaryExpression) =>
        new Logical(Visit(orBinaryExpression.Left), isOr: true, Visit(orBinaryExpression.Right));

    protected override Expression VisitStartsWithBinaryExpression(StartsWithBinaryExpression startsWithBinaryExpression) =>
        new Outcome(base.VisitStartsWithBinaryExpression(startsWithBinaryExpression));

    protected override Expression VisitEndsWithBinaryExpression(EndsWithBinaryExpression endsWithBinaryExpression) =>
        new Outcome(base.VisitEndsWithBinaryExpression(endsWithBinaryExpression));

    protected override Statement VisitCaseStatement(CaseStatement caseStatement)
    {
        var tested = VisitTested(caseStatement.Expression);
        var whens = caseStatement.Whens.Select(Visit).Cast<WhenStatement>();
        return new CaseStatement(tested, caseStatement.Else is null ? null : (ElseStatement)Visit(caseStatement.Else), [.. whens]);
    }

    protected override Expression VisitMemberExpression(MemberExpression memberExpression)
    {
        if (memberExpression.Segments is [IdentifierSegment first, ..] segments)
        {
            Uses.Add((first.Identifier, segments.Count == 1 ? null : (segments[1] as IdentifierSegment)?.Identifier ?? ""));
            if (_testDepth == 0)
            {
                Printed.Add(first.Identifier);
            }
        }

        return new Lookup(memberExpression, this);
    }

    protected override Expression VisitFilterExpression(FilterExpression filterExpression)
    {
        Filters.Add(filterExpression.Name);
        return base.VisitFilterExpression(filterExpression);
    }

    protected override Expression VisitRangeExpression(RangeExpression rangeExpression)
    {
        HasHugeRange |= rangeExpression is { From: LiteralExpression first, To: LiteralExpression last } && IsHuge(first.Value, last.Value);
        var from = Visit(rangeExpression.From);
        return new RangeExpression(from, new RangeEnd(from, Visit(rangeExpression.To)));
    }

    protected override Statement VisitAssignStatement(AssignStatement assignStatement)
    {
        Locals.Add(assignStatement.Identifier);
        return base.VisitAssignStatement(assignStatement);
    }

    protected override Statement VisitCaptureStatement(CaptureStatement captureStatement)
    {
        Locals.Add(captureStatement.Identifier);
        return new Capture(captureStatement.Identifier, [.. captureStatement.Statements.Select(Visit)]);
    }

    protected override Statement VisitForStatement(ForStatement forStatement)
    {
        Locals.UnionWith([forStatement.Identifier, "forloop", "parentloop"]);
        return new Loop(forStatement, this);
    }

    private static bool IsHuge(FluidValue from, FluidValue to) =>
        (double)to.ToNumberValue() - (double)from.ToNumberValue() > Limits.TemplateSteps;

    private Expression VisitTested(Expression expression)
    {
        _testDepth++;
        var rewritten = Visit(expression);
        _testDepth--;
        return rewritten;
    }

    // Fluid's tests print and compare as their left side.
    private sealed class Outcome(Expression test) : Expression
    {
        public override async ValueTask<FluidValue> EvaluateAsync(TemplateContext context) =>
            BooleanValue.Create((await test.EvaluateAsync(context)).ToBooleanValue());
    }

    // Fluid allocates a range whole.
    private sealed class RangeEnd(Expression from, Expression to) : Expression
    {
        public override async ValueTask<FluidValue> EvaluateAsync(TemplateContext context)
        {
            var start = await from.EvaluateAsync(context);
            var end = await to.EvaluateAsync(context);
            if (IsHuge(start, end))
            {
                throw new PanelException(Template.TooManySteps);
            }

            WorkBudget.Of(context).Charge((long)Math.Max(0, (double)end.ToNumberValue() - (double)start.ToNumberValue()) * WorkBudget.Item);
            return end;
        }
    }
}
