using System.Text.Json;
using static CharConsole.Tests.Model.Step;

namespace CharConsole.Tests.Model;

/// <summary>The user of a list of jobs, who is asked whether to kill one while the list changes.</summary>
internal sealed class JobMenu(Appliance real)
{
    private string[] _jobs = [];
    private string _asked;
    private bool _mayClose;

    /// <summary>Whether a question is open. Otherwise the user is on the home screen.</summary>
    public bool IsAsking => _asked is not null;

    public void Take(Step step)
    {
        switch (step)
        {
            case ListJobs list:
                List(list.Jobs);
                break;
            case Choose choose when !IsAsking && choose.Row < _jobs.Length:
                Ask(choose.Row);
                break;
            case Answer answer when IsAsking:
                Reply(answer.Yes);
                break;
            case Reload or Restart:
                _mayClose = true;
                break;
        }
    }

    /// <summary>A question must close when its job has gone, and stay while nothing has happened to it.</summary>
    public void Check(IReadOnlyList<string> rows)
    {
        var isOpen = rows.Any(row => row.Contains("Yes"));
        var mustBeOpen = IsAsking && _jobs.Contains(_asked) && (isOpen || !_mayClose);
        Rules.Check(Rules.SeenItem, mustBeOpen, isOpen, $"whether the question about {_asked} is open");
        Rules.Check(Rules.SeenItem, "", string.Concat(real.Kills), "what has run without a Yes");
        if (IsAsking && !isOpen)
        {
            GoHome();
        }

        _mayClose = false;
    }

    private static string NameOf(string job) => job.Split(':')[0];

    private void List(string jobs)
    {
        var before = _jobs;
        _jobs = jobs?.Split(' ', StringSplitOptions.RemoveEmptyEntries) ?? [];
        var objects = _jobs.Select(job => $$"""{"name":"{{NameOf(job)}}","pid":{{job.Split(':')[1]}}}""");
        real.Jobs = jobs is null ? null : JsonElement.Parse($"[{string.Join(',', objects)}]");

        // A namesake may make the job ambiguous.
        _mayClose = IsAsking && (before.Count(IsNamesake) > 1 || _jobs.Count(IsNamesake) > 1);

        bool IsNamesake(string job) => NameOf(job) == NameOf(_asked);
    }

    // The job is the one on the row that has the marker, wherever the menu has opened.
    private void Ask(int row)
    {
        real.Panel.Press([Key.Enter, .. Enumerable.Repeat(Key.Down, row)]);
        var marked = real.Panel.Rows.Index().Single(shown => shown.Item.StartsWith('>'));
        _asked = _jobs[marked.Index];
        Rules.CheckValue(NameOf(_asked), marked.Item[1..].Split(' ')[0], "the job's label");

        // An item cannot be chosen while it shows that it has just run.
        if (marked.Item.Contains("OK"))
        {
            GoHome();
            return;
        }

        real.Panel.Press(Key.Enter);
    }

    private void Reply(bool yes)
    {
        Key[] keys = yes ? [Key.Down, Key.Enter] : [Key.Enter];
        real.Panel.Press(keys);
        var expected = yes ? $"run: kill {_asked.Replace(':', ' ')}" : "";
        Rules.Check(Rules.SeenItem, expected, string.Concat(real.Kills), "what has run");
        real.Kills.Clear();
        GoHome();
    }

    private void GoHome()
    {
        _asked = null;
        real.Panel.Press(Key.Back, Key.Back);
    }
}
