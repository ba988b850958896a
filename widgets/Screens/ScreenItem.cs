using CharConsole.Widgets.Screens;

namespace CharConsole;

/// <summary>Shows a screen until Back or Enter. It need not be one of the panel's pages, and its own condition is ignored.</summary>
/// <param name="label">The text at its left.</param>
/// <param name="screen">The screen.</param>
public sealed class ScreenItem(string label, Screen screen) : MenuItem(label)
{
    /// <summary>
    /// How long without a key until the menu closes; <see cref="System.Threading.Timeout.InfiniteTimeSpan"/> for never. Unless
    /// set, that of the menu that it is in.
    /// </summary>
    public TimeSpan? Timeout { get; set; }

    internal override IEnumerable<Widget> ScreenContents => [screen.Content];

    internal override bool OnlyOpens => true;

    /// <inheritdoc/>
    protected override bool LeadsOn => true;

    /// <inheritdoc/>
    protected override string GetValue(Moment moment) => "→";

    /// <inheritdoc/>
    protected override void Choose(MenuContext menu) => menu.Open(new ScreenView(screen, menu), Timeout);
}
