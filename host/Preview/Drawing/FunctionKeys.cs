namespace CharConsole.Preview.Drawing;

/// <summary>The function keys that stand for a panel's named keys. Terminals keep F1, F10 and F11 for themselves.</summary>
internal static class FunctionKeys
{
    public const int First = 3;
    public const int Last = 9;
}
