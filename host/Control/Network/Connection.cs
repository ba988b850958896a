using System.Net.Sockets;
using CharConsole.Control.Commands;
using CharConsole.Control.Protocol;
using CharConsole.Control.Viewing;

namespace CharConsole.Control.Network;

/// <summary>One client. It sends one line and gets one back, within a time and a size. Only a viewer stays longer.</summary>
internal sealed class Connection(Socket socket, RequestHandler handler, Viewers viewers) : IDisposable
{
    private readonly NetworkStream _stream = new(socket);
    private readonly TaskCompletionSource _ended = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private volatile Request? _request;

    /// <summary>Whether its request has come, so that it is owed a reply.</summary>
    public bool HasAsked => _request is not null;

    public bool IsViewer => _request is { Command: "attach" };

    public Task Ended => _ended.Task;

    /// <param name="stopped">Cancelled once the panel's service has stopped.</param>
    public async Task Serve(CancellationToken stopped)
    {
        try
        {
            await Exchange(stopped).ConfigureAwait(false);
        }
        catch (Exception error) when (error is IOException or SocketException or ObjectDisposedException or OperationCanceledException)
        {
            // The client was slow or has gone, or the panel has stopped.
        }
        finally
        {
            Dispose();
            _ended.SetResult();
        }
    }

    public void Dispose()
    {
        _stream.Dispose();
        socket.Dispose();
    }

    private async Task Exchange(CancellationToken stopped)
    {
        using var limit = new CancellationTokenSource(Messages.Timeout);
        try
        {
            _request = await ReadRequest(limit.Token).ConfigureAwait(false);
        }
        catch (FormatException error)
        {
            await Send(Reply.Failure(error.Message), limit.Token).ConfigureAwait(false);
            return;
        }

        if (IsViewer)
        {
            await viewers.Serve(_stream, stopped).ConfigureAwait(false);
            return;
        }

        var reply = await handler.Answer(_request, stopped).WaitAsync(limit.Token).ConfigureAwait(false);
        await Send(reply, limit.Token).ConfigureAwait(false);
    }

    // A client may end its line by closing its half of the connection.
    private async Task<Request> ReadRequest(CancellationToken limit)
    {
        var reader = new MessageReader(_stream);
        var line = await reader.ReadLine(limit).ConfigureAwait(false);
        return Messages.ParseRequest(line ?? reader.Unfinished);
    }

    private ValueTask Send(Reply reply, CancellationToken limit) => _stream.WriteAsync(Messages.ToLine(reply), limit);
}
