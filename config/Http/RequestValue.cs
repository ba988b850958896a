using Fluid.Values;

namespace CharConsole.Config.Http;

/// <summary>A header, a query parameter or a leaf of a body. A secret is looked up for each request, so that it can be renewed.</summary>
internal sealed record RequestValue
{
    /// <summary>Null for a secret, which must be neither shown nor handed on by a redirect.</summary>
    public FluidValue? Plain { get; private init; }

    public required Func<CancellationToken, Task<FluidValue>> Read { get; init; }

    /// <summary>The sources that a secret comes from, which are read again if the server refuses it.</summary>
    public IReadOnlyList<Source> Sources { get; init; } = [];

    /// <summary>Whether a template has put a secret setting into <see cref="Plain"/>.</summary>
    public bool HoldsSecret { get; init; }

    public bool IsSecret => Plain is null || HoldsSecret;

    /// <summary>What a description has for it.</summary>
    public FluidValue Shown => Plain ?? new StringValue(SecretFilter.Mask);

    public static RequestValue Of(FluidValue value) => new() { Plain = value, Read = _ => Task.FromResult(value) };
}
