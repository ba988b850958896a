namespace CharConsole;

/// <summary>A source of keys. It listens while the panel uses its hardware, and again a second after it fails.</summary>
public abstract class Input
{
    /// <summary>
    /// The keys that it can report, so that a panel with few of them makes its lists go round. Unless overridden, every
    /// <see cref="Key"/>.
    /// </summary>
    public virtual IEnumerable<KeyPress> Keys => Enum.GetValues<Key>().Select(key => new KeyPress(key));

    /// <summary>The GPIO lines that it takes.</summary>
    internal virtual IEnumerable<(string Signal, int Pin)> Wires => [];

    internal virtual string? ValidationError => null;

    /// <summary>The user's inputs that it listens for.</summary>
    internal virtual IReadOnlyList<Input> Parts => [this];

    /// <summary>Equal for inputs that are the same but for being made twice, which a reload then leaves listening.</summary>
    internal virtual object Signature => this;

    /// <summary>Its name in the log and the panel's status. Override it to add where it is.</summary>
    public override string ToString() => GetType().Name;

    /// <summary>Listens once, and then lets go of the keys that are still down.</summary>
    internal void Run(KeyReporter keys, CancellationToken stop)
    {
        try
        {
            Listen(keys, stop);
        }
        finally
        {
            keys.Close();
        }
    }

    /// <summary>Opens its device and reports keys until it is stopped. It has a thread of its own, and should block.</summary>
    /// <remarks>Throw when the device fails or goes away; the message is what the log and the panel's status give as the cause.</remarks>
    /// <param name="keys">Where to report them.</param>
    /// <param name="cancellationToken">Cancelled when the panel stops.</param>
    protected abstract void Listen(KeyReporter keys, CancellationToken cancellationToken);
}
