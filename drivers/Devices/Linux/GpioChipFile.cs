using System.Runtime.InteropServices;
using System.Text;
using CharConsole.Devices.Boards;
using Microsoft.Win32.SafeHandles;

namespace CharConsole.Devices.Linux;

/// <summary>An opened GPIO character device. The numbers are those of linux/gpio.h, which are the same on every processor.</summary>
internal sealed class GpioChipFile : IDisposable
{
    /// <summary>The most edges that the kernel will keep for a request; past that it drops the oldest.</summary>
    public const int MaxEdges = 1024;

    private const uint GetChipInfo = 0x8044_B401;
    private const uint GetLineInfo = 0xC100_B405;
    private const uint GetLines = 0xC250_B407;

    private const int MaxLines = 64;
    private const int NameSize = 32;

    private const ulong Used = 1 << 0;
    private const ulong ActiveLow = 1 << 1;
    private const ulong AsInput = 1 << 2;
    private const ulong BothEdges = 1 << 4 | 1 << 5;
    private const ulong PullUp = 1 << 8;
    private const ulong PullDown = 1 << 9;
    private const int FlagsAttribute = 1;

    private readonly SafeFileHandle _file;

    public GpioChipFile(string path)
    {
        _file = DeviceFile.Open(path);
        var info = new byte[ChipInfo.Size];
        if (Posix.Control(_file, GetChipInfo, info) < 0)
        {
            _file.Dispose();
            throw new IOException($"{path} is not a GPIO chip");
        }

        Name = Text(info);
        Label = Text(info.AsSpan(ChipInfo.Label));
        Lines = MemoryMarshal.Read<int>(info.AsSpan(ChipInfo.Lines));
    }

    public string Name { get; }

    public string Label { get; }

    public int Lines { get; }

    /// <summary>Whether the kernel has the second version of the interface, which came with 5.10.</summary>
    public bool HasVersion2 => Posix.Control(_file, GetLineInfo, new byte[LineInfo.Size]) >= 0;

    /// <summary>Takes the lines as inputs that are 1 while their switches are closed. The file reports their edges.</summary>
    /// <exception cref="LineRefusedException">It cannot have one of them.</exception>
    public SafeFileHandle Request(SwitchLine[] switches)
    {
        if (switches.Length > MaxLines)
        {
            throw new LineRefusedException($"one request takes at most {MaxLines} lines");
        }

        var request = Describe(switches);
        if (Posix.Control(_file, GetLines, request) < 0)
        {
            var error = Posix.LastError($"{Name} cannot report the edges of that pin");
            var cause = switches.Select(each => LineError(each.Line)).OfType<string>().FirstOrDefault();
            throw new LineRefusedException(cause ?? error.Message);
        }

        return new(MemoryMarshal.Read<int>(request.AsSpan(LineRequest.File)), ownsHandle: true);
    }

    public void Dispose() => _file.Dispose();

    private static byte[] Describe(SwitchLine[] switches)
    {
        var request = new byte[LineRequest.Size];
        var activeHigh = 0UL;
        for (var index = 0; index < switches.Length; index++)
        {
            Put(index * sizeof(int), switches[index].Line);
            activeHigh |= switches[index].ActiveHigh ? 1UL << index : 0;
        }

        "charconsole"u8.CopyTo(request.AsSpan(LineRequest.Consumer));
        Put(LineRequest.Flags, AsInput | BothEdges | ActiveLow | PullUp);
        Put(LineRequest.Attributes, 1);
        Put(LineRequest.AttributeKind, FlagsAttribute);
        Put(LineRequest.AttributeFlags, AsInput | BothEdges | PullDown);
        Put(LineRequest.AttributeMask, activeHigh);
        Put(LineRequest.Lines, switches.Length);
        Put(LineRequest.Edges, MaxEdges);
        return request;

        void Put<T>(int offset, T value)
            where T : unmanaged => MemoryMarshal.Write(request.AsSpan(offset), value);
    }

    private static string Text(ReadOnlySpan<byte> name) => Encoding.UTF8.GetString(name[..NameSize]).Split('\0')[0];

    private string? LineError(int line)
    {
        if (line >= Lines)
        {
            return $"{Name} has no GPIO {line}; its lines are 0 to {Lines - 1}";
        }

        var info = new byte[LineInfo.Size];
        MemoryMarshal.Write(info.AsSpan(LineInfo.Line), line);
        if (Posix.Control(_file, GetLineInfo, info) < 0 || (MemoryMarshal.Read<ulong>(info.AsSpan(LineInfo.Flags)) & Used) == 0)
        {
            return null;
        }

        var user = Text(info.AsSpan(LineInfo.Consumer));
        return $"GPIO {line} is in use by {(user == "" ? "another process or an overlay" : user)}";
    }

    // Byte offsets in struct gpiochip_info, which starts with the name.
    private static class ChipInfo
    {
        public const int Label = 32;
        public const int Lines = 64;
        public const int Size = 68;
    }

    // In struct gpio_v2_line_info.
    private static class LineInfo
    {
        public const int Consumer = 32;
        public const int Line = 64;
        public const int Flags = 72;
        public const int Size = 256;
    }

    // In struct gpio_v2_line_request, which starts with the lines' numbers. An attribute overrides the flags for the lines in its mask.
    private static class LineRequest
    {
        public const int Consumer = 256;
        public const int Flags = 288;
        public const int Attributes = 296;
        public const int AttributeKind = 320;
        public const int AttributeFlags = 328;
        public const int AttributeMask = 336;
        public const int Lines = 560;
        public const int Edges = 564;
        public const int File = 588;
        public const int Size = 592;
    }
}
