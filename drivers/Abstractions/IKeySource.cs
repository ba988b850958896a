namespace CharConsole;

/// <summary>An opened input device. Disposing it lets go of its pins.</summary>
internal interface IKeySource : IDisposable
{
    /// <summary>Reports keys, on any thread, until cancelled. Throws if the device fails or goes away.</summary>
    void Listen(Action<KeyPress> press, CancellationToken stop);
}
