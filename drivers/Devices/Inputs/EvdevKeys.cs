using System.Globalization;
using CharConsole.Devices.Support;

namespace CharConsole.Devices.Inputs;

/// <summary>The kernel's key codes, as linux/input-event-codes.h names them, and what each means to a panel unless it is mapped.</summary>
internal static class EvdevKeys
{
    public const int LastCode = 0x2FF;
    public const int LeftShift = 42;
    public const int RightShift = 54;
    public const int CapsLock = 58;

    // A US keyboard's rows, the keypad, and a remote control's digits: the first code, then its keys without Shift and with it.
    private static readonly (int First, string Plain, string Shifted)[] Rows =
    [
        (2, "1234567890-=", "!@#$%^&*()_+"),
        (16, "qwertyuiop[]", "QWERTYUIOP{}"),
        (30, "asdfghjkl;'`", "ASDFGHJKL:\"~"),
        (43, "\\zxcvbnm,./", "|ZXCVBNM<>?"),
        (55, "*", "*"),
        (57, " ", " "),
        (71, "789-456+1230.", "789-456+1230."),
        (98, "/", "/"),
        (0x200, "0123456789*#", "0123456789*#"),
    ];

    // A line has a code, and then the names of it and of those after it. A slash parts two names of one code.
    private static IEnumerable<(string Name, int Code)> Named =>
        from line in Resources.Lines("EvdevKeys")
        let words = line.Split(' ')
        from entry in words.Skip(1).Index()
        from name in entry.Item.Split('/')
        select (name, int.Parse(words[0], CultureInfo.InvariantCulture) + entry.Index);

    /// <summary>Reads a name in any case, or a number. Null if it is neither.</summary>
    public static int? Parse(string key) => int.TryParse(key, NumberStyles.None, CultureInfo.InvariantCulture, out var code)
        ? code <= LastCode ? code : null
        : Named.Where(entry => entry.Name.Equals(key, StringComparison.OrdinalIgnoreCase)).Select(entry => (int?)entry.Code)
            .FirstOrDefault();

    /// <summary>Such as "KEY_MENU (139)", or the number alone if it has no name.</summary>
    public static string Describe(int code) =>
        Named.LastOrDefault(entry => entry.Code == code).Name is { } name ? $"{name} ({code})" : $"{code}";

    public static KeyPress? DefaultKey(int code, bool shift = false, bool capsLock = false) => code switch
    {
        103 => Key.Up,
        108 => Key.Down,
        105 => Key.Left,
        106 => Key.Right,
        28 or 96 or 0x160 or 0x161 => Key.Enter, // Enter, keypad Enter, OK, Select
        1 or 158 or 174 => Key.Back, // Esc, Back, Exit
        14 => KeyPress.Backspace,
        _ => Typed(code, shift, capsLock),
    };

    private static KeyPress? Typed(int code, bool shift, bool capsLock)
    {
        foreach (var (first, plain, shifted) in Rows)
        {
            if (code >= first && code < first + plain.Length)
            {
                var isShifted = shift != (capsLock && char.IsLetter(plain[code - first]));
                return new KeyPress($"{(isShifted ? shifted : plain)[code - first]}");
            }
        }

        return null;
    }
}
