using CharConsole.Service.Io;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;

namespace CharConsole.Tests.Service;

/// <summary>A panel whose host has a logger that blocks or throws.</summary>
public sealed class LogTests : IDisposable
{
    private readonly EmulatedBoard _board = new(new(DisplayModel.Lcd1602), new Pcf8574Bus());
    private readonly Provider _log = new();
    private readonly IHost _host;
    private readonly Panel _panel;

    public LogTests()
    {
        var builder = Host.CreateEmptyApplicationBuilder(new());
        builder.Logging.AddProvider(_log).AddFilter("Microsoft", LogLevel.None);
        builder.Services.AddSingleton(new Computer(_board, true)).AddCharConsole(options =>
        {
            options.Bus = new Pcf8574Bus();
            options.Screens = [new("one"), new("two")];
        });
        _host = builder.Build();
        _panel = _host.Services.GetRequiredService<Panel>();
    }

    public void Dispose()
    {
        _log.Flowing.Set();
        _host.Dispose();
    }

    [Fact]
    public async Task A_logger_that_blocks_holds_up_neither_the_glass_nor_the_stop()
    {
        _host.Start();
        _panel.Show("no such page");
        _panel.Press(Key.Down);
        Eventually.Equal("two", () => _board.Snapshot().Rows[0].TrimEnd());

        await _host.StopAsync(TestContext.Current.CancellationToken);
        Assert.False(_board.Snapshot().IsOn);
    }

    [Fact]
    public async Task The_oldest_lines_are_dropped_and_counted_and_the_rest_are_out_by_the_stop()
    {
        _host.Start();
        Eventually.True(() => _log.IsWaiting);
        for (var line = 1; line <= 1003; line++)
        {
            Say($"line {line}");
        }

        Assert.Equal(3, (await _panel.GetStatusAsync()).DroppedLogLines);
        _log.Flowing.Set();
        await _host.StopAsync(TestContext.Current.CancellationToken);
        Assert.Equal(["The log was not being read, and lost 3 of its lines here.", "line 4"], _log.Lines[1..3]);
        Assert.Equal("line 1003", _log.Lines[^1]);
    }

    [Fact]
    public async Task A_logger_that_throws_loses_only_that_line_and_is_given_named_fields()
    {
        _log.Flowing.Set();
        _host.Start();
        Say("throw");
        Say("next");

        Eventually.Equal("next", () => _log.Lines[^1]);
        Assert.Equal(1, (await _panel.GetStatusAsync()).DroppedLogLines);
        Assert.Equal(["Bus", "Model", "{OriginalFormat}"], _log.Fields.Order(StringComparer.Ordinal));
    }

    private void Say(string text) => _panel.Log.Log(LogLevel.Warning, default, text, null, (line, _) => line);

    private sealed class Provider : ILogger, ILoggerProvider
    {
        private readonly System.Collections.Concurrent.ConcurrentQueue<string> _lines = new();

        public ManualResetEventSlim Flowing { get; } = new();

        public bool IsWaiting { get; private set; }

        public string[] Lines => [.. _lines];

        /// <summary>Those of the first line.</summary>
        public string[] Fields { get; private set; }

        public IDisposable BeginScope<TState>(TState state) => null;

        public bool IsEnabled(LogLevel logLevel) => true;

        public void Log<TState>(
            LogLevel logLevel, EventId eventId, TState state, Exception exception, Func<TState, Exception, string> formatter)
        {
            IsWaiting = true;
            Flowing.Wait();
            Fields ??= [.. ((IReadOnlyList<KeyValuePair<string, object>>)state).Select(field => field.Key)];
            var line = formatter(state, exception);
            _lines.Enqueue(line == "throw" ? throw new IOException() : line);
        }

        public ILogger CreateLogger(string categoryName) => this;

        public void Dispose()
        {
        }
    }
}
