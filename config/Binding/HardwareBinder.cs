using CharConsole.Config.Hardware;
using CharConsole.Config.Schema;
using CharConsole.Config.Toml;
using CharConsole.Config.Widgets;

namespace CharConsole.Config.Binding;

/// <summary>[display] and [input], which a file and a host's configuration share.</summary>
internal static class HardwareBinder
{
    private static readonly KeyDescriptor Farewell = new("farewell", RowBinder.RowsType, "Left up on exit.");

    public static readonly TableDescriptor Display = DisplayBinder.Describe(Farewell);

    /// <summary>The size is null if it could not be told. Without a directory, a relative path is left as it is.</summary>
    public static ((int Columns, int Rows)? Size, Node? Farewell) Bind(
        Section parent, PanelOptions options, KeyNames keys, Diagnostics faults, string? directory = null)
    {
        var pins = new PinRegistry(faults);
        var display = Section.Open(parent["display"], Display, faults);
        var model = display is null ? null : DisplayBinder.Bind(display, options, pins, directory);
        if (Section.Open(parent["input"], InputBinder.Descriptor, faults) is { } input)
        {
            InputBinder.Bind(input, options, pins, keys);
        }

        return (model is null ? null : (model.Columns, model.Rows), display?[Farewell]);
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
