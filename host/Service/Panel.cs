using System.Runtime.CompilerServices;
using System.Runtime.ExceptionServices;
using CharConsole.Service;
using CharConsole.Service.Io;
using CharConsole.Service.State;
using CharConsole.Widgets.Menus;
using CharConsole.Widgets.Screens;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Logging.Abstractions;

namespace CharConsole;

/// <summary>
/// The running panel, for other services to inject. Every member may be called from any thread, and returns at once. What is
/// asked before the panel has started waits for that, and a task that is pending when it stops is cancelled.
/// </summary>
public sealed class Panel
{
    // Boxed, so that it is read and written whole.
    private volatile object _light = Light.On;
    private volatile KnownKeys _knownKeys = new PanelOptions().GetKnownKeys();
    private Task _lastReload = Task.CompletedTask;

    internal Panel()
    {
        Moment = new() { Wake = WorkQueue.Wake };
        Runtime = new(new(Moment, (work, dropped) => WorkQueue.Request(_ => work(), dropped)));
        Values = new(Runtime);
    }

    /// <summary>Its settings, sources and other values, by name.</summary>
    public PanelValues Values { get; }

    /// <summary>The computer's address, processor, memory and disks.</summary>
    public SystemValues System => Runtime.System;

    /// <summary>The keys that meant something when its options took effect. Until it starts, any name is accepted.</summary>
    public KnownKeys KnownKeys
    {
        get => _knownKeys;
        internal set => _knownKeys = value;
    }

    /// <summary>What it keeps out of its messages.</summary>
    public SecretFilter Secrets => Runtime.Context.Secrets;

    /// <summary>
    /// The terminal that a <see cref="TerminalView"/> shows. It obeys VT100 sequences, so write text from outside to it only
    /// if that may move the cursor.
    /// </summary>
    public TextWriter Terminal => Tty;

    /// <summary>The time of the frame that is being drawn, for functions that run on the panel's own thread.</summary>
    public Moment Moment { get; }

    /// <summary>The display's light; full and white unless set. The options' backlight and screensaver override it.</summary>
    public Light Light
    {
        get => (Light)_light;
        set
        {
            _light = value;
            Refresh();
        }
    }

    /// <summary>
    /// The host's log, for code on the panel's own thread: it never waits, and drops the oldest lines if a provider falls far behind.
    /// It discards what it is given before the host starts.
    /// </summary>
    public ILogger Log { get; internal set; } = NullLogger.Instance;

    /// <summary>
    /// Whether the editor of a secret <see cref="TextItem"/> is open, so that keys from the network should be refused. Read it on the
    /// panel's thread.
    /// </summary>
    public bool IsEditingSecret => ViewSelector?.IsEditingSecret == true;

    internal PanelRuntime Runtime { get; }

    /// <summary>That of the options that are in effect; null before the start. It belongs to the loop.</summary>
    internal ViewSelector? ViewSelector { get; set; }

    /// <summary>That of the options that are in effect; null before the start.</summary>
    internal Func<PanelAction, CancellationToken, Task>? ActionRunner { get; set; }

    internal VirtualTerminal Tty => Moment.Terminal;

    internal WorkQueue WorkQueue { get; } = new();

    internal SnapshotPublisher SnapshotPublisher { get; } = new();

    /// <summary>Makes its options anew. Set by whatever runs it.</summary>
    internal Func<PanelOptions>? Describe { get; set; }

    /// <summary>How it was left, once it has stopped.</summary>
    internal PanelStatus? LastStatus { get; set; }

    /// <summary>
    /// A setting by its name, whether C# or a TOML file has added it. What this returns stays good through reloads, and so do the
    /// handlers of its event. It may be asked for before the panel starts; a wrong name or type is then logged at the start, and
    /// <see cref="Setting{T}.Value"/> throws until the start.
    /// </summary>
    /// <typeparam name="T">Any type of the setting's <see cref="Setting.Kind"/>, such as <see cref="double"/> for a number.</typeparam>
    /// <exception cref="ArgumentException">The running panel has no such setting, or it cannot be of that type.</exception>
    public Setting<T> GetSetting<T>(string name) => Runtime.GetSetting<T>(name);

    /// <summary>Hands an action to the panel's <see cref="PanelOptions.ActionRunner"/>, on the caller's thread.</summary>
    /// <exception cref="InvalidOperationException">The panel has not been started.</exception>
    public Task RunAsync(PanelAction action, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(action);
        var run = ActionRunner ?? throw new InvalidOperationException("The panel has not been started.");
        Runtime.Context.NoteActionRun();
        return run(action, cancellationToken);
    }

    /// <summary>Draws a frame now, because a value has changed. Calls that come faster than frames are merged.</summary>
    public void Refresh() => WorkQueue.Wake();

    /// <summary>Shows a message, and then returns to where the user was. Any key dismisses it.</summary>
    /// <param name="text">Wrapped and centred; what does not fit scrolls.</param>
    /// <param name="duration">How long it is shown, not counting any wait; unless given, 5 s and the time to scroll.</param>
    /// <param name="priority">It covers alerts and notifications of a lower one, and waits behind those of a higher.</param>
    public void Notify(string text, TimeSpan? duration = null, int priority = 0) =>
        WorkQueue.Post(engine => engine.Notify(text, duration, priority));

    /// <summary>Presses a key, as a button would.</summary>
    public void Press(Key key) => Press(new KeyPress(key));

    /// <summary>Presses any key, long or short, such as "play" or "hold_enter".</summary>
    [OverloadResolutionPriority(-1)]
    public void Press(KeyPress key) => WorkQueue.Post(engine => engine.ViewSelector.Press(key));

    /// <summary>Closes the menu and turns to the screen with this <see cref="Screen.Name"/>. If there is none, that is logged.</summary>
    public void Show(string screen) => WorkQueue.Post(engine => engine.ViewSelector.Show(screen));

    /// <summary>Closes the panel's menu, however deep the user is in it. What <see cref="OpenAsync"/> has opened stays.</summary>
    public void CloseMenu() => WorkQueue.Post(engine => engine.ViewSelector.CloseMenu());

    /// <summary>
    /// Opens a menu, an editor or a screen over whatever is on show, as if the user had chosen this item. It wakes the display,
    /// and does not time out unless the item says so. <see cref="PanelDialogs"/> has the usual ones.
    /// </summary>
    /// <param name="item">It need not be in any menu.</param>
    /// <param name="cancellationToken">Closes it.</param>
    /// <returns>A task that ends when all that the item opened has closed.</returns>
    public async Task OpenAsync(MenuItem item, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(item);
        cancellationToken.ThrowIfCancellationRequested();
        var closed = new TaskCompletionSource<Exception?>();
        var dialog = new Dialog(item, Job.Current, error => WorkQueue.AfterStep(() => closed.TrySetResult(error)));
        WorkQueue.Post(engine => engine.ViewSelector.Open(dialog), dropped: error => closed.TrySetResult(error));
        using var cancelling = cancellationToken.Register(() => WorkQueue.Post(engine => engine.ViewSelector.Close(dialog)));
        using var stopping = WorkQueue.Closed.Register(() => closed.TrySetCanceled(WorkQueue.Closed));
        if (await closed.Task.ConfigureAwait(false) is { } fault)
        {
            ExceptionDispatchInfo.Throw(fault);
        }

        cancellationToken.ThrowIfCancellationRequested();
    }

    /// <summary>Calls a function on the panel's own thread, after whatever was asked for before it, and then draws a frame.</summary>
    public Task<T> InvokeAsync<T>(Func<T> function) => WorkQueue.Invoke(_ => function());

    /// <summary>Runs something on the panel's own thread, after whatever was asked for before it, and then draws a frame.</summary>
    public Task InvokeAsync(Action action) => WorkQueue.Invoke(_ => CatchingContext.Run(action)).Unwrap();

    /// <summary>
    /// Describes the panel again, by the same calls as at its start, and swaps that in. The page, the open menu and the
    /// notifications are kept, and so is the display unless its description has changed. If anything throws, the panel goes on as it was.
    /// </summary>
    /// <returns>A task that ends when the new panel is in place. That may wait for hardware, and for earlier reloads.</returns>
    /// <exception cref="InvalidOperationException">The panel has not been started.</exception>
    public async Task ReloadAsync()
    {
        var describe = Describe ?? throw new InvalidOperationException("The panel has not been started.");
        var ended = new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously);
        await Interlocked.Exchange(ref _lastReload, ended.Task).ConfigureAwait(false);
        try
        {
            var options = describe();
            await WorkQueue.Invoke(engine => engine.Reload(options)).Unwrap().ConfigureAwait(false);
        }
        finally
        {
            ended.SetResult();
        }
    }

    /// <summary>What it shows and how its hardware is, such as for a health check. Once it has stopped, how it was left.</summary>
    public Task<PanelStatus> GetStatusAsync() => LastStatus is { } last ? Task.FromResult(last) : WorkQueue.Invoke(engine =>
    {
        engine.Draw();
        return new PanelStatus(engine);
    });

    /// <summary>The glass as it is now, for drawing it elsewhere.</summary>
    public Task<PanelSnapshot> GetSnapshotAsync() => WorkQueue.Invoke(engine =>
    {
        engine.Draw();
        return engine.TakeSnapshot();
    });

    /// <summary>
    /// The glass as it is now, and again after each change. A reader that is slow gets the newest and misses those between, so it holds
    /// up nothing. While nobody is reading, the panel takes no snapshots.
    /// </summary>
    /// <returns>A sequence that ends when the panel has stopped, after its farewell if it has one.</returns>
    public IAsyncEnumerable<PanelSnapshot> WatchSnapshotsAsync(CancellationToken cancellationToken = default) =>
        SnapshotPublisher.Watch(GetSnapshotAsync, WorkQueue.Closed, cancellationToken);

    /// <summary>Saves a real OLED's wear now, and not only each hour and at the stop. For other displays it does nothing.</summary>
    /// <returns>A task that ends when the wear is on disk, or has failed to be. A failure is logged.</returns>
    public Task SaveWearAsync() => WorkQueue.Invoke(engine => engine.SaveWear()).Unwrap();

    internal void Take(KeyEvent key) => WorkQueue.Post(engine => engine.Take(key));
}
