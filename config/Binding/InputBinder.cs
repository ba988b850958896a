namespace CharConsole.Config;

/// <summary>[input].</summary>
internal sealed class InputBinder(PanelOptions options, PinRegister pins, Faults faults)
{
    public void Bind(Node? node)
    {
        if (Section.Open(node, Grammar.Input, faults) is not { } input)
        {
            return;
        }

        var chip = pins.Chip(input["chip"]);
        var buttons = Section.Open(input["buttons"], Grammar.Buttons, faults);
        foreach (var key in Grammar.Buttons.Keys)
        {
            if (Pin(buttons?[key]) is { } pin)
            {
                options.Inputs.Add(new Button(Enum.Parse<Key>(key, ignoreCase: true), pin) { GpioChip = chip });
            }
        }

        if (Section.Open(input["encoder"], Grammar.Encoder, faults) is { } encoder)
        {
            var knob = new Knob(Pin(encoder.Required("a")) ?? 0, Pin(encoder.Required("b")) ?? 0, Pin(encoder["press"]))
            {
                Steps = faults.Integer(encoder["steps"], 0, int.MaxValue) ?? 4,
                Reverse = faults.Flag(encoder["reverse"]) ?? false,
                GpioChip = chip,
            };
            options.Inputs.Add(knob);
            if (knob.Steps is not (1 or 2 or 4))
            {
                faults.Add(encoder["steps"]!.At, "an encoder's steps must be 4, 2 or 1");
            }
        }

        foreach (var path in (input["evdev"] is { } devices ? devices.Items ?? [devices] : []).Select(faults.Text).OfType<string>())
        {
            options.Inputs.Add(new EvdevInput(path));
        }

        int? Pin(Node? pin) => pins.Take(pin, chip ?? pins.DisplayChip);
    }
}
