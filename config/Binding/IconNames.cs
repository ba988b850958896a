namespace CharConsole.Config.Binding;

/// <summary>The icons, by the names that `glyph` has for them.</summary>
internal static class IconNames
{
    public static readonly (string Name, string Text)[] All =
    [
        ("play", Icons.Play), ("pause", Icons.Pause), ("stop", Icons.Stop), ("record", Icons.Record),
        ("next", Icons.Next), ("previous", Icons.Previous), ("up", Icons.Up), ("down", Icons.Down),
        ("note", Icons.Note), ("speaker", Icons.Speaker), ("heart", Icons.Heart), ("star", Icons.Star),
        ("check", Icons.Check), ("cross", Icons.Cross), ("warning", Icons.Warning), ("bell", Icons.Bell),
        ("lock", Icons.Lock), ("unlock", Icons.Unlock), ("thermometer", Icons.Thermometer), ("drop", Icons.Drop),
        ("flame", Icons.Flame), ("fan", Icons.Fan), ("sun", Icons.Sun), ("snow", Icons.Snow),
        ("bed", Icons.Bed), ("bolt", Icons.Bolt), ("power", Icons.Power), ("battery", Icons.Battery),
        ("clock", Icons.Clock), ("hourglass", Icons.Hourglass), ("home", Icons.Home), ("signal", Icons.Signal),
        ("gear", Icons.Gear), ("disk", Icons.Disk), ("folder", Icons.Folder), ("mail", Icons.Mail),
        ("shield", Icons.Shield),
    ];
}
