using CharConsole.Lcdproc.Protocol;

namespace CharConsole.Lcdproc.Screens;

/// <summary>A screen's widgets by their ids, and what they cost its client.</summary>
internal sealed class WidgetCollection(IClient client)
{
    private readonly Dictionary<string, ClientWidget> _byId = [];
    private readonly List<ClientWidget> _outermost = [];

    public ClientWidget? Find(string? id) => id is null ? null : _byId.GetValueOrDefault(id);

    /// <summary>An id that it has already is no error, and the first stays.</summary>
    public void Add(string id, ClientWidget widget, FrameWidget? frame)
    {
        if (_byId.ContainsKey(id))
        {
            return;
        }

        if (frame?.Depth >= Limits.Depth)
        {
            throw new CommandException($"Frames may be at most {Limits.Depth} deep");
        }

        client.TextQuota.Check(id.Length);
        client.WidgetQuota.Add(1);
        client.TextQuota.Add(id.Length);
        widget.Id = id;
        widget.Frame = frame;
        _byId[id] = widget;
        (frame?.Widgets ?? _outermost).Add(widget);
    }

    public void Set(string id, string[] values)
    {
        var widget = Find(id) ?? throw new CommandException("Unknown widget id");
        var growth = values.Sum(value => value.Length) - widget.Size;
        client.TextQuota.Check(growth);
        widget.Set(values);
        widget.Size += growth;
        client.TextQuota.Add(growth);
    }

    public void Remove(string id) => Remove(Find(id) ?? throw new CommandException("Invalid widget id"));

    public void Clear() => _outermost.ToList().ForEach(Remove);

    public void Draw(Area area)
    {
        foreach (var widget in _outermost)
        {
            widget.Draw(area);
        }
    }

    private void Remove(ClientWidget widget)
    {
        (widget as FrameWidget)?.Widgets.ToList().ForEach(Remove);
        (widget.Frame?.Widgets ?? _outermost).Remove(widget);
        _byId.Remove(widget.Id);
        client.WidgetQuota.Add(-1);
        client.TextQuota.Add(-widget.Id.Length - widget.Size);
    }
}
