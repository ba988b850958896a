namespace CharConsole;

/// <summary>How full the memory or a disk is, in bytes.</summary>
/// <param name="Total">Its size.</param>
/// <param name="Used">What is in use.</param>
/// <param name="Free">What a program could still have.</param>
public record SpaceUsage(long Total, long Used, long Free)
{
    /// <summary>From 0 to 100, to one decimal place. As <c>df</c> does, it leaves out what is reserved for root.</summary>
    public double Percent => (double)(ExactPercent ?? 0);

    internal decimal? ExactPercent => PercentOf(Used, (decimal)Used + Free);

    internal static decimal? PercentOf(decimal part, decimal whole) =>
        whole > 0 ? Math.Round(Math.Clamp(100 * part / whole, 0, 100), 1) : null;
}

/// <summary>A mounted file system.</summary>
/// <param name="Mount">Where it is mounted.</param>
/// <param name="Device">Such as /dev/sda1.</param>
/// <param name="Type">Such as ext4.</param>
/// <param name="Total">Its size in bytes.</param>
/// <param name="Used">The bytes in use.</param>
/// <param name="Free">The bytes that a program could still have.</param>
public sealed record DiskUsage(string Mount, string Device, string Type, long Total, long Used, long Free) : SpaceUsage(Total, Used, Free);
