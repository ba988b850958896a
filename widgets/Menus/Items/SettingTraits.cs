namespace CharConsole.Widgets.Menus;

/// <summary>The rules of a setting that its editors need.</summary>
/// <param name="Min">Null for no limit.</param>
/// <param name="Max">Null for no limit.</param>
/// <param name="Step">Null for any number.</param>
/// <param name="Decimals">The decimal places of its default.</param>
/// <param name="IsSecret">Whether it must not be shown.</param>
/// <param name="TimeLimit">For each change.</param>
internal sealed record SettingTraits(decimal? Min, decimal? Max, decimal? Step, int Decimals, bool IsSecret, TimeSpan TimeLimit);
