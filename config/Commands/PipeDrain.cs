using Microsoft.Win32.SafeHandles;

namespace CharConsole.Config.Commands;

/// <summary>Hands on what a pipe gives, on the <see cref="EpollThread"/>. It closes the pipe at its end, or when disposed.</summary>
internal sealed class PipeDrain : IDisposable
{
    private const int ReadBytes = 4096;
    private const nuint SetNonBlocking = 0x5421;

    private readonly SafeFileHandle _pipe;
    private readonly Action<ReadOnlySpan<byte>> _take;
    private readonly bool _isThrottled;
    private readonly TaskCompletionSource _ended = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private readonly Lock _gate = new();

    /// <param name="pipe">Its reading end, which this then owns.</param>
    /// <param name="take">Must not block or throw.</param>
    /// <param name="isThrottled">Whether a flood is slowed to 4 KB a millisecond, rather than read at the cost of a core.</param>
    public PipeDrain(SafeFileHandle pipe, Action<ReadOnlySpan<byte>> take, bool isThrottled)
    {
        _pipe = pipe;
        _take = take;
        _isThrottled = isThrottled;
        _ = Posix.Control(pipe, SetNonBlocking, BitConverter.GetBytes(1));
        EpollThread.Add(pipe, OnReadable);
    }

    /// <summary>Ends when the pipe is closed, after which nothing more is handed on.</summary>
    public Task Ended => _ended.Task;

    public void Dispose()
    {
        lock (_gate)
        {
            if (!Ended.IsCompleted)
            {
                EpollThread.Remove(_pipe);
                _pipe.Dispose();
                _ended.SetResult();
            }
        }
    }

    private void OnReadable()
    {
        var count = ReadOnce();

        // The end usually follows a short read, and is then seen before the command's exit is.
        if (count is > 0 and < ReadBytes)
        {
            count = ReadOnce();
        }

        if (count == 0)
        {
            Dispose();
        }
        else if (count == ReadBytes && _isThrottled)
        {
            Thread.Sleep(1);
        }
    }

    // Returns 0 at the end, and null if there is nothing just now.
    private int? ReadOnce()
    {
        Span<byte> buffer = stackalloc byte[ReadBytes];
        lock (_gate)
        {
            try
            {
                var count = Ended.IsCompleted ? 0 : Posix.Read(_pipe, buffer);
                if (count > 0)
                {
                    _take(buffer[..count.Value]);
                }

                return count;
            }
            catch (IOException)
            {
                return 0;
            }
        }
    }
}
