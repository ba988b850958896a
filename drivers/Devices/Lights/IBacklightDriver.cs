namespace CharConsole.Devices.Lights;

/// <summary>An opened backlight. One thread uses it, and any call may throw.</summary>
internal interface IBacklightDriver : IDisposable
{
    /// <summary>Sets all that the light depends on, so that this is its repair too.</summary>
    void Set(Light light);
}
