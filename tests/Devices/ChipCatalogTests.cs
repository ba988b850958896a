using static CharConsole.Tests.Make;

namespace CharConsole.Tests.Devices;

/// <summary>What holds for each member of <see cref="ControllerChip"/>, so that a new one is tested as soon as it is named.</summary>
public sealed class ChipCatalogTests
{
    public static TheoryData<ControllerChip> Controllers => [.. Enum.GetValues<ControllerChip>()];

    [Fact]
    public void Each_controller_has_a_chip_of_its_own() =>
        Assert.Distinct(Enum.GetValues<ControllerChip>().Select(controller => ChipCatalog.Get(controller).Name));

    [Theory]
    [MemberData(nameof(Controllers))]
    public void Each_size_shows_text_with_no_violation(ControllerChip controller) => Assert.All(ChipCatalog.Get(controller).Sizes, size =>
    {
        var model = new DisplayModel(controller, size.Columns, size.Rows);
        var display = new EmulatedDisplay(model);

        display.Show(Frame(model, "Chip 42"));

        display.Snapshot().Shows("Chip 42");
        Assert.Empty(display.Violations);
    });
}
