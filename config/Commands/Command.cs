using System.Buffers;
using System.Text;
using System.Text.RegularExpressions;
using CharConsole.Config.Common;

namespace CharConsole.Config.Commands;

/// <summary>A program to run, with every template already filled in.</summary>
/// <param name="Arguments">The program, and its arguments.</param>
/// <param name="Directory">That of the panel's file.</param>
/// <param name="Value">Given to it as $VALUE. Only the environment takes a value to a shell.</param>
internal sealed record Command(IReadOnlyList<string> Arguments, string Directory, string? Value = null)
{
    public const string Shell = "/bin/sh";

    /// <summary>More of its environment: a list's item.</summary>
    public IReadOnlyList<(string Name, string Text)> Variables { get; init; } = [];

    public static Command Script(string script, string directory) => new([Shell, "-c", script], directory);

    /// <summary>Runs it as a menu's action. What it leaves running in the background is left alone, unless it is cancelled.</summary>
    public async Task Run(CancellationToken stop)
    {
        using var child = ChildProcess.Start(this, stop);
        _ = child.DrainOutput(_ => { });
        await child.EnsureSuccess();
    }

    /// <summary>Runs it as a source, and leaves nothing of it running.</summary>
    public async Task<string> Read(Encoding? encoding, CancellationToken stop)
    {
        using var child = ChildProcess.StartGuarded(this, stop);
        var output = new ArrayBufferWriter<byte>();
        var outputEnded = child.DrainOutput(Collect);

        // The output has nearly always ended by the exit, so waiting for the exit first takes one wake-up and not two.
        await child.Exited.WaitAsync(stop);
        ThrowIfTooLong();
        await child.EnsureSuccess();
        await outputEnded.WaitAsync(stop);
        ThrowIfTooLong();
        return Decoding.Read(output.WrittenSpan.ToArray(), encoding);

        void Collect(ReadOnlySpan<byte> bytes)
        {
            if (output.WrittenCount <= Limits.ValueBytes)
            {
                output.Write(bytes);
            }

            if (output.WrittenCount > Limits.ValueBytes)
            {
                child.Kill();
            }
        }

        void ThrowIfTooLong()
        {
            if (output.WrittenCount > Limits.ValueBytes)
            {
                throw new PanelException("its output is past the limit of 1 MB");
            }
        }
    }

    /// <summary>As it could be typed, with those of its variables that it names.</summary>
    public override string ToString()
    {
        var line = Arguments is [Shell, "-c", var script] ? script : string.Join(' ', Arguments.Select(Quote));
        var named = Variables.Where(variable => Regex.IsMatch(line, $@"\$\{{?{variable.Name}\b"));
        var variables = Value is null ? named : named.Prepend((Name: "VALUE", Text: Value));
        return string.Concat(variables.Select(variable => $"{variable.Name}={Quote(variable.Text)} ")) + line;
    }

    private static string Quote(string word) =>
        word.Length > 0 && word.All(character => char.IsLetterOrDigit(character) || "%+,-./:=@_".Contains(character))
            ? word
            : $"'{word.Replace("'", @"'\''")}'";
}
