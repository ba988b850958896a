namespace CharConsole.Config;

/// <summary>[display] and [input], which a file and a host's configuration share.</summary>
internal static class HardwareBinder
{
    /// <summary>The size is null if it could not be told. Without a file, a relative path is left as it is.</summary>
    public static ((int Columns, int Rows)? Size, Node? Farewell) Bind(
        Section parent, PanelOptions options, KeyNames keys, Diagnostics faults, PanelFile? file = null)
    {
        var pins = new PinRegistry(faults);
        var display = new DisplayBinder(options, pins, faults, file).Bind(parent["display"]);
        new InputBinder(options, pins, keys, faults).Bind(parent["input"]);
        return display;
    }

    /// <summary>Copies what [display] says. Without a bus it is only a size to lay out for, and leaves any wiring alone.</summary>
    public static void Copy(PanelOptions from, PanelOptions to)
    {
        if (from.Bus is null && to.Bus is not null)
        {
            return;
        }

        to.Display = from.Display;
        to.Bus = from.Bus;
        to.RepairInterval = from.RepairInterval;
        to.ResyncOled = from.ResyncOled;
    }
}
