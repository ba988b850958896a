using CharConsole.Config.Common;
using CharConsole.Config.Values;
using Fluid;
using Fluid.Values;

namespace CharConsole.Config.Templates;

/// <summary>
/// The work that one template may still do, with the computed values that it uses. The unit is a character made. Whatever handles a
/// text or a list of any size charges it here first, so that a template past the limit is refused before the work is done.
/// </summary>
internal sealed class WorkBudget
{
    /// <summary>For handling one item of a list, which takes about as long as making this many characters.</summary>
    public const int Item = 24;

    /// <summary>For printing a number or a time, likewise.</summary>
    public const int FormattingCost = 96;

    public const string TooLong = "a value in the template grew past the limit of 1 MB";

    private long _left;
    private int _depth;

    public static WorkBudget Of(TemplateContext context) => ((Scope)context.Model).Values.Instance.WorkBudget;

    /// <summary>Refuses a text that would be longer than any source may give.</summary>
    public static void CheckLength(long length)
    {
        if (length > Limits.ValueBytes)
        {
            throw new PanelException(TooLong);
        }
    }

    public void Enter()
    {
        _left = _depth == 0 ? Limits.TemplateWork : _left;
        _depth++;
    }

    public void Leave() => _depth--;

    public void Charge(long work)
    {
        _left -= work;
        if (_left < 0)
        {
            throw new PanelException("the template handles more text and items than the limit of 4 MB");
        }
    }

    /// <summary>Charges for going through the whole of a value, and returns how long its text is.</summary>
    public long ChargeWhole(FluidValue value)
    {
        switch (value)
        {
            case ArrayValue list:
                Charge(list.Values.Count * (long)Item);
                return list.Values.Sum(ChargeWhole);
            case Record record:
                return record.Names.Sum(name => ChargeText(name.Length + Item) + ChargeWhole(record[name]));
            case NumberValue or DateTimeValue:
                Charge(FormattingCost);
                return 1;
            default:
                return value is StringValue ? ChargeText(value.ToStringValue().Length) : 1;
        }
    }

    // Reading is several times cheaper than making.
    private long ChargeText(int length)
    {
        Charge(length / 4);
        return length;
    }
}
