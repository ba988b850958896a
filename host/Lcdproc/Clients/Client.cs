namespace CharConsole.Lcdproc;

/// <summary>What one connection has made. It belongs to the panel's thread.</summary>
internal sealed class Client
{
    private readonly Action<string> _send;
    private readonly Dictionary<string, ClientScreen> _screens = [];
    private readonly Quota _screenQuota = new(Limits.Screens, "screens");

    public Client(Stage stage, Action<string> send)
    {
        Stage = stage;
        _send = send;
        Menu = new(this);
    }

    public Stage Stage { get; }

    public ClientMenu Menu { get; }

    public string? Name { get; set; }

    /// <summary>For all of its screens.</summary>
    public LightWish Light { get; set; }

    public Quota Widgets { get; } = new(Limits.Widgets, "widgets");

    /// <summary>Every id and text that it has left here.</summary>
    public Quota Text { get; } = new(Limits.TextBytes, "bytes of text");

    public void Send(string line) => _send(line);

    public void Succeed() => Send("success");

    public void Refuse(string reason) => Send($"huh? {reason}");

    /// <summary>Does something, or tells the client why not.</summary>
    public void Attempt(Action work)
    {
        try
        {
            work();
        }
        catch (RefusalException refusal)
        {
            Refuse(refusal.Message);
        }
    }

    public ClientScreen Screen(string id) => _screens.GetValueOrDefault(id) ?? throw new RefusalException("Unknown screen id");

    public void AddScreen(string id)
    {
        if (_screens.ContainsKey(id))
        {
            throw new RefusalException("Screen already exists");
        }

        Text.Check(id.Length);
        _screenQuota.Take(1);
        Text.Take(id.Length);
        _screens[id] = new(this, id);
        Stage.Screens.Add(_screens[id]);
    }

    public void Remove(ClientScreen screen)
    {
        screen.Parts.Clear();
        _screens.Remove(screen.Id);
        _screenQuota.Take(-1);
        Text.Take(-screen.Id.Length);
        Stage.Screens.Remove(screen);
    }
}
