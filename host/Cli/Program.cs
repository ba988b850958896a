using CharConsole.Cli;
using CharConsole.Cli.Support;

var output = StandardStream.Output();
Console.OutputEncoding = output.Encoding;
Console.SetOut(output);
Console.SetError(StandardStream.Error());
return await new CommandLine(new(() => Console.Out, () => Console.Error, Environment.GetEnvironmentVariable)).Run(args);
