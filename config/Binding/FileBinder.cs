using CharConsole.Config.Hardware;

namespace CharConsole.Config;

/// <summary>A whole file: each table's binder, in the order in which they need each other.</summary>
internal sealed class FileBinder(PanelFile panel)
{
    private readonly Diagnostics _faults = panel.Diagnostics;
    private readonly PanelOptions _bound = panel.Bound;
    private readonly Liquid _liquid = new(panel.Values, panel.Diagnostics);

    public void Bind(Section file)
    {
        if (!file.Has("display"))
        {
            file.Lacks("a panel needs a [display] table, with a model such as model = \"lcd1602\"");
        }

        var (size, farewell) = HardwareBinder.Bind(file, _bound, panel.KeyNames, _faults, panel.Directory);
        panel.Lcdproc = LcdprocBinder.Bind(file["lcdproc"], _faults);
        panel.KeyNames.TakesAny = panel.Lcdproc is not null;
        panel.Words = new WordBinder(_faults).Bind(file["words"], panel.Values.Language);
        panel.DefineGlyphs = new GlyphBinder(_faults).Bind(file["glyphs"], panel.Values);

        var mqtt = Section.Open(file["mqtt"], Grammar.Mqtt, _faults);
        panel.Mqtt = mqtt is null ? null : new MqttBinder(panel, _liquid).Bind(mqtt);
        panel.KeyNames.SendsWired = mqtt is not null;

        var commands = new CommandBinder(panel, _liquid);
        var sharing = new ShareBinder(panel, _liquid);
        var actions = new ActionBinder(panel, _liquid, commands, sharing);
        var settings = new SettingBinder(panel, _liquid, actions);
        new ValueBinder(panel, _liquid, new(panel, _liquid, commands), settings).Bind(file["values"]);

        var screens = new ScreenBinder(panel, _liquid, commands, size);
        screens.Bind(file, farewell);
        var reachability = new KeyReachabilityCheck(_bound, _faults);
        var menus = new MenuBinder(panel, _liquid, actions, new(panel, actions, settings), screens.Named, reachability);
        _bound.Menu = menus.Bind(file["menu"]);

        var keys = new KeyBinder(panel, menus, reachability);
        keys.Bind(file["keys"])(_bound.Keys, new(panel.Values));
        screens.BindKeys(keys);
        CheckWiredKeys();

        _bound.Screensaver = new ScreensaverBinder(panel, _liquid, size?.Columns).Bind(file["screensaver"]);
        BindLight(Section.Open(file["backlight"], LightBinder.Descriptor, _faults));
        sharing.Finish(mqtt?["share"]);

        // A fault elsewhere may have cost it a key.
        if (!_faults.AreFatal)
        {
            reachability.Check(screens.Sections, file["keys"]);
        }
    }

    // A program may bind them itself.
    private void CheckWiredKeys()
    {
        foreach (var (key, at) in panel.ProgramBindings is null ? panel.KeyNames.Wired : [])
        {
            if (panel.KeyNames.Fault(key) is { } fault)
            {
                _faults.Add(at, fault);
            }
        }
    }

    private void BindLight(Section? section)
    {
        if (section is null)
        {
            return;
        }

        var light = new LightBinder(_faults);
        _bound.LightDevice = LightDeviceBinder.Bind(section);
        _bound.Backlight = light.Rules(section, _liquid, new(panel.Values));
        section.Close("a light that is not an I2C chip");
        if (_bound.Bus is Aip31068Bus && !section.Has("device"))
        {
            _faults.Add(section.At, "this display cannot switch its own light; give the light's device, such as \"pca9633\"", fatal: false);
        }
    }
}
