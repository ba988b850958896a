using System.Net.Sockets;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;

namespace CharConsole.Tests;

/// <summary>A reload to other hardware, or a start, while a display does not answer.</summary>
public sealed class RewiringTests : IDisposable
{
    private readonly Sluggish _first = new();
    private readonly Sluggish _second = new();
    private readonly RunningHost _host;
    private CharacterDisplay _display;
    private Bus _bus;
    private string _text = "old";

    public RewiringTests()
    {
        _display = _first;
        _host = RunningHost.Of(options =>
        {
            options.CustomDisplay = _display;
            options.Bus = _bus;
            options.Output = _bus is null ? PanelOutput.Auto : PanelOutput.Hardware;
            options.Screens = [new Screen(_text), new Screen("next page")];
        });
        Eventually.Equal("old", () => _first.Top);
    }

    public void Dispose()
    {
        _first.Answer();
        _second.Answer();
        _host.Dispose();
    }

    [Fact]
    public async Task A_display_that_hangs_as_it_opens_holds_up_only_the_reload()
    {
        _second.Hang();
        var reloading = Reload(_second, "new");
        Eventually.True(() => _second.IsHanging);

        _host.Panel.Press(Key.Down);
        Answers("next page");
        Assert.Equal("", _first.Top);
        Assert.False(reloading.IsCompleted);

        _host.Panel.Press(Key.Up);
        _second.Answer();
        await reloading;
        Eventually.Equal("new", () => _second.Top);
    }

    [Fact]
    public async Task A_display_that_hangs_as_it_closes_holds_up_only_the_reload()
    {
        _first.Hang();
        var reloading = Reload(_second, "new");
        Eventually.True(() => _first.IsHanging);

        Answers("old");

        _first.Answer();
        await reloading;
        Eventually.Equal("new", () => _second.Top);
    }

    [Fact]
    public async Task A_later_reload_waits_its_turn_and_has_the_last_word()
    {
        _second.Hang();
        var earlier = Reload(_second, "new");
        Eventually.True(() => _second.IsHanging);
        var later = Reload(_first, "newest");

        _second.Answer();
        await Task.WhenAll(earlier, later);

        Eventually.Equal("newest", () => _first.Top);
        Assert.Equal("", _second.Top);
    }

    [Fact]
    public async Task A_display_that_another_process_has_sends_the_panel_back_to_its_own()
    {
        // No such device is ever opened, but its name is claimed as a real one's is.
        var name = $"{Guid.NewGuid()}";
        using var rival = new Socket(AddressFamily.Unix, SocketType.Stream, ProtocolType.Unspecified);
        rival.Bind(new UnixDomainSocketEndPoint($"\0charconsole:{name}:39"));
        _bus = new Pcf8574Bus { Device = $"/no/such/{name}" };

        await Assert.ThrowsAsync<DisplayInUseException>(() => Reload(null, "new"));

        Eventually.Equal("old", () => _first.Top);
        _host.Panel.Press(Key.Down);
        Eventually.Equal("next page", () => _first.Top);
    }

    [Fact]
    public async Task A_stop_does_not_wait_for_the_new_display_and_cancels_the_reload()
    {
        _second.Hang();
        var reloading = Reload(_second, "new");
        Eventually.True(() => _second.IsHanging);

        await _host.StopAsync();

        Eventually.True(() => reloading.IsCanceled);
        Assert.DoesNotContain(_host.Log.Lines, line => line.Contains("stuck"));
    }

    [Fact]
    public async Task A_stop_ends_a_start_whose_display_hangs_and_says_which()
    {
        var builder = Host.CreateEmptyApplicationBuilder(new());
        builder.Services.AddCharConsole(options => options.CustomDisplay = _second);
        using var host = builder.Build();
        _second.Hang();
        var starting = Task.Run(() => host.StartAsync(), TestContext.Current.CancellationToken);
        Eventually.True(() => _second.IsHanging);

        host.Services.GetRequiredService<IHostApplicationLifetime>().StopApplication();

        Eventually.True(() => starting.IsCompleted);
        var error = await Assert.ThrowsAsync<IOException>(() => starting);
        Assert.Equal("Sluggish does not answer, so the panel stops without having started.", error.Message);
    }

    private Task Reload(CharacterDisplay display, string text)
    {
        _display = display;
        _text = text;
        return _host.Panel.ReloadAsync();
    }

    private void Answers(string top)
    {
        var status = _host.Panel.GetStatusAsync();
        Eventually.True(() => status.IsCompleted);
        Assert.Equal(top, status.Result.Rows[0].TrimEnd());
    }

    /// <summary>A 16x2 display whose opening and closing can be made to hang.</summary>
    private sealed class Sluggish() : CharacterDisplay(16, 2)
    {
        private readonly byte[] _top = [.. "                "u8];
        private volatile TaskCompletionSource _answer;

        public string Top => System.Text.Encoding.Latin1.GetString(_top).TrimEnd();

        public bool IsHanging { get; private set; }

        public void Hang() => _answer = new();

        public void Answer() => _answer?.TrySetResult();

        protected override void Open() => AwaitAnswer();

        protected override void Close() => AwaitAnswer();

        protected override void Write(int column, int row, ReadOnlySpan<byte> codes) =>
            codes.CopyTo(row == 0 ? _top.AsSpan(column) : new byte[16]);

        private void AwaitAnswer()
        {
            IsHanging = _answer is { Task.IsCompleted: false };
            _answer?.Task.Wait();
        }
    }
}
