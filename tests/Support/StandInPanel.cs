using CharConsole.Config;
using CharConsole.Config.Templates;
using Microsoft.Extensions.Time.Testing;

namespace CharConsole.Tests;

/// <summary>A panel from TOML whose sources are not read, and whose values the test gives as `render --set` does.</summary>
internal sealed class StandInPanel
{
    private readonly PanelDefinition _file;
    private readonly StandIns _standIns = new();

    public StandInPanel(PanelDefinition file, string[] assignments, FakeTimeProvider time = null)
    {
        Assert.Equal("", $"{file.Diagnostics}");
        _file = file;
        time ??= Toml.Clock();
        foreach (var assignment in assignments.Select(assignment => assignment.Split('=', 2)))
        {
            file.AddStandIn(_standIns, assignment[0], assignment[1]);
        }

        Panel = new(_ => Describe(file.Options(time, _standIns)), time, new RecordedLog());
    }

    public StandInPanel(string text, params string[] assignments)
        : this(Toml.Parse(text), assignments)
    {
    }

    public TestPanel Panel { get; }

    /// <summary>The description of each action that the panel has been asked to run. None of them is run.</summary>
    public List<string> Actions { get; } = [];

    /// <summary>What each action does instead; it succeeds at once unless set.</summary>
    public Func<PanelAction, CancellationToken, Task> Run { get; set; } = (_, _) => Task.CompletedTask;

    /// <summary>Gives a source or a built-in another value.</summary>
    public void Give(string path, string text)
    {
        _file.AddStandIn(_standIns, path, text);
        Panel.Engine.Runtime.Context.NoteChange();
    }

    private PanelOptions Describe(PanelOptions options)
    {
        options.ActionRunner = (action, stop) =>
        {
            Actions.Add(action.Description);
            return Run(action, stop);
        };
        return options;
    }
}
