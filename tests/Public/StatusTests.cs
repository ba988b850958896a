namespace CharConsole.Tests;

/// <summary>What a description adds to a panel's status.</summary>
public sealed class StatusTests
{
    [Fact]
    public async Task The_status_has_the_name_the_file_and_the_warnings_and_connections_of_the_moment()
    {
        string fault = null;
        var panel = new TestPanel(options =>
        {
            options.Name = "hall";
            options.FilePath = "/etc/hall.toml";
            options.Warnings["fan"] = () => fault;
            options.Connections["broker"] = () => new("mqtt://hub", "panels/hall", fault);
            options.Connections["unused"] = () => null;
        }).Panel;
        var status = await panel.GetStatusAsync();
        Assert.Equal(("hall", "/etc/hall.toml"), (status.Name, status.FilePath));
        Assert.Empty(status.Warnings);
        Assert.Equal([new("broker", new("mqtt://hub", "panels/hall", null))], status.Connections.ToList());

        panel.Secrets.Add("hunter22");
        fault = "hunter22 was refused";
        status = await panel.GetStatusAsync();
        Assert.Equal(["**** was refused"], status.Warnings);
        Assert.Equal("**** was refused", status.Connections["broker"].Fault);
    }

    [Fact]
    public async Task A_warning_that_throws_is_logged_and_the_others_are_still_given()
    {
        var panel = new TestPanel(options =>
        {
            options.Warnings["broken"] = () => throw new InvalidOperationException("no sensor");
            options.Warnings["fan"] = () => "the fan has stopped";
        });
        Assert.Equal(["the fan has stopped"], (await panel.Panel.GetStatusAsync()).Warnings);
        Assert.Equal("no sensor", Assert.Single(panel.Errors).Message);
    }

    [Fact]
    public async Task Saving_the_wear_of_a_display_that_is_only_emulated_writes_nothing()
    {
        using var folder = new Folder();
        var panel = new TestPanel(options =>
        {
            options.Display = DisplayModel.Nhd0220Dzw;
            options.StateDirectory = folder.Path;
        });
        panel.Advance(Seconds(60));
        await panel.Panel.SaveWearAsync();
        Assert.Empty(Directory.GetFiles(folder.Path));
    }
}
