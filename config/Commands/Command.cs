using System.Text;

namespace CharConsole.Config;

/// <summary>A program to run, with every template already filled in.</summary>
/// <param name="Arguments">The program, and its arguments.</param>
/// <param name="Directory">That of the panel's file.</param>
/// <param name="Value">Given to it as $VALUE, which is the only way that a value reaches a shell.</param>
internal sealed record Command(IReadOnlyList<string> Arguments, string Directory, string? Value = null)
{
    private const string Shell = "/bin/sh";

    public static Command Script(string script, string directory) => new([Shell, "-c", script], directory);

    /// <summary>Runs it as a menu's action. What it leaves running in the background is left alone, unless it is cancelled.</summary>
    public async Task Run(CancellationToken stop)
    {
        using var child = new Child(this, stop);
        var draining = child.Output.CopyToAsync(Stream.Null, CancellationToken.None);
        await child.Succeed(outlivedBy: draining);
    }

    /// <summary>Runs it as a source, and leaves nothing of it running.</summary>
    public async Task<string> Read(CancellationToken stop)
    {
        using var child = new Child(this, stop);
        var output = Limits.ReadAtMost(child.Output, Limits.ValueBytes, stop);
        if (await Task.WhenAny(output, child.Exited) == output && await output is null)
        {
            throw TooMuch();
        }

        await child.Succeed();
        return Encoding.UTF8.GetString(await output ?? throw TooMuch());

        static PanelException TooMuch() => new("its output is past the limit of 1 MB");
    }

    /// <summary>As it could be typed.</summary>
    public override string ToString() => (Value is null ? "" : $"VALUE={Quote(Value)} ")
        + (Arguments is [Shell, "-c", var script] ? script : string.Join(' ', Arguments.Select(Quote)));

    private static string Quote(string word) =>
        word.Length > 0 && word.All(character => char.IsLetterOrDigit(character) || "%+,-./:=@_".Contains(character))
            ? word
            : $"'{word.Replace("'", @"'\''")}'";
}
