using System.Text;

namespace CharConsole.Widgets.Terminal;

/// <summary>Cuts a terminal's input into characters, controls and sequences. What it does not know it swallows whole.</summary>
internal sealed class EscapeParser(TerminalGrid grid, bool lineFeedReturns)
{
    private const char Escape = '\e';
    private const char Cancel = '\x18';
    private const char Substitute = '\x1A';
    private const int MaxParameter = 9999;

    // The Linux console's "set palette" has seven hex digits and no terminator.
    private const int PaletteDigits = 7;

    private readonly Vt100 _terminal = new(grid, lineFeedReturns);
    private readonly int[] _parameters = new int[16];
    private State _state;
    private int _count;
    private char _marker;
    private char _highSurrogate;

    private enum State
    {
        Text,
        Escape,
        Sequence,
        CommandStart,
        String,
        Skipping,
    }

    public bool BellRang { get; set; }

    public void Parse(ReadOnlySpan<char> text)
    {
        foreach (var character in text)
        {
            _state = character switch
            {
                Escape => Begin(State.Escape),
                Cancel or Substitute => State.Text,
                _ when _state is State.String or State.CommandStart => InString(character),
                < ' ' or '\x7F' => Control(character),
                _ when _state == State.Text => Print(character),
                _ when _state == State.Skipping => --_count > 0 ? State.Skipping : State.Text,
                _ => _state == State.Escape ? AfterEscape(character) : InSequence(character),
            };
        }
    }

    private State Begin(State state)
    {
        _marker = default;
        _count = 1;
        _parameters[0] = 0;
        return state;
    }

    private State Skip(int characters)
    {
        _count = characters;
        return State.Skipping;
    }

    // A control acts even in the middle of a sequence.
    private State Control(char control)
    {
        BellRang |= control == '\a';
        _terminal.Control(control);
        return _state;
    }

    private State Print(char character)
    {
        if (!char.IsHighSurrogate(character))
        {
            var valid = Rune.TryCreate(_highSurrogate, character, out var rune) || Rune.TryCreate(character, out rune);
            _terminal.Print(valid ? rune : Rune.ReplacementChar);
        }

        _highSurrogate = character;
        return State.Text;
    }

    private State AfterEscape(char character)
    {
        switch (character)
        {
            case < '0':
                _marker = character;
                return State.Escape;
            case '[' when _marker == default:
                return State.Sequence;
            case ']' when _marker == default:
                return State.CommandStart;
            case 'P' or 'X' or '^' or '_' or 'k' when _marker == default:
                return State.String;
            default:
                _terminal.Escape(_marker, character);
                return State.Text;
        }
    }

    private State InSequence(char character)
    {
        switch (character)
        {
            case >= '0' and <= '9':
                _parameters[_count - 1] = Math.Min(MaxParameter, _parameters[_count - 1] * 10 + character - '0');
                return State.Sequence;
            case ';' or ':':
                _count = Math.Min(_count + 1, _parameters.Length);
                _parameters[_count - 1] = 0;
                return State.Sequence;
            case < '@':
                _marker = character;
                return State.Sequence;
            case '[':
                // A Linux console function key, echoed.
                return Skip(1);
            default:
                _terminal.Sequence(_marker, _parameters.AsSpan(0, _count), character);
                return State.Text;
        }
    }

    // Titles and the like end with a bell, or with an escape that starts the terminator.
    private State InString(char character) => (_state, character) switch
    {
        (_, '\a') or (State.CommandStart, 'R') => State.Text,
        (State.CommandStart, 'P') => Skip(PaletteDigits),
        _ => State.String,
    };
}
