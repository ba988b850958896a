using System.Globalization;

namespace CharConsole.Widgets.PowerSaving;

/// <summary>Shows a short text in one place after another. A cell rests ten times as long as it was lit.</summary>
internal sealed class DriftAnimation(Func<string?>? text)
{
    private const int TurnsPerRound = 11;

    private static readonly TimeSpan Dwell = TimeSpan.FromSeconds(4);

    private TimeSpan[] _restedAt = [];
    private (int Column, int Row, string Text) _shown = (0, 0, "");
    private TimeSpan _shownUntil;
    private TimeSpan _nextAt;

    public void Draw(Canvas canvas, Wear wear)
    {
        var moment = canvas.Moment;
        if (moment.Elapsed >= _nextAt)
        {
            Move(canvas, wear);
        }

        if (!moment.Reached(_shownUntil))
        {
            canvas.Write(_shown.Column, _shown.Row, _shown.Text);
        }

        moment.WakeAt(_nextAt);
    }

    private void Move(Canvas canvas, Wear wear)
    {
        var moment = canvas.Moment;
        var line = text is null ? moment.Now.ToString("HH:mm", CultureInfo.InvariantCulture) : moment.Read(text, "");
        var width = Math.Clamp(CellText.Width(line), 1, canvas.Width);
        _restedAt = _restedAt is [] ? new TimeSpan[canvas.Width * canvas.Height] : _restedAt;
        wear.Flush(moment.Elapsed);

        // The least worn of the places that have rested; if none has, the first that will have.
        var (ready, _, first) = Enumerable.Range(0, _restedAt.Length).Where(cell => cell % wear.Columns + width <= wear.Columns)
            .Min(cell =>
                (Ready: Math.Max(moment.Elapsed.Ticks, _restedAt[cell..(cell + width)].Max().Ticks), WearSeconds(wear, cell, width), cell));
        if (ready > moment.Elapsed.Ticks)
        {
            _nextAt = TimeSpan.FromTicks(ready);
            return;
        }

        // A small display has fewer places than a round has turns, and its dark turns are spread between the lit ones.
        var places = Math.Min(TurnsPerRound, canvas.Width / width * canvas.Height);
        Array.Fill(_restedAt, moment.Elapsed + Dwell * TurnsPerRound, first, width);
        _shown = (first % canvas.Width, first / canvas.Width, line);
        _shownUntil = moment.Elapsed + Dwell;
        _nextAt = moment.Elapsed + Dwell * TurnsPerRound / places;
    }

    private static long WearSeconds(Wear wear, int first, int width)
    {
        var seconds = 0L;
        foreach (var ticks in wear.Ticks.Slice(first * Dots.Count, width * Dots.Count))
        {
            seconds += ticks / TimeSpan.TicksPerSecond;
        }

        return seconds;
    }
}
