using CharConsole.Devices.Models;
using CharConsole.Devices.Planning;
using CharConsole.Devices.Protocol;

namespace CharConsole.Devices.Controllers;

/// <summary>
/// Makes the controller match the shadow again, with no Clear. It goes in short steps, modes first and then a stretch of
/// memory at a time, so that frames can be sent in between.
/// </summary>
internal sealed class Repair(Controller controller, Shadow shadow)
{
    // Divides a line, whose end a WS0010's counter must not cross, and takes 8 ms on a 100 kHz backpack.
    private const int TextChunkLength = 20;
    private const int TextSteps = Geometry.Positions / TextChunkLength;

    // Two glyphs take no longer than a stretch of text, and each step costs a wake-up.
    private const int GlyphsPerStep = 2;
    private const int GlyphSteps = Cgram.Slots / GlyphsPerStep;
    private const int Steps = GlyphSteps + TextSteps;

    private int _step = Steps;
    private bool _comparing;

    public bool IsDone => _step == Steps;

    /// <summary>How often memory was written again.</summary>
    public long Rewrites { get; private set; }

    /// <summary>Takes the first step.</summary>
    /// <param name="answer">What the display said to a probe just now.</param>
    /// <param name="resyncsIfUnanswered">Resynchronise when the display cannot be asked whether it needs that.</param>
    public void Begin(ProbeResult answer, bool resyncsIfUnanswered)
    {
        var resync = answer == ProbeResult.Mismatch || (answer == ProbeResult.NoAnswer && resyncsIfUnanswered);
        RestoreModes(resync, compare: answer == ProbeResult.Match);
    }

    public void Step()
    {
        var step = _step++;
        var writesBefore = controller.Writes;
        var matches = step < GlyphSteps
            ? RestoreGlyphs(firstSlot: step * GlyphsPerStep)
            : Restore(shadow.Text, (step - GlyphSteps) * TextChunkLength, TextChunkLength);
        if (!matches)
        {
            RestoreModes(resync: true, compare: false);
        }
        else if (controller.Writes > writesBefore)
        {
            RestoreCursor(Register.Data);
        }
    }

    // A slot that has never been used is passed over.
    private bool RestoreGlyphs(int firstSlot)
    {
        for (var slot = firstSlot; slot < firstSlot + GlyphsPerStep; slot++)
        {
            var start = slot * Dots.Height;
            var isUsed = !shadow.Glyphs.Bytes.AsSpan(start, Dots.Height).Contains(ShadowMemory.Unknown);
            if (isUsed && !Restore(shadow.Glyphs, start, Dots.Height))
            {
                return false;
            }
        }

        return true;
    }

    // Writes a stretch of memory, or compares it. Returns false if it was compared and differs.
    private bool Restore(ShadowMemory memory, int start, int length)
    {
        controller.Send(memory.Address(start));
        foreach (var value in memory.Bytes.AsSpan(start, length))
        {
            if (!_comparing)
            {
                controller.Send(Write.Data(value));
            }
            else if (!controller.Matches(controller.Read(Register.Data), value))
            {
                return false;
            }
        }

        return true;
    }

    // Modes and shift cannot be read back, so they are always sent.
    private void RestoreModes(bool resync, bool compare)
    {
        _step = 0;
        _comparing = compare;
        Rewrites += compare ? 0 : 1;
        if (resync)
        {
            controller.Resynchronize();
        }

        controller.SetFunction();
        controller.Send(shadow.Control);

        // After that, which may not follow an ST7032's for 200 ms, and no repair should hold up a frame so long.
        controller.Chip.SendSettings(controller);
        controller.Send(Instruction.EntryMode | Instruction.Increment);
        controller.Send(Instruction.Home);
        var shifts = shadow.Geometry.ShiftsBetween(0, shadow.Shift);
        for (var shift = 0; shift < Math.Abs(shifts); shift++)
        {
            controller.Send(shifts > 0 ? Instruction.ShiftLeft : Instruction.ShiftRight);
        }

        RestoreCursor(Register.Instruction);
    }

    private void RestoreCursor(Register register)
    {
        if (shadow.ShowsCursor)
        {
            var address = shadow.Text.Address(shadow.Text.Counter);
            controller.Send(address);
            shadow.Apply(address);
        }
        else
        {
            shadow.ForgetCounter(register);
        }

        controller.Flush();
    }
}
