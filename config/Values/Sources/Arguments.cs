namespace CharConsole.Config;

/// <summary>The templates in a source's command or request, and what they last gave.</summary>
internal sealed class Arguments
{
    private string? _last;

    public List<Template> Templates { get; } = [];

    /// <summary>The settings and sources that they name, however indirectly, but for any that depend on this one in their turn.</summary>
    public HashSet<IValue> Inputs { get; set; } = [];

    /// <summary>Waits for the first answers of the sources that they name, and notes what they then give.</summary>
    public async Task Prepare(ValueStore? values, CancellationToken stop)
    {
        if (Inputs.Count > 0)
        {
            await Task.WhenAll(Inputs.OfType<PolledSource>().Select(source => source.ReadAfter(0, stop)));
            _last = await Print(values!, stop);
        }
    }

    public async Task<bool> HaveChanged(ValueStore values, CancellationToken stop) => await Print(values, stop) != _last;

    // One that fails is reported when the source is read.
    private Task<string> Print(ValueStore values, CancellationToken stop) => values.OnLoop(() =>
    {
        try
        {
            return string.Join('\0', Templates.Select(template => Data.Print(template.Evaluate(new(values)))));
        }
        catch (PanelException)
        {
            return "";
        }
    }).WaitAsync(stop);
}
