namespace CharConsole;

/// <summary>
/// Questions that code asks on a panel. Each waits until the user answers or goes Back; cancelling its token takes it off the
/// display, and throws. For a number or any other editor, give its item to <see cref="Panel.OpenAsync"/>.
/// </summary>
public static class PanelDialogs
{
    // Longer than any passphrase or host name that someone would enter with a knob.
    private const int MaxAnswerLength = 255;

    /// <summary>Asks a question that starts on No.</summary>
    /// <returns>Whether the answer was Yes.</returns>
    public static async Task<bool> ConfirmAsync(this Panel panel, string question, CancellationToken cancellationToken = default)
    {
        var isYes = false;
        await panel.OpenAsync(new Pick(question, menu => menu.Confirm(() => isYes = true)), cancellationToken).ConfigureAwait(false);
        return isYes;
    }

    /// <summary>Asks for up to 255 characters of text.</summary>
    /// <param name="panel">The panel.</param>
    /// <param name="heading">Shown above the text.</param>
    /// <param name="secret">Whether to mask what has been entered.</param>
    /// <param name="cancellationToken">Takes the question away.</param>
    /// <returns>The text, or null if the user went Back.</returns>
    public static async Task<string?> PromptAsync(
        this Panel panel, string heading, bool secret = false, CancellationToken cancellationToken = default)
    {
        string? answer = null;
        var item = new TextItem(heading, () => "", text => answer = text) { IsSecret = secret, MaxLength = MaxAnswerLength };
        await panel.OpenAsync(item, cancellationToken).ConfigureAwait(false);
        return answer;
    }

    /// <summary>Asks for one of a list.</summary>
    /// <param name="panel">The panel.</param>
    /// <param name="heading">Shown above the list.</param>
    /// <param name="options">Read now.</param>
    /// <param name="label">An option's line; its <see cref="object.ToString"/> unless given.</param>
    /// <param name="cancellationToken">Takes the question away.</param>
    /// <returns>The option, or null if the user went Back.</returns>
    public static async Task<T?> SelectAsync<T>(
        this Panel panel,
        string heading,
        IEnumerable<T> options,
        Func<T, string>? label = null,
        CancellationToken cancellationToken = default)
        where T : class => (await Select(panel, heading, options, label, cancellationToken).ConfigureAwait(false)).Option;

    /// <summary>Shows a screen over whatever is on show, until Back or Enter. Its widgets get the keys first.</summary>
    public static Task ShowAsync(this Panel panel, Screen screen, CancellationToken cancellationToken = default) =>
        panel.OpenAsync(new ScreenItem(screen.Name ?? "", screen), cancellationToken);

    internal static async Task<(bool IsChosen, T? Option)> Select<T>(
        Panel panel, string heading, IEnumerable<T> options, Func<T, string>? label, CancellationToken cancellationToken)
    {
        (bool, T?) answer = default;
        var items = options.Select(option => new Pick(label?.Invoke(option) ?? $"{option}", menu =>
        {
            answer = (true, option);
            menu.CloseMenu();
        }));
        await panel.OpenAsync(new Menu(heading, items) { HasHeading = true }, cancellationToken).ConfigureAwait(false);
        return answer;
    }

    private sealed class Pick(string label, Action<MenuContext> choose) : MenuItem(label)
    {
        protected override void Choose(MenuContext menu) => choose(menu);
    }
}

/// <summary>The twin of <see cref="PanelDialogs.SelectAsync"/> for value types, so that Back is null and never reads as 0.</summary>
public static class PanelValueDialogs
{
    /// <inheritdoc cref="PanelDialogs.SelectAsync"/>
    public static async Task<T?> SelectAsync<T>(
        this Panel panel,
        string heading,
        IEnumerable<T> options,
        Func<T, string>? label = null,
        CancellationToken cancellationToken = default)
        where T : struct
    {
        var (isChosen, option) = await PanelDialogs.Select(panel, heading, options, label, cancellationToken).ConfigureAwait(false);
        return isChosen ? option : null;
    }
}
