using Fluid.Values;

namespace CharConsole.Config;

/// <summary>A header, a query parameter or a leaf of a body. A secret is looked up for each request, so that it can be renewed.</summary>
/// <param name="Read">Gives it.</param>
/// <param name="IsSecret">Whether it must be neither shown nor handed on by a redirect.</param>
internal sealed record RequestValue(Func<CancellationToken, Task<FluidValue>> Read, bool IsSecret)
{
    /// <summary>The sources that it comes from, which are read again if the server refuses it.</summary>
    public Func<IEnumerable<PolledSource>> Sources { get; init; } = () => [];

    public static RequestValue Of(FluidValue value) => new(_ => Task.FromResult(value), IsSecret: false);
}
