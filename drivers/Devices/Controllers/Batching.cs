namespace CharConsole.Devices.Controllers;

/// <summary>How the changed cells of a row are grouped into writes.</summary>
/// <param name="Overhead">What a write costs beside its cells, in bytes.</param>
/// <param name="WholeRows">Whether a write must be a whole row.</param>
internal readonly record struct Batching(int Overhead, bool WholeRows)
{
    /// <summary>The length of a typical command that moves the cursor.</summary>
    public const int DefaultOverhead = 4;

    /// <summary>The first stretch to write; null if the row is right.</summary>
    public Range? FirstRun(ReadOnlySpan<byte> held, ReadOnlySpan<byte> wanted)
    {
        var start = held.CommonPrefixLength(wanted);
        if (start == wanted.Length)
        {
            return null;
        }

        if (WholeRows)
        {
            return Range.All;
        }

        var end = start + 1;
        for (var column = end; column < wanted.Length && column - end <= Overhead; column++)
        {
            if (held[column] != wanted[column])
            {
                end = column + 1;
            }
        }

        return start..end;
    }
}
