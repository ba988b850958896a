using System.Runtime.CompilerServices;
using CharConsole.Service;
using CharConsole.Widgets;
using Fluid.Values;

namespace CharConsole.Config;

/// <summary>A name for an expression or a template. It is worked out at most once a frame, and only if something uses it.</summary>
internal sealed class Computed(string name, Template expression, Scope scope) : IValue
{
    private (long Frame, long Changes, FluidValue Value)? _last;
    private bool _busy;

    public FluidValue Read(Moment moment)
    {
        if (_last is var (frame, changes, value) && (frame, changes) == (moment.Number, scope.Values.Changes))
        {
            return value;
        }

        // It can name itself only by hiding a built-in.
        RuntimeHelpers.EnsureSufficientExecutionStack();
        _busy = !_busy ? true : throw new PanelException($"{name} depends on itself; give it another name");
        try
        {
            _last = (moment.Number, scope.Values.Changes, expression.Evaluate(scope));
            return _last.Value.Value;
        }
        finally
        {
            _busy = false;
        }
    }
}
