using CharConsole.Config.Templates;

namespace CharConsole.Config.Widgets;

/// <summary>A bound widget.</summary>
/// <param name="Build">Makes it for one page.</param>
/// <param name="Width">The cells that it needs whatever the values are.</param>
/// <param name="Height">The rows that it needs whatever the values are.</param>
internal sealed record BoundWidget(Func<Scope, Widget> Build, int Width, int Height)
{
    /// <summary>What stands in for a faulty widget, so that the rest of its screen can still be checked.</summary>
    public static BoundWidget Blank => new(_ => "", 0, 1);

    /// <summary>Whether it is made of rows that have each been checked against the display's width.</summary>
    public bool HasCheckedRows { get; init; }
}
