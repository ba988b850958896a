using CharConsole.Config.Schema;

namespace CharConsole.Config.Toml;

/// <summary>Reads a key with the limits and names of its descriptor. A key that is missing or faulty gives its default, or null.</summary>
internal static class SectionReader
{
    extension(Section table)
    {
        public string? Text(KeyDescriptor key) => table.Diagnostics.Text(table[key]) ?? key.Default as string;

        /// <summary>False if the key has no default.</summary>
        public bool Flag(KeyDescriptor key) => table.Diagnostics.Flag(table[key]) ?? key.Default is true;

        public decimal? Number(KeyDescriptor key) => table.Diagnostics.Number(table[key]) ?? key.Default as int?;

        public int? Integer(KeyDescriptor key)
        {
            var type = (NumberType)key.Type;
            return table.Diagnostics.Integer(table[key], type.Min ?? int.MinValue, type.Max ?? int.MaxValue) ?? key.Default as int?;
        }

        /// <summary>Never is <see cref="Timeout.InfiniteTimeSpan"/>.</summary>
        public TimeSpan? Duration(KeyDescriptor key)
        {
            var type = (DurationType)key.Type;
            var time = type.CanBeNever
                ? table.Diagnostics.DurationOrNever(table[key], type.Min)
                : table.Diagnostics.Duration(table[key], type.Min, type.Max);
            return time ?? (key.Default is string usual ? Durations.Parse(usual) : null);
        }

        /// <summary>One of the key's names, as its descriptor spells it.</summary>
        public string? Name(KeyDescriptor key) => table.Diagnostics.Name(table[key], ((ChoiceType)key.Type).Names) ?? key.Default as string;

        public T? Choice<T>(KeyDescriptor key)
            where T : struct, Enum => table.Name(key) is { } name ? Enum.Parse<T>(Spelling.Bare(name), ignoreCase: true) : null;
    }
}
