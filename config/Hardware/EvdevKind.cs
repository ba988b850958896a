using CharConsole.Config.Schema;
using CharConsole.Config.Toml;

namespace CharConsole.Config.Hardware;

/// <summary>The kernel's input devices, such as keyboards and remote controls.</summary>
internal sealed class EvdevKind : InputKind
{
    public static readonly KeyDescriptor Paths =
        new("evdev", KeyType.AnyOf(KeyType.ListOf(KeyType.Text), KeyType.Text), "Kernel input devices.");

    public override KindDescriptor Descriptor { get; } = new(Paths);

    public override void Bind(Section input, InputContext context)
    {
        var node = input[Paths]!;
        foreach (var path in (node.Items ?? [node]).Select(input.Diagnostics.Text).OfType<string>())
        {
            context.Options.Inputs.Add(new EvdevInput(path));
        }
    }
}
