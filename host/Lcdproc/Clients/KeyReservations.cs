using CharConsole.Lcdproc.Protocol;

namespace CharConsole.Lcdproc.Clients;

/// <summary>Which client has reserved which key. An exclusive one is bound among the panel's own keys.</summary>
internal sealed class KeyReservations
{
    private const int MaxNameLength = 40;

    private readonly List<Reservation> _reserved = [];
    private IDictionary<KeyPress, MenuItem> _bindings = new Dictionary<KeyPress, MenuItem>();

    /// <summary>Goes on among the keys of a panel that has been described again. Its own bindings stay.</summary>
    public void BindIn(IDictionary<KeyPress, MenuItem> bindings)
    {
        _bindings = bindings;
        _reserved.ForEach(Bind);
    }

    public bool TryReserve(IClient client, string name, bool isExclusive)
    {
        if (name.Length is 0 or > MaxNameLength)
        {
            return false;
        }

        var key = KeyOf(name);
        var existing = _reserved.FindAll(other => other.Key.Name == key.Name);
        var isBound = _bindings.TryGetValue(key, out var bound) && bound is not Reservation && bound.When is null;
        if (isExclusive ? existing.Count > 0 || isBound : existing.Exists(other => other.IsExclusive))
        {
            return false;
        }

        // Clients reserve their keys again whenever a screen comes up.
        if (existing.Exists(other => other.Client == client && other.Name == name))
        {
            return true;
        }

        if (_reserved.Count(other => other.Client == client) == Limits.Keys)
        {
            return false;
        }

        _reserved.Add(new(client, name, key, isExclusive));
        Bind(_reserved[^1]);
        return true;
    }

    public void Release(IClient client, Func<string, bool> isNamed)
    {
        foreach (var reservation in _reserved.FindAll(other => other.Client == client && isNamed(other.Name)))
        {
            _reserved.Remove(reservation);
            foreach (var key in KeysOf(reservation).Where(key => _bindings.TryGetValue(key, out var bound) && bound == reservation))
            {
                _bindings.Remove(key);
            }
        }
    }

    public bool Has(IClient client, KeyPress key) => Find(client, key) is not null;

    /// <summary>Sends a key to the client whose screen is up, if it has reserved it. Returns whether it has.</summary>
    public bool TrySend(IClient client, KeyPress press)
    {
        var reservation = Find(client, press) ?? Find(client, press.Key switch
        {
            Key.Clockwise => Key.Down,
            Key.Counterclockwise => Key.Up,
            _ => press,
        });
        reservation?.Send();
        return reservation is not null;
    }

    private static KeyPress KeyOf(string name) => name == "Escape" ? new KeyPress(Key.Back) : new KeyPress(name);

    // No client knows of knobs.
    private static KeyPress[] KeysOf(Reservation reservation) => reservation.Key.Key switch
    {
        Key.Down => [Key.Down, Key.Clockwise],
        Key.Up => [Key.Up, Key.Counterclockwise],
        _ => [reservation.Key],
    };

    private Reservation? Find(IClient client, KeyPress press) =>
        _reserved.Find(other => other.Client == client && other.Key.Name == press.Name && other.Key.IsLong == press.IsLong);

    private void Bind(Reservation reservation)
    {
        foreach (var key in reservation.IsExclusive ? KeysOf(reservation) : [])
        {
            // The panel's own binding of its knob is under another name.
            if (key.Key is not (Key.Clockwise or Key.Counterclockwise) || !_bindings.ContainsKey("knob"))
            {
                _bindings.TryAdd(key, reservation);
            }
        }
    }

    private sealed class Reservation(IClient client, string name, KeyPress key, bool isExclusive) : MenuItem(name)
    {
        private readonly string _name = name;

        public IClient Client => client;

        /// <summary>As the client wrote it.</summary>
        public string Name => _name;

        public KeyPress Key => key;

        public bool IsExclusive => isExclusive;

        public void Send() => client.Send($"key {_name}");

        protected override void OnKey(MenuContext menu, KeyPress press) => Send();
    }
}
