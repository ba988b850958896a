using System.Diagnostics;

namespace CharConsole.Widgets.Drawing;

/// <summary>A menu item, which messages name by its label.</summary>
internal interface ILabelled
{
    /// <summary>The label as it was last read. Any thread may ask.</summary>
    string Label { get; }
}

/// <summary>Where the loop is. It costs the loop a store to say so, and another thread reads it only once the loop is stuck.</summary>
internal sealed class LoopPosition
{
    private volatile object? _running;
    private (string Kind, string? Name, int Number) _place;

    /// <param name="kind">Such as "screen" or "the menu"; null for nowhere in particular.</param>
    /// <param name="name">Its name, if it has one.</param>
    /// <param name="number">Else its number from 1, if it has one.</param>
    public void MoveTo(string? kind, string? name = null, int number = 0) => _place = (kind ?? "", name, number);

    /// <summary>Marks a widget, a menu item or a function as running, until the result is disposed.</summary>
    public Scope Enter(object code)
    {
        var scope = new Scope(this, _running);
        _running = code;
        return scope;
    }

    /// <summary>Such as "a Text of screen 2".</summary>
    public override string ToString()
    {
        var code = _running switch
        {
            ILabelled item => $"the item \"{item.Label}\"",
            Delegate function when DiagnosticMethodInfo.Create(function) is { } method => $"{method.DeclaringTypeName}.{method.Name}",
            Delegate or null => "a function",
            var widget => $"a {widget.GetType().Name}",
        };
        return _place switch
        {
            (null or "", _, _) => code,
            (var kind, { } name, _) => $"{code} of {kind} \"{name}\"",
            (var kind, _, 0) => $"{code} of {kind}",
            var (kind, _, number) => $"{code} of {kind} {number}",
        };
    }

    public readonly ref struct Scope(LoopPosition position, object? before)
    {
        public void Dispose() => position._running = before;
    }
}
