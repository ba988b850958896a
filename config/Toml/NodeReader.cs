using System.Globalization;
using CharConsole.Config.Schema;

namespace CharConsole.Config.Toml;

/// <summary>Reads nodes as the types that keys need. Each returns null for a missing node, and for a wrong one after saying why.</summary>
internal static class NodeReader
{
    private const NumberStyles DecimalStyle = NumberStyles.AllowLeadingSign | NumberStyles.AllowDecimalPoint | NumberStyles.AllowExponent;

    extension(Diagnostics faults)
    {
        public string? Text(Node? node) => node?.Value as string ?? faults.Expected<string>(node, "text in quotes");

        public bool? Flag(Node? node) => node?.Value switch
        {
            bool flag => flag,
            string text when bool.TryParse(text, out var flag) => flag,
            _ => faults.Expected<bool?>(node, "true or false"),
        };

        public decimal? Number(Node? node) => node?.Value switch
        {
            long integer => integer,
            double number when Math.Abs(number) < 1e24 => (decimal)number,
            string text when decimal.TryParse(text.Trim(), DecimalStyle, CultureInfo.InvariantCulture, out var number) => number,
            _ => faults.Expected<decimal?>(node, "a number"),
        };

        public int? Integer(Node? node, int min, int max)
        {
            var value = node?.Value is string text && text.Trim() is ['0', 'x' or 'X', .. var digits]
                && uint.TryParse(digits, NumberStyles.AllowHexSpecifier, null, out var hex)
                ? hex
                : faults.Number(node);
            return value is null || (decimal.IsInteger(value.Value) && value >= min && value <= max)
                ? (int?)value
                : faults.Refuse<int?>(node!, $"{node!.Key} must be a whole number from {min} to {max}, not {value}");
        }

        /// <summary>An I2C address, with a hint if it looks like a likely one without its 0x.</summary>
        public int? Address(Node? node, int min, int max, IEnumerable<int> likely)
        {
            var address = faults.Integer(node, min, max);
            var isDecimal = address is not null && !$"{node!.Written}{node.Value}".Contains("0x", StringComparison.OrdinalIgnoreCase);
            if (isDecimal && !likely.Contains(address!.Value) && likely.Any(usual => $"{usual:x}" == $"{address}"))
            {
                faults.Hint(node!.At, $"{address} is decimal, and so is 0x{address:X2}; did you mean 0x{address}?");
            }

            return address;
        }

        public TimeSpan? Duration(Node? node, TimeSpan least, TimeSpan? most = null)
        {
            most ??= Durations.Max;
            return node is null ? null
                : (node.Value is string text ? Durations.Parse(text) : null) is not { } time
                    ? faults.Refuse<TimeSpan?>(node, $"{node.Key} is not a time; {Durations.Advice}")
                : time < least || time > most
                    ? faults.Refuse<TimeSpan?>(node, $"{node.Key} must be from {Durations.Format(least)} to {Durations.Format(most.Value)}")
                : time;
        }

        /// <summary>A time, or false for never, which is <see cref="Timeout.InfiniteTimeSpan"/>.</summary>
        public TimeSpan? DurationOrNever(Node? node, TimeSpan least) =>
            node?.Value is false || (node?.Value is string text && Spelling.Bare(text) is "false" or "never" or "off")
                ? Timeout.InfiniteTimeSpan
                : faults.Duration(node, least);

        /// <summary>One of some names, in any case and with or without its hyphens.</summary>
        public string? Name(Node? node, IEnumerable<string> names) => faults.Text(node) is not { } text
            ? null
            : names.FirstOrDefault(name => Spelling.Bare(name) == Spelling.Bare(text))
                ?? faults.Refuse<string>(node!, $"\"{text}\" is not a known {node!.Key}; {Spelling.Hint(text, names)}");

        public T? Choice<T>(Node? node)
            where T : struct, Enum =>
            faults.Name(node, EnumNames.All<T>()) is { } name ? Enum.Parse<T>(Spelling.Bare(name), ignoreCase: true) : null;

        public List<Node>? List(Node? node) => node?.Items ?? faults.Expected<List<Node>>(node, "a list in [ ]");

        /// <summary>A table whose keys are the user's own.</summary>
        public OrderedDictionary<string, Node> Entries(Node? node) =>
            node?.Table ?? faults.Expected<OrderedDictionary<string, Node>>(node, "a table") ?? [];

        /// <summary>Does something that the library checks for itself, and makes its refusal this node's fault.</summary>
        public void Attempt(Node node, Action work)
        {
            try
            {
                work();
            }
            catch (ArgumentException error)
            {
                faults.Add(node.At, error.Message);
            }
        }

        public T? Refuse<T>(Node node, string message)
        {
            faults.Add(node.At, message);
            return default;
        }

        public T? Expected<T>(Node? node, string kind) =>
            node is null
                ? default
                : faults.Refuse<T>(node, $"{node.Key} must be {kind}, not {(node.Value is string text ? $"\"{text}\"" : node.Kind)}");
    }
}
