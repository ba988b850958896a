using Fluid.Values;

namespace CharConsole.Config;

/// <summary>Lets secret settings through to commands and requests, and keeps them out of messages.</summary>
internal sealed class Secrets
{
    // An action may still be running with an earlier one.
    private const int MaxRemembered = 16;

    private volatile string[] _latest = [];
    private int _openEditors;

    /// <summary>Whether a command or a request is being filled in.</summary>
    public bool IsRevealing { get; private set; }

    /// <summary>Whether a secret's editor is open. It belongs to the loop.</summary>
    public bool IsBeingEdited => _openEditors > 0;

    public void Guard(MenuItem editor)
    {
        editor.Opened += () => _openEditors++;
        editor.Closed += () => _openEditors--;
    }

    public FluidValue Pass(FluidValue value) => IsRevealing ? Secret.Reveal(value) : value;

    /// <summary>Fills in a command or a request, on the loop.</summary>
    public T Revealing<T>(Func<T> fill)
    {
        var before = IsRevealing;
        IsRevealing = true;
        try
        {
            return fill();
        }
        finally
        {
            IsRevealing = before;
        }
    }

    public void Remember(Setting setting)
    {
        if (setting.IsSecret && (setting.Chosen ?? setting.Default).ToStringValue() is { Length: > 0 } secret)
        {
            _latest = [.. _latest.Except([secret]).TakeLast(MaxRemembered), secret];
        }
    }

    /// <summary>Any thread may ask.</summary>
    public string Hide(string text) =>
        _latest.OrderByDescending(secret => secret.Length).Aggregate(text, (rest, secret) => rest.Replace(secret, Secret.Mask));
}
