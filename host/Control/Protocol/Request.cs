namespace CharConsole.Control.Protocol;

/// <summary>One line of JSON to the control socket. Each command uses only some of the fields.</summary>
internal sealed record Request(string? Command)
{
    public string? Name { get; init; }

    public string? Value { get; init; }

    public string? Text { get; init; }

    public string? For { get; init; }

    public int Priority { get; init; }

    public string? Key { get; init; }
}
