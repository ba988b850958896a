using System.Buffers;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using CharConsole.Mqtt.Options;

namespace CharConsole.Mqtt.Sharing;

/// <summary>The message that describes a panel to Home Assistant, as one device.</summary>
internal static class Discovery
{
    private const string Components = "components";
    private const string Platform = "platform";

    // Home Assistant requires bounds and a step for a number, and limits the length of a state.
    private const decimal Unbounded = 1_000_000_000;
    private const decimal MinStep = 0.001m;
    private const int MaxStateLength = 255;

    /// <summary>Call it on the panel's thread, since a setting's options may come from a function.</summary>
    /// <param name="plan">The panel's topics.</param>
    /// <param name="values">What it shares.</param>
    /// <param name="model">Its display.</param>
    /// <param name="keys">The names that its key events may have.</param>
    public static string Describe(MqttPlan plan, IEnumerable<SharedValue> values, string model, IEnumerable<string> keys)
    {
        var components = new JsonObject();
        foreach (var (key, component) in values.SelectMany(shared => Entities(plan, shared)).Concat(OwnEntities(plan, keys)))
        {
            component["unique_id"] = $"{plan.Id}_{key}";
            components[key] = component;
        }

        var version = typeof(Discovery).Assembly.GetName().Version?.ToString(3);
        var name = plan.Topic.Split('/')[^1];
        return Print(new()
        {
            ["device"] = new JsonObject { ["identifiers"] = List([plan.Id]), ["name"] = name, ["model"] = model, ["sw_version"] = version },
            ["origin"] = new JsonObject { ["name"] = "CharConsole", ["sw_version"] = version },
            ["availability_topic"] = plan.StatusTopic,
            [Components] = components,
        });
    }

    /// <summary>
    /// The message that must go between two descriptions, since Home Assistant removes only a component that it is sent with nothing
    /// but its platform. Null if no component has gone.
    /// </summary>
    /// <param name="old">Whatever the broker held, which may be no description at all.</param>
    /// <param name="next">One of <see cref="Describe"/>'s.</param>
    public static string? Removal(string old, string next)
    {
        var removal = JsonNode.Parse(next)!.AsObject();
        var gone = Platforms(old).Except(Platforms(next)).ToList();
        gone.ForEach(component => removal[Components]![component.Key] = new JsonObject { [Platform] = component.Platform });
        return gone is [] ? null : Print(removal);
    }

    private static List<(string Key, string Platform)> Platforms(string description)
    {
        try
        {
            using var json = JsonDocument.Parse(description);
            var components = json.RootElement.GetProperty(Components).EnumerateObject();
            return [.. components.Select(component => (component.Name, $"{component.Value.GetProperty(Platform)}"))];
        }
        catch (Exception error) when (error is JsonException or KeyNotFoundException or InvalidOperationException)
        {
            return [];
        }
    }

    // These keys start with a hyphen, to keep them apart from the names of values.
    private static IEnumerable<(string, JsonObject)> OwnEntities(MqttPlan plan, IEnumerable<string> keys)
    {
        var types = List(keys);
        yield return ("-key", new() { [Platform] = "event", ["name"] = "Key", ["state_topic"] = plan.KeyTopic, ["event_types"] = types });
        if (plan.AcceptsNotifications)
        {
            var topic = $"{plan.Topic}/{MqttPlan.Notify}";
            yield return ("-notify", new() { [Platform] = "notify", ["name"] = null, ["command_topic"] = topic });
        }
    }

    private static IEnumerable<(string, JsonObject)> Entities(MqttPlan plan, SharedValue shared)
    {
        var topic = plan.ValueTopic(shared.Name);
        var entities = shared.Setting is { } setting ? [(shared.Name, Control(shared, setting, topic))] : Sensors(shared);
        foreach (var (name, component) in entities)
        {
            var words = name.Replace('_', ' ').Replace('.', ' ').Trim();
            component["name"] = words == "" ? name : char.ToUpperInvariant(words[0]) + words[1..];
            component["state_topic"] = topic;
            yield return (MqttPlan.ToId(name), component);
        }
    }

    private static JsonObject Control(SharedValue shared, Setting setting, string topic)
    {
        JsonObject control = (shared.Options, setting.Kind) switch
        {
            ({ } options, _) => new() { [Platform] = "select", ["options"] = List(options.Select(PlainData.Format).Distinct()) },
            (_, SettingKind.Boolean) => new() { [Platform] = "switch", ["payload_on"] = "true", ["payload_off"] = "false" },
            (_, SettingKind.Number) => Number(setting),
            _ => new() { [Platform] = "text" },
        };
        control["command_topic"] = $"{topic}/{MqttPlan.Set}";
        return control;
    }

    private static JsonObject Number(Setting setting)
    {
        var step = Math.Max(MinStep, setting.Step ?? (setting.IsDecimal ? MinStep : 1));
        var min = setting.Min ?? -Math.Floor(Unbounded / step) * step;
        var max = Math.Max(setting.Max ?? Unbounded, min + MinStep);
        return new() { [Platform] = "number", ["min"] = min, ["max"] = max, ["step"] = step };
    }

    // An object whose fields are known has a sensor for each. "None" makes a state unknown.
    private static List<(string, JsonObject)> Sensors(SharedValue shared)
    {
        if (shared.Shape.Fields is not { } fields)
        {
            return [(shared.Name, Sensor(shared.Shape, $"(value or 'None')[:{MaxStateLength}]"))];
        }

        var sensors = new List<(string, JsonObject)>();
        foreach (var (field, shape) in fields.Where(field => field.Value.Items is null))
        {
            sensors.Add(($"{shared.Name}.{field}", Sensor(shape, $"value_json['{field}'] if value else 'None'")));
        }

        return sensors;
    }

    private static JsonObject Sensor(ValueShape shape, string state)
    {
        var sensor = new JsonObject { [Platform] = "sensor", ["value_template"] = $"{{{{ {state} }}}}" };
        if (shape.IsNumber)
        {
            sensor["state_class"] = "measurement";
        }

        if (shape.Unit is { } unit)
        {
            sensor["unit_of_measurement"] = unit;
        }

        return sensor;
    }

    private static JsonArray List(IEnumerable<string?> texts) => new([.. texts.Select(JsonNode? (text) => text)]);

    private static string Print(JsonObject root)
    {
        var bytes = new ArrayBufferWriter<byte>();
        using (var json = new Utf8JsonWriter(bytes, new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping }))
        {
            root.WriteTo(json);
        }

        return Encoding.UTF8.GetString(bytes.WrittenSpan);
    }
}
