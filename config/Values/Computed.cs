using System.Runtime.CompilerServices;
using Fluid.Values;

namespace CharConsole.Config;

/// <summary>A name for an expression or a template. It is worked out at most once a frame, and only if something uses it.</summary>
internal sealed class Computed(string name, Template expression, Scope scope) : IValue
{
    private (long Frame, long Changes, FluidValue Value)? _last;
    private bool _busy;

    public FluidValue Read(Clock clock)
    {
        if (_last is var (frame, changes, value) && (frame, changes) == (clock.Frame, scope.Values.Changes))
        {
            return value;
        }

        // It can name itself only by hiding a built-in.
        RuntimeHelpers.EnsureSufficientExecutionStack();
        _busy = !_busy ? true : throw new PanelException($"{name} depends on itself; give it another name");
        try
        {
            _last = (clock.Frame, scope.Values.Changes, expression.Evaluate(scope));
            return _last.Value.Value;
        }
        finally
        {
            _busy = false;
        }
    }
}
