using System.Text.Json;
using System.Text.Json.Nodes;
using Fluid.Values;

namespace CharConsole.Config;

/// <summary>The message that describes a panel to Home Assistant, as one device.</summary>
internal static class Discovery
{
    private const string Components = "components";
    private const string Platform = "platform";

    // Home Assistant's own: a number must have bounds, and a state is short.
    private const decimal Unbounded = 1_000_000_000;
    private const decimal MinStep = 0.001m;
    private const int MaxStateLength = 255;

    // Of the built-ins' fields that are numbers.
    private static readonly Dictionary<string, string?> Units = new()
    {
        ["percent"] = "%",
        ["temperature"] = "°C",
        ["uptime"] = "s",
        ["used"] = "B",
        ["free"] = "B",
        ["total"] = "B",
        ["rx"] = "B",
        ["tx"] = "B",
        ["rx_rate"] = "B/s",
        ["tx_rate"] = "B/s",
        ["load"] = null,
        ["load5"] = null,
        ["load15"] = null,
    };

    /// <summary>On the loop, since options may come from an expression.</summary>
    /// <param name="plan">The panel's.</param>
    /// <param name="model">Its display.</param>
    /// <param name="keys">The names that its key events may have.</param>
    public static string Describe(MqttPlan plan, string model, IEnumerable<string> keys)
    {
        var components = new JsonObject();
        foreach (var (key, component) in plan.Shared.SelectMany(shared => Entities(plan, shared)).Concat(OwnEntities(plan, keys)))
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
    /// What must go between two descriptions, since Home Assistant drops only a component that it is sent bare. Null if none has gone.
    /// </summary>
    /// <param name="old">Whatever the broker held, which may be no description at all.</param>
    /// <param name="next">One of <see cref="Describe"/>'s.</param>
    public static string? Between(string old, string next)
    {
        var between = JsonNode.Parse(next)!.AsObject();
        var gone = Platforms(old).Except(Platforms(next)).ToList();
        gone.ForEach(component => between[Components]![component.Key] = new JsonObject { [Platform] = component.Platform });
        return gone is [] ? null : Print(between);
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

    // No value's name starts with a hyphen.
    private static IEnumerable<(string, JsonObject)> OwnEntities(MqttPlan plan, IEnumerable<string> keys)
    {
        var types = List(keys);
        yield return ("-key", new() { [Platform] = "event", ["name"] = "Key", ["state_topic"] = plan.KeyTopic, ["event_types"] = types });
        if (plan.AcceptsNotices)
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
            yield return (Topics.Id(name), component);
        }
    }

    private static JsonObject Control(SharedValue shared, Setting setting, string topic)
    {
        JsonObject control = (shared.Options, setting.Default.Type) switch
        {
            ({ } options, _) => new() { [Platform] = "select", ["options"] = List(options.Select(Data.Print).Distinct()) },
            (_, FluidValues.Boolean) => new() { [Platform] = "switch", ["payload_on"] = "true", ["payload_off"] = "false" },
            (_, FluidValues.Number) => Number(setting),
            _ => new() { [Platform] = "text" },
        };
        control["command_topic"] = $"{topic}/{MqttPlan.Set}";
        return control;
    }

    private static JsonObject Number(Setting setting)
    {
        var (min, max, step) = setting.Bounds;
        step = Math.Max(MinStep, step ?? (setting.IsDecimal ? MinStep : 1));
        min ??= -Math.Floor(Unbounded / step.Value) * step;
        max = Math.Max(max ?? Unbounded, min.Value + MinStep);
        return new() { [Platform] = "number", ["min"] = min, ["max"] = max, ["step"] = step };
    }

    // An object whose fields are known has a sensor for each. "None" makes a state unknown.
    private static List<(string, JsonObject)> Sensors(SharedValue shared)
    {
        var path = shared.Path();
        if (path.InferredType.Fields is not { } fields)
        {
            return [(shared.Name, Sensor(shared.Name.Split('.')[^1], $"(value or 'None')[:{MaxStateLength}]"))];
        }

        var plain = fields.Where(field => field.Value.Items is null).Select(field => field.Key);
        return [.. plain.Select(field => ($"{shared.Name}.{field}", Sensor(field, $"value_json['{field}'] if value else 'None'")))];

        JsonObject Sensor(string field, string state)
        {
            var sensor = new JsonObject { [Platform] = "sensor", ["value_template"] = $"{{{{ {state} }}}}" };
            var isMeasured = path.Value is BuiltIn && Units.ContainsKey(field);
            if (isMeasured || path.InferredType.IsNumber)
            {
                sensor["state_class"] = "measurement";
            }

            if (isMeasured && Units[field] is { } unit)
            {
                sensor["unit_of_measurement"] = unit;
            }

            return sensor;
        }
    }

    private static JsonArray List(IEnumerable<string> texts) => new([.. texts.Select(JsonNode? (text) => text)]);

    private static string Print(JsonObject root) => Data.ToJson(json => root.WriteTo(json));
}
