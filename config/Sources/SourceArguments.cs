using CharConsole.Config.Templates;
using CharConsole.Config.Values;
using Fluid.Values;

namespace CharConsole.Config.Sources;

/// <summary>
/// The templates in a source's command or request. They are printed again only when a setting or a source that they name has changed,
/// so that `now` or `cpu.percent` among them causes no reading by itself.
/// </summary>
internal sealed class SourceArguments
{
    private readonly List<Template> _templates;
    private readonly PanelInstance _panel;
    private readonly Scope _scope;
    private readonly Symbol[] _inputs;
    private readonly FluidValue?[] _seen;
    private readonly bool _isInCycle;
    private string? _printed;

    /// <param name="templates">The templates.</param>
    /// <param name="owner">The source, if templates can name it.</param>
    /// <param name="panel">Its panel.</param>
    /// <param name="symbols">The file's.</param>
    public SourceArguments(List<Template> templates, Symbol? owner, PanelInstance panel, SymbolTable symbols)
    {
        _templates = templates;
        _panel = panel;
        _scope = new(panel.Scope.Values.Revealing());

        // Sources that name each other go by their intervals alone, or they would never rest.
        var named = symbols.DependenciesOf(templates).Where(symbol => symbol is SettingSymbol or SourceSymbol).ToList();
        _inputs = [.. named.Where(symbol => symbol != owner && !DependsOnOwner(symbol))];
        _seen = new FluidValue?[_inputs.Length];
        _isInCycle = _inputs.Length < named.Count;

        bool DependsOnOwner(Symbol symbol) =>
            symbol is SourceSymbol source && owner is not null
            && symbols.DependenciesOf(source.Arguments, throughSources: true).Contains(owner);
    }

    /// <summary>Whether they name a setting or a source, and so can change while the panel runs.</summary>
    public bool HasInputs => _inputs.Length > 0;

    /// <summary>
    /// What the core compares; null if there are no templates. Those without inputs count too, since a reload may change a computed value
    /// that they name.
    /// </summary>
    public Func<object?>? Comparand => _templates is [] ? null : Print;

    /// <summary>
    /// While this is set, a change of a source among them is not a reason to read again. Two requests that are both refused would
    /// otherwise renew their session, and so start each other, without end.
    /// </summary>
    public bool IgnoresSources { get => Volatile.Read(ref field); set => Volatile.Write(ref field, value); }

    /// <summary>Fills in a command or a request on the loop, from any other thread.</summary>
    public Task<T> Fill<T>(Func<Scope, T> make, CancellationToken stop) =>
        _templates is [] ? Task.FromResult(make(_scope)) : _panel.Panel.InvokeAsync(() => make(_scope)).WaitAsync(stop);

    // The core calls this on the loop for each frame.
    private string Print()
    {
        var hasChanged = _printed is null;
        for (var index = 0; index < _inputs.Length; index++)
        {
            var value = _scope.Values.Read(_inputs[index].Name);
            hasChanged |= !ReferenceEquals(value, _seen[index]) && !(IgnoresSources && _inputs[index] is SourceSymbol);
            _seen[index] = value;
        }

        if (hasChanged)
        {
            _printed = PrintAfresh();
        }

        return _printed!;
    }

    private string PrintAfresh()
    {
        // The core waits for each source that it sees being read. The next frame shows it that those of the cycle are not inputs.
        if (_isInCycle)
        {
            _panel.Panel.Refresh();
        }

        try
        {
            return string.Join('\0', _templates.Select(template => Data.Print(template.Evaluate(_scope))));
        }
        catch (PanelException)
        {
            // A template that fails is reported when the source is read.
            return "";
        }
    }
}
