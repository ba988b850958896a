namespace CharConsole;

/// <summary>
/// Something that a panel does to the world, such as running a command. <see cref="Panel.RunAsync"/> hands it to the panel's
/// <see cref="PanelOptions.ActionRunner"/>, so that a dry run can print its description and execute nothing.
/// </summary>
/// <param name="description">What it would do, on one line and with no secret in it, such as "run: mpc play".</param>
/// <param name="execute">Does it.</param>
public sealed class PanelAction(string description, Func<CancellationToken, Task> execute)
{
    /// <summary>What it would do.</summary>
    public string Description => description;

    /// <summary>Does it. This is for an action runner to call; other code calls <see cref="Panel.RunAsync"/>.</summary>
    public Task ExecuteAsync(CancellationToken cancellationToken = default) => execute(cancellationToken);

    /// <summary>Its description.</summary>
    public override string ToString() => description;
}
