using System.Threading.Channels;
using Microsoft.Extensions.Logging;

namespace CharConsole.Config;

/// <summary>Carries out a broker's commands, one at a time, as far as the running file allows.</summary>
/// <param name="live">The panel's file.</param>
/// <param name="panel">The panel.</param>
/// <param name="unchanged">Told the name of a setting that a command has left as it was.</param>
/// <param name="log">For what is ignored.</param>
internal sealed class MqttCommandHandler(LivePanel live, Panel panel, Action<string> unchanged, ILogger log)
{
    // Of a flood, the latest are obeyed.
    private const int MaxWaiting = 100;
    private const int MaxKeyLength = 50;

    private readonly Channel<Func<Task>> _waiting =
        Channel.CreateBounded<Func<Task>>(new BoundedChannelOptions(MaxWaiting) { FullMode = BoundedChannelFullMode.DropOldest });

    private string? _lastComplaint;

    /// <summary>Ends after <see cref="Stop"/>.</summary>
    public async Task Run()
    {
        await foreach (var order in _waiting.Reader.ReadAllAsync())
        {
            await order().ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        }
    }

    public void Stop() => _waiting.Writer.TryComplete();

    /// <summary>Only what the plan accepts is subscribed to.</summary>
    public IEnumerable<Subscriber> Subscribers(MqttPlan plan)
    {
        foreach (var root in plan.Roots)
        {
            foreach (var name in plan.Shared.Where(shared => shared.Setting is not null).Select(shared => shared.Name))
            {
                yield return On($"{root}/{MqttPlan.Values}/{name}/{MqttPlan.Set}", text => Set(name, text));
            }

            if (plan.AcceptsNotices)
            {
                yield return On($"{root}/{MqttPlan.Notify}", Notify);
            }

            if (plan.AcceptsKeys)
            {
                yield return On($"{root}/{MqttPlan.Press}", Press);
            }
        }
    }

    private Subscriber On(string topic, Action<string> obey) => new(topic, message => Take(message, obey))
    {
        SeesRetaining = true,
        Tell = fault =>
        {
            if (fault is not (null or Link.Absent))
            {
                MqttLog.NotSubscribed(log, topic, fault);
            }
        },
    };

    private void Take(Message message, Action<string> obey)
    {
        if (message.IsRetained)
        {
            // An empty one only clears the last.
            Complain(message.Topic, message.Payload is [] ? null : "it is retained, and would run again at each connection");
        }
        else if (message.Payload.Length > Limits.CommandBytes)
        {
            Complain(message.Topic, "it is past the limit of 4 KB");
        }
        else
        {
            _waiting.Writer.TryWrite(() => Obey(message, obey));
        }
    }

    private async Task Obey(Message message, Action<string> obey)
    {
        try
        {
            await panel.InvokeAsync(() => obey(message.Text));
        }
        catch (Exception error) when (error is FormatException or PanelException)
        {
            Complain(message.Topic, error.Message);
        }
    }

    // A reload may have come since the message did, so each of these asks the file again.
    private void Set(string name, string text)
    {
        if (live.File.Mqtt?.Shared.Find(shared => shared.Name == name)?.Setting is not { } setting)
        {
            return;
        }

        var isChanged = false;
        try
        {
            // What it has already runs nothing, or panels that publish their changes to each other would never rest.
            var value = setting.Accept(text);
            isChanged = setting.IsUnknown || !Comparison.AreEqual(value, setting.Value);
            _ = isChanged ? Apply(setting, setting.Applier.Change(value)) : Task.CompletedTask;
        }
        finally
        {
            if (!isChanged)
            {
                unchanged(name);
            }
        }
    }

    private Task<string?> Apply(Setting setting, PreparedAction action) => Task.Run(() => live.Apply(setting, action));

    private void Notify(string text)
    {
        if (live.File.Mqtt is { AcceptsNotices: true } && Data.Text(text).ToStringValue().Trim() is [_, ..] notice)
        {
            panel.Notify(notice);
        }
    }

    // The press is queued behind this, and the next order behind the press, so that one sees any editor that this opens.
    private void Press(string text)
    {
        var name = text.Trim();
        var fault = name.Length is 0 or > MaxKeyLength ? "it is not a key's name"
            : live.File.Values.Secrets.IsBeingEdited && new KeyPress(name).Key != Key.Back ? "a secret is being entered"
            : live.File.KeyNames.Fault(name);
        if (fault is not null)
        {
            throw new FormatException(fault);
        }

        if (live.File.Mqtt is { AcceptsKeys: true })
        {
            panel.Press(name);
        }
    }

    private void Complain(string topic, string? cause)
    {
        if (cause is not null && Interlocked.Exchange(ref _lastComplaint, topic + cause) != topic + cause)
        {
            // A hint at a key's spelling is a question.
            var text = OutsideText.Printable(cause).TrimEnd('.');
            MqttLog.Ignored(log, topic, text.EndsWith('?') ? text : $"{text}.");
        }
    }
}
