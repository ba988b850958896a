namespace CharConsole.Lcdproc;

/// <summary>A screen's widgets by their ids, and what they cost its client.</summary>
internal sealed class PartList(Client client)
{
    private readonly Dictionary<string, Part> _byId = [];
    private readonly List<Part> _outermost = [];

    public Part? Find(string? id) => id is null ? null : _byId.GetValueOrDefault(id);

    /// <summary>An id that it has already is no error, and the first stays.</summary>
    public void Add(string id, Part part, FramePart? frame)
    {
        if (_byId.ContainsKey(id))
        {
            return;
        }

        if (frame?.Depth >= Limits.Depth)
        {
            throw new RefusalException($"Frames may be at most {Limits.Depth} deep");
        }

        client.Text.Check(id.Length);
        client.Widgets.Take(1);
        client.Text.Take(id.Length);
        part.Id = id;
        part.Frame = frame;
        _byId[id] = part;
        (frame?.Parts ?? _outermost).Add(part);
    }

    public void Set(string id, string[] values)
    {
        var part = Find(id) ?? throw new RefusalException("Unknown widget id");
        var growth = values.Sum(value => value.Length) - part.Size;
        client.Text.Check(growth);
        part.Set(values);
        part.Size += growth;
        client.Text.Take(growth);
    }

    public void Remove(string id) => Remove(Find(id) ?? throw new RefusalException("Invalid widget id"));

    public void Clear() => _outermost.ToList().ForEach(Remove);

    public void Draw(Area area)
    {
        foreach (var part in _outermost)
        {
            part.Draw(area);
        }
    }

    private void Remove(Part part)
    {
        (part as FramePart)?.Parts.ToList().ForEach(Remove);
        (part.Frame?.Parts ?? _outermost).Remove(part);
        _byId.Remove(part.Id);
        client.Widgets.Take(-1);
        client.Text.Take(-part.Id.Length - part.Size);
    }
}
