namespace CharConsole.Shared;

internal static class StateFolder
{
    /// <summary>The systemd or XDG place for stored files, unless CHARCONSOLE_STATE_DIR names another.</summary>
    public static string Find(Func<string, string?> variables)
    {
        return Variable("CHARCONSOLE_STATE_DIR")
            ?? Variable("STATE_DIRECTORY")?.Split(':')[0]
            ?? Path.Combine(Variable("XDG_STATE_HOME") ?? Path.Combine(Variable("HOME") ?? "/", ".local/state"), "charconsole");

        string? Variable(string name) => variables(name) is { Length: > 0 } value ? value : null;
    }
}
