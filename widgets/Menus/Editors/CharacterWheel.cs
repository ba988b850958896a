using System.Text;

namespace CharConsole.Widgets.Menus;

/// <summary>
/// What a text editor offers in its last cell: "accept", the characters, and one step back from "accept", "delete". A long one has
/// one kind of character at a time, and just behind "delete" a stop for each other kind, as a phone's keyboard does.
/// </summary>
internal sealed class CharacterWheel
{
    // Up to here, no character is more than twenty steps from "accept".
    private const int MaxUngrouped = 38;
    private const int SampleLength = 3;

    private readonly List<Rune[]> _kinds;
    private int _kind;
    private int _place;

    public CharacterWheel(string characters)
    {
        Rune[] all = [.. characters.EnumerateRunes()];
        _kinds = all.Length <= MaxUngrouped ? [all] : [.. all.GroupBy(KindOf).Select(kind => kind.ToArray())];
    }

    public int Length => Characters.Length + _kinds.Count + 1;

    public bool IsOnAccept => _place == 0;

    public bool IsOnDelete => _place == Length - 1;

    /// <summary>Null on any other stop.</summary>
    public Rune? Character => _place > 0 && _place <= Characters.Length ? Characters[_place - 1] : null;

    public string Text => IsOnAccept ? "↵"
        : IsOnDelete ? "⌫"
        : Character?.ToString() ?? $"[{string.Concat(_kinds[OtherKind].Where(rune => !Rune.IsWhiteSpace(rune)).Take(SampleLength))}]";

    private Rune[] Characters => _kinds[_kind];

    // The kind whose stop it is on. They go backwards from "delete", in order, without the present one.
    private int OtherKind => Length - 2 - _place is var index && index < _kind ? index : index + 1;

    public void Turn(int steps) => _place = Positions.Move(_place, steps, Length, wraps: true);

    /// <summary>For a text that is full.</summary>
    public void SwapAcceptAndDelete() => _place = IsOnAccept ? Length - 1 : 0;

    public void GoToAccept() => _place = 0;

    /// <summary>Goes back to "accept" from a character or another kind's stop. Returns the character.</summary>
    public Rune? Choose()
    {
        var character = Character;
        if (character is null)
        {
            _kind = OtherKind;
        }
        else if (Rune.IsUpper(character.Value))
        {
            // Most capitals stand alone.
            _kind = _kinds.FindIndex(kind => Rune.IsLower(kind[0])) is >= 0 and var lower ? lower : _kind;
        }

        GoToAccept();
        return character;
    }

    private static int KindOf(Rune rune) => Rune.IsUpper(rune) ? 1 : Rune.IsLetter(rune) ? 0 : Rune.IsDigit(rune) ? 2 : 3;
}
