namespace CharConsole.Control.Protocol;

/// <summary>The line that answers a request.</summary>
internal sealed record Reply(bool Ok)
{
    public string? Error { get; init; }

    /// <summary>The value as `get` prints it; absent for nil.</summary>
    public string? Value { get; init; }

    public Status? Status { get; init; }

    /// <summary>What the caller should know about a request that has succeeded.</summary>
    public string? Warning { get; init; }

    /// <summary>"replaced" or "pending" for a `set` whose value has not been applied; absent otherwise.</summary>
    public string? Outcome { get; init; }

    public View? View { get; init; }

    public static Reply Failure(string error) => new(false) { Error = error };
}
