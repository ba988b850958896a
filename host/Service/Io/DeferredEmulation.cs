using CharConsole.Devices.Emulation;

namespace CharConsole.Service.Io;

/// <summary>
/// An emulation beside real hardware. It is sent the latest frame only when it is looked at, so a panel that nobody is viewing does not
/// plan and encode each frame twice.
/// </summary>
internal sealed class DeferredEmulation(IEmulation emulation) : IEmulation
{
    private Frame? _latest;
    private bool _isBehind;

    public bool IsPresent => emulation.IsPresent;

    public Traffic LastFrame => CatchUp().LastFrame;

    public long Writes => CatchUp().Writes;

    public IReadOnlyList<string> Violations => CatchUp().Violations;

    public void Show(Frame frame)
    {
        _latest ??= new(frame.Columns, frame.Rows);
        _latest.CopyFrom(frame);
        _isBehind = true;
    }

    public Glass Snapshot() => CatchUp().Snapshot();

    private IEmulation CatchUp()
    {
        if (_isBehind)
        {
            _isBehind = false;
            emulation.Show(_latest!);
        }

        return emulation;
    }
}
