namespace CharConsole.Shared;

internal enum Errno
{
    NotPermitted = 1,
    NoEntry = 2,
    Interrupted = 4,
    Io = 5,
    NoDevice = 6,
    Again = 11,
    Access = 13,
    Busy = 16,
    Invalid = 22,
    NotSupported = 95,
    TimedOut = 110,
    RemoteIo = 121,
}
