namespace CharConsole.Devices.Controllers;

/// <summary>A display that is told which cells to show, with no instruction set to plan for: a serial module, or a user's own.</summary>
internal abstract class CellDevice : IDisposable
{
    public virtual Batching Batching => new(Batching.DefaultOverhead, WholeRows: false);

    /// <inheritdoc cref="IConnection.PowerUpDelay"/>
    public virtual TimeSpan PowerUpDelay => TimeSpan.Zero;

    /// <summary>Opens and readies the device. <see cref="Dispose"/> follows it, even if it throws.</summary>
    public abstract void Open();

    /// <summary>Puts ROM codes and slots' numbers in one row. They never pass the row's end.</summary>
    public abstract void Write(int column, int row, ReadOnlySpan<byte> codes);

    public abstract void DefineGlyph(int slot, ReadOnlySpan<byte> rows);

    public abstract void SetLight(Light light);

    public abstract void SetCursor(int column, int row, CursorStyle style);

    /// <inheritdoc cref="IConnection.RunDeferred"/>
    public virtual TimeSpan? RunDeferred() => null;

    /// <inheritdoc cref="IConnection.Attach"/>
    public virtual void Attach(KeyReporter? keys, Action<Exception> lost)
    {
    }

    /// <summary>Sends the device's modes again, before repair sends all else.</summary>
    public virtual void RestoreModes()
    {
    }

    /// <summary>Closes the device, and leaves the picture up.</summary>
    public abstract void Dispose();
}
