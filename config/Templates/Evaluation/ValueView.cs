using System.Runtime.CompilerServices;
using Fluid.Values;

namespace CharConsole.Config.Templates;

/// <summary>
/// A panel's values as some templates see them. The display's view masks secrets. An action's view reveals them, and has the value of
/// the change that the action belongs to, even if the setting has moved on.
/// </summary>
internal sealed class ValueView(PanelInstance instance)
{
    private readonly Dictionary<string, (long Frame, long Version, FluidValue? Value, bool IsSecret)> _computed = [];

    public PanelInstance Instance => instance;

    /// <summary>Whether it is for filling in a command or a request, which is no use of a source by the user.</summary>
    public bool IsForAction { get; private init; }

    /// <summary>Counts the secrets that it has revealed, so that a template can tell whether its output has one.</summary>
    public int SecretsRead { get; private set; }

    private bool IsRevealing { get; init; }

    private (string Setting, object Value)? Change { get; init; }

    public ValueView Revealing() => new(instance) { IsRevealing = true, IsForAction = true, Change = Change };

    /// <summary>The same as <see cref="Revealing"/> but for the masks, for an action's description.</summary>
    public ValueView Describing() => new(instance) { IsForAction = true, Change = Change };

    /// <summary>A view in which a setting has the value of one of its changes.</summary>
    public ValueView During(string setting, object value) => new(instance) { Change = (setting, value) };

    /// <summary>Null if there is no such name.</summary>
    public FluidValue? Read(string name) => instance.Read(name, this);

    /// <summary>The value that this view has for a setting of its own accord; null if it has the setting's.</summary>
    public object? ChangeOf(string setting) => Change?.Setting == setting ? Change.Value.Value : null;

    /// <summary>A value that is or may hold a secret, as this view has it.</summary>
    public FluidValue Pass(FluidValue plain, FluidValue masked)
    {
        SecretsRead += IsRevealing ? 1 : 0;
        return IsRevealing ? plain : masked;
    }

    /// <summary>Works out a computed value. That is done at most once a frame, unless a setting or a source changes within it.</summary>
    public FluidValue Compute(ComputedSymbol symbol)
    {
        var frame = instance.Panel.Moment.Frame;
        var version = instance.Panel.Values.Version;
        if (_computed.TryGetValue(symbol.Name, out var last) && (last.Frame, last.Version) == (frame, version))
        {
            SecretsRead += last.IsSecret ? 1 : 0;

            // It has no value only while it is being worked out, and it can name itself only by hiding a built-in.
            return last.Value ?? throw new PanelException($"{symbol.Name} depends on itself; give it another name");
        }

        RuntimeHelpers.EnsureSufficientExecutionStack();
        _computed[symbol.Name] = (frame, version, null, false);
        try
        {
            var secretsRead = SecretsRead;
            var value = symbol.Expression.Evaluate(new(this));
            _computed[symbol.Name] = (frame, version, value, SecretsRead != secretsRead);
            return value;
        }
        catch
        {
            _computed.Remove(symbol.Name);
            throw;
        }
    }
}
