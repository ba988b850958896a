using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using CharConsole.Config.Common;
using Fluid.Values;

namespace CharConsole.Config.Values;

/// <summary>What a source's output is taken to be.</summary>
internal enum DataType
{
    Text,
    Number,
    Json,
    Pairs,
}

/// <summary>Between text from outside and the values that templates see.</summary>
internal static class Data
{
    public const StringSplitOptions Trimmed = StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries;

    /// <summary>A lone CR ends a line too, as in a serial device's output. The empty line within a CR LF must be dropped.</summary>
    public static readonly char[] LineEnds = ['\r', '\n'];

    /// <param name="output">A source's output.</param>
    /// <param name="type">Null to go by its looks.</param>
    /// <exception cref="PanelException">It is not of that type.</exception>
    public static FluidValue Parse(string output, DataType? type = null)
    {
        var text = Escapes.Drop(output).TrimStart('\uFEFF').Trim().TrimEnd('\0');
        return type switch
        {
            DataType.Text => Text(text),
            DataType.Number => Numeral.Parse(text) ?? throw new PanelException("its output is not a number"),
            DataType.Json => ParseJson(text) ?? throw new PanelException("its output is not JSON"),
            DataType.Pairs => ParsePairs(text),
            _ => (text is ['{' or '[', ..] ? ParseJson(text) : null) ?? Scalar(text),
        };
    }

    /// <summary>An item for each line, with a field for each column. The last takes the rest of its line.</summary>
    public static ArrayValue ParseTable(string output, string[] columns)
    {
        var lines = Escapes.Drop(output).Split(LineEnds).Where(line => !string.IsNullOrWhiteSpace(line));
        return new([.. lines.Select(line => ParseLine(line, columns))]);
    }

    public static FluidValue Scalar(string text) => Numeral.Parse(text) ?? (FluidValue)Text(text);

    /// <summary>Text that is known to be text. If it reads as a number it still compares and computes as one.</summary>
    public static FluidValue TypedText(string text) => Numeral.Parse(text, isText: true) ?? (FluidValue)Text(text);

    public static IEnumerable<FluidValue> Lines(string text) => text.Split(LineEnds, Trimmed).Select(Scalar);

    /// <summary>As Liquid compares, but that a number from a source equals its text, and a secret compares as what it hides.</summary>
    public static bool AreEqual(FluidValue one, FluidValue other)
    {
        one = Secret.Reveal(one);
        other = Secret.Reveal(other);
        return other is Numeral || other.Type is FluidValues.Blank or FluidValues.Empty ? other.Equals(one) : one.Equals(other);
    }

    /// <summary>The number to write in JSON for a value; null if it is not written as one.</summary>
    public static decimal? JsonNumber(FluidValue value) => value switch
    {
        Numeral numeral => numeral.AsWritten,
        NumberValue => value.ToNumberValue(),
        _ => null,
    };

    /// <inheritdoc cref="OutsideText.Clean"/>
    public static StringValue Text(string text) => new(OutsideText.Clean(text));

    /// <summary>What `each` and `options` go through: a list's items, an object's keys and values, or a text's lines.</summary>
    public static IEnumerable<FluidValue> Items(FluidValue value) => value switch
    {
        ArrayValue list => list.Values,
        Fields fields =>
            fields.Names.Select(name => new Record { ["key"] = new StringValue(name), ["value"] = fields.Find(name) ?? NilValue.Instance }),
        _ => Lines(value.ToStringValue()),
    };

    public static FluidValue Number(decimal? number) => number is { } known ? NumberValue.Create(known) : NilValue.Instance;

    /// <summary>A number that is a decimal even if it is whole, with no more zeros at its end than that takes.</summary>
    public static NumberValue Decimal(decimal number)
    {
        while (number.Scale > 1 && decimal.Round(number, number.Scale - 1) is var shorter && shorter == number)
        {
            number = shorter;
        }

        return NumberValue.Create(number.Scale == 0 ? number + 0.0m : number);
    }

    /// <summary>For a gauge: NaN for anything but a number, which may have a unit after it, as in "42%".</summary>
    public static double ToDouble(FluidValue value) => ToNumber(value) is { } number ? (double)number : double.NaN;

    public static decimal? ToNumber(FluidValue value) => value.Type switch
    {
        FluidValues.Number => value.ToNumberValue(),
        FluidValues.String => Numeral.Parse(value.ToStringValue().AsSpan().Trim().TrimEnd('%'))?.ToNumberValue(),
        _ => null,
    };

    /// <summary>Text and numbers as they are, nil as nothing, and fields and items as JSON.</summary>
    public static string Print(FluidValue value) => value switch
    {
        Fields or ArrayValue => ToJson(json => Write(json, value)),
        DateTimeValue => $"{value.ToObjectValue():yyyy-MM-dd'T'HH:mm:sszzz}",
        _ => value.ToStringValue(),
    };

    public static string ToJson(Action<Utf8JsonWriter> write)
    {
        using var bytes = new MemoryStream();
        using (var json = new Utf8JsonWriter(bytes, new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping }))
        {
            write(json);
        }

        return Encoding.UTF8.GetString(bytes.GetBuffer(), 0, (int)bytes.Length);
    }

    public static void Write(Utf8JsonWriter json, FluidValue value)
    {
        switch (value)
        {
            case Fields fields:
                json.WriteStartObject();
                foreach (var name in fields.Names)
                {
                    json.WritePropertyName(name);
                    Write(json, fields.Find(name) ?? NilValue.Instance);
                }

                json.WriteEndObject();
                break;
            case ArrayValue array:
                json.WriteStartArray();
                array.Values.ToList().ForEach(item => Write(json, item));
                json.WriteEndArray();
                break;
            case var _ when JsonNumber(value) is { } number:
                json.WriteNumberValue(number);
                break;
            case BooleanValue:
                json.WriteBooleanValue(value.ToBooleanValue());
                break;
            default:
                json.WriteStringValue(value.IsNil() ? null : Print(value));
                break;
        }
    }

    // Each tab ends a cell, even an empty one; a run of spaces ends one.
    private static Record ParseLine(string line, string[] columns)
    {
        var cells = line.Contains('\t')
            ? line.Split('\t', columns.Length, StringSplitOptions.TrimEntries)
            : line.Split((char[]?)null, columns.Length, Trimmed);
        var record = new Record();
        foreach (var (name, cell) in columns.Zip(cells))
        {
            record[name] = Scalar(cell);
        }

        return record;
    }

    // Lines of key=value or key: value, by whichever sign comes first. A value may be in quotes, as in /etc/os-release.
    private static Record ParsePairs(string text)
    {
        var record = new Record();
        foreach (var line in text.Split(LineEnds, Trimmed).Where(line => line is not ['#' or ';', ..]))
        {
            if (line.Split(['=', ':'], 2, StringSplitOptions.TrimEntries) is [{ Length: > 0 } key, var value])
            {
                var isQuoted = value is ['"', .., '"'] or ['\'', .., '\''];
                record[Text(key).ToStringValue()] = Scalar(isQuoted ? value[1..^1] : value);
            }
        }

        return text == "" || record.Names.Any() ? record : throw new PanelException("its output has no line such as key=value");
    }

    private static FluidValue? ParseJson(string text)
    {
        try
        {
            using var document = JsonDocument.Parse(text, new() { MaxDepth = Limits.JsonDepth });
            return From(document.RootElement);
        }
        catch (JsonException error) when (error.Message.Contains("depth", StringComparison.Ordinal))
        {
            throw new PanelException($"its JSON is nested past the limit of {Limits.JsonDepth} deep");
        }
        catch (Exception error) when (error is JsonException or InvalidOperationException or ArgumentException)
        {
            return null;
        }
    }

    private static FluidValue From(JsonElement json)
    {
        switch (json.ValueKind)
        {
            case JsonValueKind.Object:
                var record = new Record();
                foreach (var field in json.EnumerateObject())
                {
                    record[Text(field.Name).ToStringValue()] = From(field.Value);
                }

                return record;
            case JsonValueKind.Array:
                return new ArrayValue([.. json.EnumerateArray().Select(From)]);
            case JsonValueKind.True or JsonValueKind.False:
                return BooleanValue.Create(json.GetBoolean());
            case JsonValueKind.String:
                return TypedText(json.GetString()!);
            default:
                return json.ValueKind == JsonValueKind.Null ? NilValue.Instance : Scalar(json.ToString());
        }
    }
}
