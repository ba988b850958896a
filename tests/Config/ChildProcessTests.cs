using System.IO.Pipes;
using CharConsole.Config.Commands;
using static CharConsole.Tests.Config.ProcessGroupTests;

namespace CharConsole.Tests.Config;

/// <summary>What a command may rely on, and what is left when it ends.</summary>
public sealed class ChildProcessTests : IDisposable
{
    private readonly Folder _folder = new();
    private readonly CancellationTokenSource _stop = new(TimeSpan.FromSeconds(60));

    public void Dispose()
    {
        _stop.Dispose();
        _folder.Dispose();
    }

    [Fact]
    public async Task A_command_inherits_only_its_three_standard_files()
    {
        using var inheritable = new AnonymousPipeServerStream(PipeDirection.Out, HandleInheritability.Inheritable);

        Assert.Equal("0\n1\n2\n", await Read("ls /proc/$$/fd; true"));
    }

    [Fact]
    public async Task A_sources_pipeline_ends_when_its_reader_does() =>
        Assert.Equal("y\n", await Read("while :; do echo y; done | head -1"));

    [Fact]
    public async Task An_action_survives_a_broken_pipe()
    {
        await Script("kill -PIPE $$; touch survived").Run(_stop.Token);

        Assert.True(File.Exists(_folder["survived"]));
    }

    [Fact]
    public async Task A_source_leaves_no_child_and_no_zombie()
    {
        var ids = (await Read("sleep 1000 & echo $$ $!")).Split();

        Assert.False(Directory.Exists($"/proc/{ids[0]}"));
        Eventually.True(() => !IsAlive(ids[1]));
    }

    [Fact]
    public async Task An_actions_child_is_spared_and_may_go_on_writing()
    {
        await Script("(until test -e go; do sleep 0.05; done; seq 50000 && seq 50000 >&2 && touch done) &").Run(_stop.Token);
        await _stop.CancelAsync();
        _folder.Write("go", "");

        Eventually.True(() => File.Exists(_folder["done"]));
    }

    [Fact]
    public async Task A_streams_children_may_write_after_it_has_exited()
    {
        using var child = ChildProcess.StartGuarded(Script("(until test -e go; do sleep 0.05; done; echo late) &"), _stop.Token);
        await child.Exited;
        _folder.Write("go", "");

        Assert.Equal("late\n", await new StreamReader(child.Output).ReadToEndAsync(_stop.Token));
    }

    [Fact]
    public async Task Endless_output_is_refused() =>
        Assert.Equal("its output is past the limit of 1 MB", (await Assert.ThrowsAsync<PanelException>(() => Read("yes"))).Message);

    [Fact]
    public async Task Many_commands_at_once_each_give_their_own_output()
    {
        var numbers = Enumerable.Range(0, 100).Select(number => $"{number}").ToList();

        Assert.Equal(numbers, await Task.WhenAll(numbers.Select(number => Task.Run(() => Read($"printf {number}")))));
    }

    [Theory]
    [InlineData(3000, 3000)]
    [InlineData(5000, 4096)]
    public async Task The_last_error_line_is_whole_up_to_4_KB(int written, int kept)
    {
        var error = await Assert.ThrowsAsync<PanelException>(() => Read($"echo first >&2; echo {new string('x', written)} >&2; exit 1"));

        Assert.Equal($"{new string('x', kept)} (exit 1)", error.Message);
    }

    [Theory]
    [InlineData(5, " (exit 1)", 5, " (exit 1)")]
    [InlineData(200, " (exit 1)", 200, " (exit 1)")]
    [InlineData(900, " (exit 12)", 200, " (exit 12)")]
    [InlineData(900, " (12)", 200, " (12)")]
    [InlineData(199, "🔥🔥 (exit 1)", 199, " (exit 1)")]
    [InlineData(198, "🔥🔥 (exit 1)", 198, "🔥 (exit 1)")]
    [InlineData(900, " from no command", 900, " from no command")]
    public void A_failure_is_cut_to_200_characters_and_keeps_its_status(int length, string end, int keptLength, string keptEnd) =>
        Assert.Equal(new string('x', keptLength) + keptEnd, CommandFailure.Shorten(new string('x', length) + end));

    private Command Script(string script) => Command.Script(script, _folder.Path);

    private Task<string> Read(string script) => Script(script).Read(null, _stop.Token);
}
