namespace CharConsole.Devices.Lights;

/// <summary>A device of the kernel's leds or backlight class.</summary>
internal sealed class LedBacklightDriver(SysfsDirectory files) : IBacklightDriver
{
    public const string MaxBrightnessFile = "max_brightness";

    private const int Unblanked = 0;

    private readonly long _maxBrightness = files.Number(MaxBrightnessFile);
    private readonly string[] _colours = files.Has("multi_index") ? files.Text("multi_index").Split(' ') : [];

    public void Set(Light light)
    {
        if (_colours is not [])
        {
            var intensities = _colours.Select(name => Channel(name, light) * _maxBrightness / byte.MaxValue);
            files.Write("multi_intensity", string.Join(' ', intensities));
        }

        files.Write("brightness", light.Scale(_maxBrightness));
        if (files.Has("bl_power") && files.Number("bl_power") != Unblanked)
        {
            files.Write("bl_power", Unblanked);
        }
    }

    public void Dispose()
    {
    }

    private static byte Channel(string name, Light light) =>
        name switch { "red" => light.Color.R, "green" => light.Color.G, "blue" => light.Color.B, _ => 0 };
}
