namespace CharConsole.Tests.Cli;

public sealed class CatTests : IDisposable
{
    private readonly RunningCommand _cat = new();

    public void Dispose() => _cat.Dispose();

    [Fact]
    public void Input_is_shown_as_it_comes_in_the_place_of_the_files_screens_and_the_last_picture_stays()
    {
        _cat.Save("[footer]\nrows = ['foot']\n[[screen]]\nrows = ['page']\n[[alert]]\nwhen = true\nrows = ['alert']");
        _cat.Start("cat", "tested.toml");
        _cat.Input.Write("one\ntwo");
        Eventually.True(() => _cat.Output.EndsWith("|one             |\n|two             |\n", StringComparison.Ordinal));

        _cat.Input.Write("\ndrei €");
        _cat.Input.Close();
        Assert.Equal(0, _cat.Wait());
        Assert.EndsWith("\n\n|two             |\n|drei €          |\n", _cat.Output);
    }

    [Fact]
    public void It_fails_if_it_is_stopped_while_it_waits_for_its_display()
    {
        var device = _cat.Folder[Path.GetFileName(_cat.Folder.Path)];
        _cat.Save($"[display]\nmodel = 'lcd1602'\nbus = 'pcf8574'\ndevice = '{device}'");
        _cat.Start("cat", "tested.toml", "--hardware");
        _cat.Input.Close();
        _cat.Logs("is not a device such as /dev/i2c-1");

        Assert.Equal(1, _cat.Stop());
        Assert.Equal("", _cat.Output);
    }

    [Fact]
    public void A_closed_input_is_an_empty_one()
    {
        _cat.Save("");
        _cat.StartProgram("sh", "-c", "exec dotnet \"$0\" cat tested.toml <&-", RunningCommand.Assembly);

        Assert.Equal(0, _cat.Wait());
        Assert.Equal("|                |\n|                |\n", _cat.Output);
    }
}
