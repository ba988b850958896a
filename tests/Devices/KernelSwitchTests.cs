using System.IO.Pipes;
using System.Runtime.InteropServices;
using CharConsole.Widgets.Screens;
using Microsoft.Win32.SafeHandles;

namespace CharConsole.Tests.Devices;

/// <summary>A pipe stands in for the kernel's queue of edges. Each test fills it first, as if the reader had been stopped.</summary>
public sealed class KernelSwitchTests : IDisposable
{
    private const int A = 20;
    private const int B = 21;
    private const int Push = 16;

    private readonly AnonymousPipeServerStream _kernel = new(PipeDirection.Out);
    private readonly List<KeyPress> _presses = [];
    private readonly KernelSwitches _switches;
    private readonly KeyDecoderGroup _pad;
    private readonly long _start = TimeProvider.System.GetTimestamp() - 100_000_000_000;
    private uint _sequence;
    private ulong _levels;

    public KernelSwitchTests()
    {
        var time = TimeProvider.System;
        var holder = new KeyRepeater(_ => false, _presses.Add);
        var request = new SafeFileHandle(_kernel.ClientSafePipeHandle.DangerousGetHandle(), ownsHandle: false);
        _switches = new(request, [A, B, Push], time, () => _levels, CancellationToken.None);
        _pad = new(
            new Knob(A, B, Push).Decoders(_switches.WasClosedAtStart),
            new(key => holder.Take(key.Key, key.Motion, time.GetElapsedTime(_start, key.Timestamp)), time));
    }

    public void Dispose()
    {
        _switches.Dispose();
        _kernel.DisposeLocalCopyOfClientHandle();
        _kernel.Dispose();
    }

    [Theory]
    [InlineData(1, 199)]
    [InlineData(25, 0)]
    public void A_backlog_loses_no_detent_and_is_fast_only_if_the_turn_was(int quarterMs, int streak)
    {
        for (var quarter = 0; quarter < 800; quarter++)
        {
            Edge(quarter * quarterMs, quarter % 2 == 0 ? A : B, closed: quarter % 4 < 2);
        }

        Read();

        Assert.Equal(Enumerable.Repeat<Key?>(Key.Clockwise, 200), _presses.Select(press => press.Key));
        Assert.Equal(streak, _presses[^1].Streak);
    }

    [Fact]
    public void Edges_that_were_queued_out_of_order_go_by_their_times()
    {
        Edge(1, B, closed: true);
        Edge(0, A, closed: true);
        Edge(3, B, closed: false);
        Edge(2, A, closed: false);
        Read();

        Assert.Equal([Key.Clockwise], _presses.Select(press => press.Key));
    }

    [Fact]
    public void Late_presses_keep_their_lengths_and_their_places_among_detents()
    {
        Edge(0, Push, closed: true);
        Edge(100, Push, closed: false);
        Edge(200, B, closed: true);
        Edge(201, A, closed: true);
        Edge(202, B, closed: false);
        Edge(203, A, closed: false);
        Edge(300, Push, closed: true);
        Edge(1300, Push, closed: false);
        Edge(1400, Push, closed: true);
        Edge(1403, Push, closed: false);
        Read();

        Assert.Equal(["enter", "counterclockwise", "hold_enter"], _presses.Select(press => $"{press}"));
    }

    [Fact]
    public void A_release_that_the_kernel_dropped_is_made_up_from_the_levels()
    {
        Edge(0, Push, closed: true);
        _sequence += 2;
        _levels = 0b001;
        Edge(50, A, closed: true);

        Assert.Equal(
            [(Push, true), (A, true), (A, true), (B, false), (Push, false)],
            _switches.TakeEdges().Select(edge => (edge.Line, edge.IsClosed)));
    }

    [Fact]
    public void A_chip_that_goes_away_is_an_error()
    {
        _kernel.SafePipeHandle.Dispose();
        Eventually.Equal("its GPIO chip has gone", () => Record.Exception(_switches.TakeEdges)?.Message);
    }

    private void Edge(int milliseconds, int line, bool closed)
    {
        KernelSwitches.LineEvent[] edge = [new(_start + milliseconds * 1_000_000L, closed ? 1 : 2, line, ++_sequence)];
        _kernel.Write(MemoryMarshal.AsBytes(edge.AsSpan()));
    }

    private void Read()
    {
        _switches.TakeEdges().ForEach(_pad.Change);
        _pad.Poll(TimeProvider.System.GetTimestamp());
    }
}
