using CharConsole.Service.Io;
using CharConsole.Service.Logging;
using Microsoft.Extensions.Hosting;

namespace CharConsole.Service.Hosting;

/// <summary>What a panel needs from its host.</summary>
/// <param name="Name">The name that it was added under; "" for none.</param>
/// <param name="Computer">Its buses.</param>
/// <param name="Preview">Null unless one was added.</param>
/// <param name="Lifetime">For ending the program.</param>
/// <param name="Time">The clock.</param>
/// <param name="Log">The panel's.</param>
internal sealed record PanelHost(
    string Name, Computer Computer, IPreview? Preview, IHostApplicationLifetime Lifetime, TimeProvider Time, QueuedLogger Log)
{
    /// <summary>Runs the loop or the window. When either ends, so does the program: a frozen panel would hide that it had.</summary>
    public Task RunThread(string name, Action work) => Task.Factory.StartNew(
        () =>
        {
            Thread.CurrentThread.Name = name;
            try
            {
                work();
            }
            finally
            {
                Lifetime.StopApplication();
            }
        },
        CancellationToken.None,
        TaskCreationOptions.LongRunning,
        TaskScheduler.Default);
}
