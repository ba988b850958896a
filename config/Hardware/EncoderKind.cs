using CharConsole.Config.Schema;
using CharConsole.Config.Toml;

namespace CharConsole.Config.Hardware;

/// <summary>A rotary encoder on GPIO lines.</summary>
internal sealed class EncoderKind : InputKind
{
    private const int DefaultSteps = 4;

    private static readonly KeyDescriptor A =
        new("a", PinRegistry.PinType, "Closes first when turned down, or to more.") { IsRequired = true };

    private static readonly KeyDescriptor B = new("b", PinRegistry.PinType, "The other contact.") { IsRequired = true };
    private static readonly KeyDescriptor Press = new("press", PinRegistry.PinType, "Its button.");

    private static readonly KeyDescriptor Steps =
        new("steps", KeyType.Constant(4, 2, 1), "Changes for each detent.") { Default = DefaultSteps };

    private static readonly KeyDescriptor Reverse = new("reverse", KeyType.Boolean, "Swaps its directions.") { Default = false };

    private static readonly TableDescriptor EncoderDescriptor =
        new("encoder", "an encoder", A, B, Press, Steps, Reverse, InputContext.Active);

    private static readonly KeyDescriptor Encoder = new("encoder", KeyType.Table(() => EncoderDescriptor), "A knob.");

    public override KindDescriptor Descriptor { get; } = new(Encoder);

    public override void Bind(Section input, InputContext context)
    {
        var faults = input.Diagnostics;
        if (Section.Open(input[Encoder], EncoderDescriptor, faults) is not { } encoder)
        {
            return;
        }

        var knob = new Knob(context.TakePin(encoder[A]) ?? 0, context.TakePin(encoder[B]) ?? 0, context.TakePin(encoder[Press]))
        {
            Steps = faults.Integer(encoder[Steps], 0, int.MaxValue) ?? DefaultSteps,
            Reverse = encoder.Flag(Reverse),
            ActiveHigh = InputContext.IsActiveHigh(encoder),
            GpioChip = context.Chip,
        };
        context.Options.Inputs.Add(knob);
        if (knob.Steps is not (1 or 2 or 4))
        {
            faults.Add(encoder[Steps]!.At, "an encoder's steps must be 4, 2 or 1");
        }
    }
}
