using System.Globalization;
using System.Net;

namespace CharConsole.Service.Settings;

/// <summary>Converts between a setting's C# type and what the panel keeps, which is a string, a decimal or a boolean.</summary>
internal static class SettingConverter<T>
{
    private static readonly TypeCode Code = typeof(T).IsEnum ? TypeCode.String : Type.GetTypeCode(typeof(T));

    /// <summary>Null for a type that a setting cannot have.</summary>
    public static SettingKind? Kind { get; } = Code switch
    {
        TypeCode.Boolean => SettingKind.Boolean,
        >= TypeCode.SByte and <= TypeCode.Decimal => SettingKind.Number,
        TypeCode.String => SettingKind.Text,
        _ => typeof(T) == typeof(IPAddress) ? SettingKind.Text : null,
    };

    public static bool IsFloatingPoint => Code is TypeCode.Single or TypeCode.Double;

    /// <summary>The least and the most that it holds; null unless it is an integer type.</summary>
    public static (decimal Min, decimal Max)? IntegerRange => Code switch
    {
        TypeCode.SByte => (sbyte.MinValue, sbyte.MaxValue),
        TypeCode.Byte => (byte.MinValue, byte.MaxValue),
        TypeCode.Int16 => (short.MinValue, short.MaxValue),
        TypeCode.UInt16 => (ushort.MinValue, ushort.MaxValue),
        TypeCode.Int32 => (int.MinValue, int.MaxValue),
        TypeCode.UInt32 => (uint.MinValue, uint.MaxValue),
        TypeCode.Int64 => (long.MinValue, long.MaxValue),
        TypeCode.UInt64 => (ulong.MinValue, ulong.MaxValue),
        _ => null,
    };

    /// <summary>Null unless it is an enumeration.</summary>
    public static IReadOnlyList<T>? Members { get; } =
        typeof(T).IsEnum ? [.. Enum.GetNames(typeof(T)).Select(name => (T)Enum.Parse(typeof(T), name)).Distinct()] : null;

    /// <summary>Null for a value that cannot be kept, such as NaN.</summary>
    public static object? ToData(T value) => PlainData.Convert(value is IPAddress address ? $"{address}" : value) switch
    {
        long count => (decimal)count,
        var data => data,
    };

    /// <summary>A view of another type rounds a number to its own, and reads text that it has no value for as its default.</summary>
    public static T FromData(object data)
    {
        if (data is T same)
        {
            return same;
        }

        if (data is decimal number)
        {
            number = IntegerRange is var (min, max) ? Math.Clamp(Math.Round(number, MidpointRounding.AwayFromZero), min, max) : number;
            return (T)Convert.ChangeType(number, Code, CultureInfo.InvariantCulture);
        }

        if (Members is not null)
        {
            return Members.FirstOrDefault(member => Spelling.Bare($"{member}") == Spelling.Bare($"{data}"))!;
        }

        return (T)(object)(IPAddress.TryParse($"{data}", out var address) ? address : IPAddress.Any);
    }
}
