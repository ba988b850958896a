using System.Text;

namespace CharConsole.Preview.Logs;

/// <summary>Turns one stream into lines of plain text, without its escape sequences and control characters.</summary>
internal sealed class LineCleaner
{
    /// <summary>Characters in a line; the rest of it is dropped.</summary>
    public const int MaxLength = 1000;

    private const int TabStop = 4;

    private readonly StringBuilder _line = new();
    private State _state;
    private bool _returned;

    // The shapes of ECMA-48's sequences.
    private enum State
    {
        Text,
        Escape,
        Intermediate,
        Parameters,
        Command,
    }

    /// <summary>What has come since the last line ended.</summary>
    public string Unfinished => _line.ToString();

    /// <summary>Takes the next character, and returns the line if that ends it.</summary>
    public string? Add(char character)
    {
        // A newline ends a sequence too, so that a broken one cannot swallow the log.
        if (character == '\n')
        {
            var line = Unfinished;
            _line.Clear();
            _state = State.Text;
            return line;
        }

        if (_state == State.Text)
        {
            Append(character);
        }

        _state = (_state, character) switch
        {
            (_, '\e') => State.Escape,
            (State.Escape, '[') => State.Parameters,
            (State.Escape, ']' or 'P' or 'X' or '^' or '_') => State.Command,
            (State.Escape or State.Intermediate, >= ' ' and <= '/') => State.Intermediate,
            (State.Parameters, < '@') or (State.Command, not '\a') => _state,
            _ => State.Text,
        };
        return null;
    }

    private void Append(char character)
    {
        _returned |= character == '\r';
        if (char.IsControl(character) && character != '\t')
        {
            return;
        }

        // Text after a carriage return replaces the line, as a progress meter means it to.
        if (_returned)
        {
            _line.Clear();
            _returned = false;
        }

        var (shown, count) = character == '\t' ? (' ', TabStop - _line.Length % TabStop) : (character, 1);
        _line.Append(shown, Math.Min(count, MaxLength - _line.Length));
    }
}
