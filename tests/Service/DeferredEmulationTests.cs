using CharConsole.Service.Io;

namespace CharConsole.Tests.Service;

public sealed class DeferredEmulationTests
{
    [Fact]
    public void Only_the_latest_frame_is_sent_and_only_once_it_is_looked_at()
    {
        var model = DisplayModel.Lcd1602;
        var emulation = EmulatedDisplay.Create(model, new Pcf8574Bus());
        var deferred = new DeferredEmulation(emulation);
        var writesAtStart = emulation.Writes;

        deferred.Show(Make.Frame(model, "first", "frame"));
        deferred.Show(Make.Frame(model, "second"));

        Assert.Equal(writesAtStart, emulation.Writes);
        Assert.Equal(["second          ", "                "], deferred.Snapshot().Rows);
    }
}
