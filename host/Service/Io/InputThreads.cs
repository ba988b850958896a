using System.Collections.Concurrent;
using CharConsole.Devices.Boards;
using CharConsole.Devices.Inputs;
using CharConsole.Devices.Linux;
using CharConsole.Devices.Support;
using CharConsole.Service.Logging;
using Microsoft.Extensions.Logging;

namespace CharConsole.Service.Io;

/// <summary>Keeps a panel's inputs listening for as long as they can, with a thread for each device.</summary>
internal sealed class InputThreads : IDisposable
{
    private static readonly TimeSpan RetryInterval = TimeSpan.FromSeconds(1);

    private readonly CancellationTokenSource _stop = new();
    private readonly ConcurrentQueue<Thread> _threads = new();
    private readonly Dictionary<Input, string> _names = new(ReferenceEqualityComparer.Instance);
    private readonly Dictionary<string, string?> _faults = [];
    private readonly Func<KeyReporter> _makeReporter;
    private readonly TimeProvider _time;
    private readonly ILogger _log;

    public InputThreads(IReadOnlyList<Input> inputs, string? displayChip, Func<KeyReporter> makeReporter, TimeProvider time, ILogger log)
    {
        _makeReporter = makeReporter;
        _time = time;
        _log = log;
        foreach (var input in inputs)
        {
            _names[input] = $"{input}";
            _faults[_names[input]] = null;
        }

        foreach (var input in GpioChipInputs.GroupByChip(inputs, displayChip))
        {
            Start(input);
        }
    }

    /// <summary>Why each input cannot be read, by its name; null for one that can.</summary>
    public Dictionary<string, string?> Faults
    {
        get
        {
            lock (_faults)
            {
                return new(_faults);
            }
        }
    }

    // The callbacks are a user's code, which may block or throw.
    public void Cancel() => _ = _stop.CancelAsync();

    /// <summary>An input that takes no notice of its token is left behind.</summary>
    public void Dispose()
    {
        Cancel();
        while (_threads.TryDequeue(out var thread))
        {
            thread.Join(RetryInterval);
        }
    }

    // A file's errors start with its path, which the log and the status already give as the input's name.
    private static string? WithoutName(string? fault, string name)
    {
        var prefix = $"{name}: ";
        return fault is not null && fault.StartsWith(prefix, StringComparison.Ordinal) ? fault[prefix.Length..] : fault;
    }

    private void Start(Input input)
    {
        var thread = new Thread(() => ListenAndRetry(input)) { Name = "CharConsole input", IsBackground = true };
        thread.Start();
        _threads.Enqueue(thread);
    }

    private void ListenAndRetry(Input input)
    {
        var stop = _stop.Token;
        var signal = new WakeSignal();
        var hasFailed = input.Parts.Any(part => Faults[_names[part]] is not null);
        stop.Register(signal.Set);
        while (!stop.IsCancellationRequested)
        {
            try
            {
                // It is back only once it has lasted, or one that opens and then fails would be logged each second.
                using var lasted = hasFailed
                    ? _time.CreateTimer(_ => RecordFault(input, null), null, RetryInterval, Timeout.InfiniteTimeSpan)
                    : null;
                input.Run(_makeReporter(), stop);
            }
            catch (LineRefusedException) when (input.Parts.Count > 1)
            {
                // One pin that is wrong or taken must not cost the panel all of its keys.
                input.Parts.ToList().ForEach(Start);
                return;
            }
            catch (Exception error)
            {
                hasFailed = true;
                RecordFault(input, DeviceErrors.Explain(error, null));
            }

            signal.Wait(RetryInterval, _time);
        }
    }

    private void RecordFault(Input input, string? fault)
    {
        foreach (var name in _stop.IsCancellationRequested ? [] : input.Parts.Select(part => _names[part]))
        {
            var cause = WithoutName(fault, name);
            var before = Exchange(name, cause);
            if (before is null && cause is not null)
            {
                Log.InputLost(_log, name, cause);
            }
            else if (before is not null && cause is null)
            {
                Log.InputBack(_log, name);
            }
        }
    }

    private string? Exchange(string name, string? fault)
    {
        lock (_faults)
        {
            var before = _faults[name];
            _faults[name] = fault;
            return before;
        }
    }
}
