using System.Text;
using System.Text.Json;

namespace CharConsole;

/// <summary>
/// Keeps secrets out of messages. The panel passes each failure through it on the way to the display, the log and the status. It knows
/// the values of secret settings by itself. Any thread may use it.
/// </summary>
public sealed class SecretFilter
{
    /// <summary>What stands for a secret. It has one length, so that it tells nothing of the secret's.</summary>
    public const string Mask = "****";

    // An action may still be running with an earlier value.
    private const int MaxSecrets = 64;

    // A run of this many characters of a secret is hidden too, since a program may cut its message short.
    private const int FragmentLength = 5;

    private readonly List<string> _secrets = [];

    // What each secret setting has now, which no number of other secrets pushes out. The lock on the list guards it too.
    private readonly Dictionary<string, string> _current = [];

    internal SecretFilter()
    {
    }

    /// <summary>Adds a text to hide, such as a token. The last 64 are remembered.</summary>
    public void Add(string secret)
    {
        if (string.IsNullOrEmpty(secret))
        {
            return;
        }

        lock (_secrets)
        {
            _secrets.Remove(secret);
            _secrets.Add(secret);
            if (_secrets.Count > MaxSecrets)
            {
                _secrets.RemoveAt(0);
            }
        }
    }

    /// <summary>Masks each secret in a text: as it is, percent-encoded, escaped for JSON or in Base64, and whole or cut short.</summary>
    /// <param name="text">A message.</param>
    /// <param name="fragments">False to mask only whole secrets, in data that may share a word with one by chance.</param>
    public string Hide(string text, bool fragments = true)
    {
        ArgumentNullException.ThrowIfNull(text);
        bool[]? isHidden = null;
        foreach (var spelling in Spellings())
        {
            var length = fragments ? Math.Min(FragmentLength, spelling.Length) : spelling.Length;
            for (var start = 0; start + length <= spelling.Length; start++)
            {
                MarkEach(text, spelling.AsSpan(start, length), ref isHidden);
            }
        }

        return isHidden is null ? text : Masked(text, isHidden);
    }

    /// <summary>Hides a setting's value for as long as the setting has it, and then as any other text.</summary>
    internal void SetCurrent(string setting, string secret)
    {
        lock (_secrets)
        {
            if (_current.Remove(setting, out var earlier))
            {
                Add(earlier);
            }

            if (secret.Length > 0)
            {
                _current[setting] = secret;
            }
        }
    }

    /// <summary>The same exception if it gives nothing away, and otherwise one that has only its message, masked.</summary>
    internal Exception Hide(Exception error)
    {
        var brief = (error as PanelException)?.Brief;
        var whole = $"{brief}";
        for (var cause = error; cause is not null; cause = cause.InnerException)
        {
            whole += $"\n{cause.Message}";
        }

        return Hide(whole) == whole ? error : new PanelException(Hide(error.Message)) { Brief = brief is null ? null : Hide(brief) };
    }

    private static void MarkEach(string text, ReadOnlySpan<char> part, ref bool[]? isHidden)
    {
        for (var from = 0; text.AsSpan(from).IndexOf(part) is >= 0 and var offset; from += offset + 1)
        {
            isHidden ??= new bool[text.Length];
            isHidden.AsSpan(from + offset, part.Length).Fill(true);
        }
    }

    private static string Masked(string text, bool[] isHidden)
    {
        var masked = new StringBuilder();
        for (var index = 0; index < text.Length; index++)
        {
            if (!isHidden[index])
            {
                masked.Append(text[index]);
            }
            else if (index == 0 || !isHidden[index - 1])
            {
                masked.Append(Mask);
            }
        }

        return masked.ToString();
    }

    private static IEnumerable<string> SpellingsOf(string secret)
    {
        var bytes = Encoding.UTF8.GetBytes(secret);
        var escaped = Uri.EscapeDataString(secret);
        return [secret, escaped, escaped.Replace("%20", "+"), JsonEncodedText.Encode(bytes).Value, Convert.ToBase64String(bytes)];
    }

    private List<string> Spellings()
    {
        lock (_secrets)
        {
            return [.. _secrets.Concat(_current.Values).SelectMany(SpellingsOf).Distinct()];
        }
    }
}
