using System.Runtime.CompilerServices;
using Fluid.Values;

namespace CharConsole.Config;

/// <summary>A name for an expression or a template. It is worked out at most once a frame, and only if something uses it.</summary>
internal sealed class Computed(string name, Template expression, Scope scope) : IValue
{
    private ((long Frame, long Changes, bool IsRevealing) When, FluidValue Value)? _last;
    private bool _busy;

    public Template Expression => expression;

    public FluidValue Read(Clock clock)
    {
        var now = (clock.Frame, scope.Values.Changes, scope.Values.Secrets.IsRevealing);
        if (_last is var (then, value) && then == now)
        {
            return value;
        }

        // It can name itself only by hiding a built-in.
        RuntimeHelpers.EnsureSufficientExecutionStack();
        _busy = !_busy ? true : throw new PanelException($"{name} depends on itself; give it another name");
        try
        {
            _last = (now, expression.Evaluate(scope));
            return _last.Value.Value;
        }
        finally
        {
            _busy = false;
        }
    }
}
