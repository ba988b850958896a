namespace CharConsole.Widgets;

/// <summary>The last entry that was cut short, by a timeout or anything else but its user, until its item is chosen again.</summary>
internal sealed class KeptDraft
{
    private (object Identity, string Place, object? Value)? _kept;

    /// <param name="item">The item.</param>
    /// <param name="place">The labels that lead to it, by which it is known if it is made anew.</param>
    /// <param name="value">What had been entered.</param>
    public void Keep(MenuItem item, string place, object? value) => _kept = (item.Identity, place, value);

    public T TakeOr<T>(MenuItem item, string place, T otherwise)
    {
        if (_kept is not { Value: T value } kept || (kept.Identity != item.Identity && kept.Place != place))
        {
            return otherwise;
        }

        _kept = null;
        return value;
    }
}
