namespace CharConsole.Shared;

internal static class Opening
{
    /// <summary>Builds something that takes over a resource, and lets go of the resource if that fails.</summary>
    public static T Guard<T>(IDisposable? resource, Func<T> build)
    {
        try
        {
            return build();
        }
        catch
        {
            resource?.Dispose();
            throw;
        }
    }
}
