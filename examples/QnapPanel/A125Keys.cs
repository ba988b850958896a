using CharConsole;

namespace QnapPanel;

/// <summary>Its two buttons. At each change it sends 53 05 00 and a byte with a bit for each that is down.</summary>
public sealed class A125Keys(A125Line line) : Input
{
    private const int Report = 0x53_05_00;
    private const int EnterButton = 1;
    private const int SelectButton = 2;

    public override string ToString() => $"the A125's keys on {line}";

    protected override void Listen(KeyReporter keys, CancellationToken cancellationToken)
    {
        var port = line.Open();
        var next = new byte[1];

        // A window on the last four bytes, so that noise or a lost byte costs one report and no more.
        var last = 0;
        while (true)
        {
            port.ReadExactlyAsync(next, cancellationToken).AsTask().GetAwaiter().GetResult();
            last = last << 8 | next[0];
            if (last >> 8 == Report)
            {
                keys.Report(Key.Enter, isDown: (last & EnterButton) != 0);
                keys.Report(Key.Down, isDown: (last & SelectButton) != 0);
            }
        }
    }
}
