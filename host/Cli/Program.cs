using System.Text;
using CharConsole.Cli;

// A service's locale is often C, and the display's text is Unicode whatever it is.
Console.OutputEncoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
return await new CommandLine(new(() => Console.Out, () => Console.Error, Environment.GetEnvironmentVariable)).Run(args);
