namespace CharConsole.Devices.Protocol;

/// <summary>The WS0010's serial word: RS, R/W, then D7 to D0, each sampled as the clock rises while /CS is low.</summary>
internal static class SerialWord
{
    public const int Length = 10;
    public const int Data = 0x200;
    public const int Read = 0x100;

    public static int Of(Register register, int bits) => (register == Register.Data ? Data : 0) | bits;
}
