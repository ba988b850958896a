using System.Text;
using System.Text.Json;
using CharConsole.Config.Values;
using Fluid.Values;

namespace CharConsole.Config.Http;

/// <summary>What a request or a message sends: a text, or a tree that goes as JSON.</summary>
/// <param name="Leaf">The text, or a leaf of the tree.</param>
/// <param name="Branches">A table's entries, or a list's, whose names are null.</param>
/// <param name="IsList">Whether the branches are a list's.</param>
internal sealed record Body(RequestValue? Leaf, IReadOnlyList<(string? Name, Body Body)> Branches, bool IsList = false)
{
    public IEnumerable<RequestValue> Pieces => Leaf is null ? Branches.SelectMany(branch => branch.Body.Pieces) : [Leaf];

    /// <summary>Its text, with a mask for each secret.</summary>
    public string Shown => Text(piece => piece.Shown);

    /// <param name="values">What each of its pieces gave.</param>
    public string Text(Func<RequestValue, FluidValue> values) =>
        Leaf is null ? Data.ToJson(json => Write(json, values)) : values(Leaf).ToStringValue();

    public HttpContent Content(Func<RequestValue, FluidValue> values)
    {
        var text = Text(values);
        var type = text.TrimStart() is ['{' or '[', ..] ? "application/json" : "text/plain; charset=utf-8";
        return new ByteArrayContent(Encoding.UTF8.GetBytes(text)) { Headers = { { "Content-Type", type } } };
    }

    private void Write(Utf8JsonWriter json, Func<RequestValue, FluidValue> values)
    {
        if (Leaf is not null)
        {
            Data.Write(json, values(Leaf));
        }
        else if (IsList)
        {
            json.WriteStartArray();
            WriteBranches(json, values);
            json.WriteEndArray();
        }
        else
        {
            json.WriteStartObject();
            WriteBranches(json, values);
            json.WriteEndObject();
        }
    }

    private void WriteBranches(Utf8JsonWriter json, Func<RequestValue, FluidValue> values)
    {
        foreach (var (name, body) in Branches)
        {
            if (name is not null)
            {
                json.WritePropertyName(name);
            }

            body.Write(json, values);
        }
    }
}
