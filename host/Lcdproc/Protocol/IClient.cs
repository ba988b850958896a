namespace CharConsole.Lcdproc.Protocol;

/// <summary>A connected client, as the screens and menu items that it owns see it.</summary>
internal interface IClient
{
    string? Name { get; }

    /// <summary>What the client asks of the backlight for all of its screens.</summary>
    BacklightRequest Light { get; }

    Quota WidgetQuota { get; }

    /// <summary>Counts every id and text that the client has stored in the server.</summary>
    Quota TextQuota { get; }

    void Send(string line);

    void SendError(string reason);
}
