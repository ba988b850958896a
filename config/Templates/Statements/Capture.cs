using System.Text.Encodings.Web;
using CharConsole.Config.Common;
using Fluid;
using Fluid.Ast;
using Fluid.Values;

namespace CharConsole.Config.Templates;

/// <summary>`capture`, within the limits. Fluid's looks at the size only once it has the whole.</summary>
internal sealed class Capture(string name, Statement[] body) : Statement
{
    public override async ValueTask<Completion> WriteToAsync(TextWriter writer, TextEncoder encoder, TemplateContext context)
    {
        context.IncrementSteps();
        using var captured = new BoundedWriter(Limits.ValueBytes, WorkBudget.TooLong);
        var completion = await Loop.WriteAll(body, captured, encoder, context);
        var text = captured.ToString();
        WorkBudget.Of(context).Charge(text.Length + captured.Pieces * WorkBudget.FormattingCost);
        context.SetValue(name, new StringValue(text, encode: false));
        return completion;
    }
}
