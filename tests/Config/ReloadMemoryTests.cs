using System.Runtime.CompilerServices;

namespace CharConsole.Tests.Config;

/// <summary>What a reload lets go of. The footprint benchmark measures the memory itself.</summary>
public sealed class ReloadMemoryTests : IDisposable
{
    private const string File = """
        [values]
        level = { file = 'level', every = '1s' }
        greeting = { command = 'echo hello', every = '1m' }
        lines = { stream = 'echo one; sleep 600' }
        volume = { default = 40, min = 0, max = 100, follow = 'level', run = 'true' }
        quiet = { default = false, save = true }
        twice = { value = 'volume | times: 2' }
        [[screen]]
        rows = ['vNUMBER {{ twice }} {{ lines }}', '{{ greeting }} {{ quiet }}']
        [menu]
        items = [{ label = 'Volume', number = 'volume' }, { label = 'Quiet', toggle = 'quiet' }]
        """;

    private readonly LiveToml _live = new();

    public void Dispose() => _live.Dispose();

    // The first version is left out, since the stream that it started is still running.
    [Fact]
    public void Nothing_keeps_a_version_that_has_been_replaced()
    {
        _live.Folder.Write("level", "30");
        _live.Run(Version(0));
        _live.Shows("v0 60 one", "hello false");

        var replaced = Enumerable.Range(1, 3).SelectMany(Reload).ToList();
        Reload(4);

        Eventually.Equal("", () =>
        {
            GC.Collect();
            return string.Join(' ', replaced.Select(reference => reference.Target?.GetType().Name).OfType<string>());
        });
    }

    private static string Version(int number) => File.Replace("NUMBER", $"{number}");

    [MethodImpl(MethodImplOptions.NoInlining)]
    private WeakReference[] Reload(int number)
    {
        _live.Reload(Version(number));
        _live.Panel.Advance(TimeSpan.FromSeconds(1));
        _live.Shows($"v{number} 60 one", "hello false");
        var values = _live.Panel.Panel.Values;
        return [new(_live.Definition), new(values.Find("volume")), new(values.Find("level")), new(values.Find("twice"))];
    }
}
