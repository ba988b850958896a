using System.Runtime.InteropServices;
using CharConsole.Mutants;

var count = 100;
if (args.Length is not (1 or 2) || !int.TryParse(args[0], out var seed) || (args.Length == 2 && !int.TryParse(args[1], out count))
    || count is < 1 or > MutantSwitch.Most || !File.Exists("CharConsole.sln"))
{
    Console.Error.WriteLine("Usage, from the root of the source tree: dotnet run --project tests/Mutants -- SEED [COUNT]");
    return 2;
}

// A signal unwinds, so that the children are killed and the copy is removed.
using var stop = new CancellationTokenSource();
using var interrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, Stop);
using var terminate = PosixSignalRegistration.Create(PosixSignal.SIGTERM, Stop);
using var hangUp = PosixSignalRegistration.Create(PosixSignal.SIGHUP, Stop);
try
{
    using var copy = new Copy(Environment.CurrentDirectory);
    new Trial(copy, stop.Token).Run(seed, count);
    return 0;
}
catch (Exception error) when (error is TrialException or OperationCanceledException)
{
    Console.Error.WriteLine(error.Message);
    return 1;
}

void Stop(PosixSignalContext signal)
{
    signal.Cancel = true;
    stop.Cancel();
}
