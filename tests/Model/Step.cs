namespace CharConsole.Tests.Model;

/// <summary>One thing that happens to a panel. Each is possible in any state, so any may be left out of a sequence.</summary>
internal abstract record Step
{
    /// <summary>A key that is bound to an editor.</summary>
    public sealed record Press(string Key) : Step;

    /// <summary>`charconsole set`.</summary>
    public sealed record Set(string Setting, string Text) : Step;

    /// <summary>A message on a setting's command topic.</summary>
    public sealed record Message(string Setting, string Text) : Step;

    /// <summary>The command that is running for a setting ends.</summary>
    public sealed record EndCommand(string Setting, bool Succeeds) : Step;

    /// <summary>That command will ignore its cancellation.</summary>
    public sealed record Hang(string Setting) : Step;

    /// <summary>Someone changes a followed device by hand.</summary>
    public sealed record TurnByHand(string Setting, int Value) : Step;

    /// <summary>The thermostat's oldest report arrives.</summary>
    public sealed record Report : Step;

    /// <summary>The reading of the fan that is under way ends.</summary>
    public sealed record EndReading(bool Succeeds) : Step;

    /// <summary>The list of jobs changes. Each is NAME:PID, and null is a failed reading.</summary>
    public sealed record ListJobs(string Jobs) : Step;

    /// <summary>The user opens the menu and chooses a job, which asks whether to kill it.</summary>
    public sealed record Choose(int Row) : Step;

    public sealed record Answer(bool Yes) : Step;

    public sealed record Wait(int Seconds) : Step;

    /// <summary>The file is saved, with this as the volume's maximum.</summary>
    public sealed record Reload(int MaxVolume) : Step;

    /// <summary>The panel is stopped, and started again.</summary>
    public sealed record Restart : Step;
}
