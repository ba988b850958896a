namespace CharConsole.Lcdproc.Protocol;

/// <summary>What clients may use. Each is well above what any real one does.</summary>
internal static class Limits
{
    public const int Clients = 100;
    public const int LineBytes = 8192;
    public const int Words = 39;

    // These are for each client.
    public const int Screens = 100;
    public const int Widgets = 2000;
    public const int MenuItems = 1000;
    public const int Keys = 100;
    public const int TextBytes = 256 << 10;
    public const int UnreadBytes = 64 << 10;
    public const int LinesASecond = 5000;

    /// <summary>Of frames in frames, and of menus in menus.</summary>
    public const int Depth = 16;
}
