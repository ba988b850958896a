using CharConsole.Devices.Boards;
using CharConsole.Devices.Linux;

namespace CharConsole.Service.Io;

/// <summary>The computer that a panel runs on.</summary>
/// <param name="Board">Its buses.</param>
/// <param name="IsEmbedded">Whether it is a board such as a Pi, whose buses are there to be used.</param>
internal sealed record Computer(IBoard Board, bool IsEmbedded)
{
    public static Computer This => new(LinuxBoard.Instance, LinuxBoard.HasDeviceTree);
}
