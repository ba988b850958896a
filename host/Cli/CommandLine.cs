using System.CommandLine;
using System.CommandLine.Parsing;
using CharConsole.Cli.Attach;
using CharConsole.Cli.Client;
using CharConsole.Cli.Commands;
using CharConsole.Cli.Import;
using CharConsole.Cli.Packaging;
using CharConsole.Cli.Support;
using CharConsole.Config;
using CharConsole.Config.Binding;
using CharConsole.Config.Hardware;
using CharConsole.Config.Schema;
using CharConsole.Config.Values;
using Command = System.CommandLine.Command;

namespace CharConsole.Cli;

/// <summary>The commands, their arguments and their help.</summary>
internal sealed class CommandLine(Shell shell)
{
    private readonly Option<bool> _hardware = new("--hardware") { Description = "Use the display, and wait for it if it is not there." };
    private readonly Option<bool> _preview = new("--preview") { Description = "Use the terminal, and leave the display alone." };
    private readonly Option<bool> _mirror = new("--mirror") { Description = "Use both the display and the terminal." };
    private readonly Option<string> _svg = Option<string>("--svg", "OUT", "Also write a picture to this file.");
    private readonly Option<string> _panel = Option<string>("--panel", "NAME", "Which panel, if several are running.");

    public async Task<int> Run(string[] arguments)
    {
        var root = new RootCommand("A character LCD or OLED as a front panel, from one TOML file.")
        {
            RunPanel(), Check(), Render(), Cat(), Set(), Get(), Notify(), Press(), Status(), Attach(),
            Wear(), Init(), Import(), Doctor(), Schema(),
        };
        root.Add(Manual(root));

        // With response files, a value that starts with @ would be read as one.
        var parsed = root.Parse(arguments is [] ? ["--help"] : arguments, new() { ResponseFileTokenReplacer = null });
        if (parsed.Action is System.CommandLine.Invocation.ParseErrorAction)
        {
            var command = parsed.CommandResult.Command == root ? "" : $"{parsed.CommandResult.Command.Name} ";
            var unknown = parsed.CommandResult.Command == root && !arguments[0].StartsWith('-');
            var hint = Spelling.Hint(arguments[0], root.Subcommands.Where(known => !known.Hidden).Select(known => known.Name));
            shell.Error.WriteLine(unknown
                ? $"charconsole: {OutsideText.Printable(arguments[0])} is not a command; {hint}"
                : $"charconsole: {OutsideText.Printable(parsed.Errors[0].Message)}\nSee `charconsole {command}--help`.");
            return Exit.BadUsage;
        }

        try
        {
            return await parsed.InvokeAsync(new()
            {
                Output = shell.Out,
                Error = shell.Error,
                EnableDefaultExceptionHandler = false,
                ProcessTerminationTimeout = null,
            });
        }
        catch (Exception error) when (error is CommandException or IOException or UnauthorizedAccessException)
        {
            shell.Error.Write(error.Message == "" ? "" : $"charconsole: {OutsideText.Printable(error.Message)}\n");
            return (error as CommandException)?.Status ?? Exit.Failed;
        }
    }

    private static Argument<string?> File(string description, bool required = false)
    {
        var file = new Argument<string?>("FILE")
        {
            Description = description,
            Arity = required ? ArgumentArity.ExactlyOne : ArgumentArity.ZeroOrOne,
        };
        file.Validators.Add(RefuseUnknownOption);
        return file;
    }

    private static Option<T> Option<T>(string name, string argument, string description) =>
        new(name) { HelpName = argument, Description = description };

    private static void RefuseUnknownOption(ArgumentResult file)
    {
        if (file.Tokens is [{ Value: ['-', '-', ..] } token])
        {
            file.AddError($"There is no option {token.Value}.");
        }
    }

    private static Command With(Command command, Func<ParseResult, Task<int>> action)
    {
        command.SetAction((parsed, _) => action(parsed));
        return command;
    }

    private static Command With(Command command, Func<ParseResult, int> action) => With(command, parsed => Task.FromResult(action(parsed)));

    private PanelOutput Output(ParseResult parsed) =>
        (parsed.GetValue(_hardware), parsed.GetValue(_preview), parsed.GetValue(_mirror)) switch
        {
            (false, false, false) => PanelOutput.Auto,
            (true, false, false) => PanelOutput.Hardware,
            (false, true, false) => PanelOutput.Preview,
            (false, false, true) => PanelOutput.Mirror,
            _ => throw new CommandException(Exit.BadUsage, "give only one of --hardware, --preview and --mirror"),
        };

    private Command RunPanel()
    {
        var file = File("The panel; without it, a system monitor.");
        return With(
            new("run", "Run a panel: on its display if that is there, else in the terminal.") { file, _hardware, _preview, _mirror },
            parsed => new RunCommand(shell, Output(parsed)).Run(parsed.GetValue(file)));
    }

    private Command Cat()
    {
        var file = File("The panel whose display to use; it needs no screens.");
        return With(
            new("cat", "Show standard input as a terminal would, and leave the last picture up.") { file, _hardware, _preview, _mirror },
            parsed => new CatCommand(shell, Output(parsed)).Run(parsed.GetValue(file)));
    }

    private Command Wear()
    {
        var file = File("The panel; without it, the only one that has any wear.");
        return With(
            new("wear", "Show an OLED's wear, dot by dot, as a heat map.") { file, _svg, _panel },
            parsed => new WearCommand(shell, parsed.GetValue(_panel), parsed.GetValue(_svg)).Run(parsed.GetValue(file)));
    }

    private Command Check()
    {
        var file = File("The panel.", required: true);
        return With(new("check", "Report every fault in a panel's file. Runs and opens nothing else.") { file }, parsed =>
        {
            var panel = PanelDefinition.Load(parsed.GetValue(file)!);
            shell.Error.Write(panel.Diagnostics);
            shell.Error.Write(panel.Diagnostics.Hints);
            shell.Out.Write(panel.Diagnostics.IsEmpty ? $"{panel.Path}: OK\n" : "");
            return panel.Diagnostics.IsEmpty ? Exit.Done : Exit.BadUsage;
        });
    }

    private Command Render()
    {
        var file = File("The panel; without it, the system monitor.");
        var set = Option<string[]>("--set", "NAME=VALUE", "Give a value, or one field of it, in the place of its source.");
        var keys = Option<string[]>("--keys", "KEYS", "Press these first, such as down,enter. A time among them is a wait.");
        var after = Option<string>("--after", "TIME", "Then let this much simulated time pass, such as 30s.");
        var at = Option<string>("--at", "DATE", "Start the clock here, such as \"2030-01-31 09:41\", and not now.");
        return With(
            new("render", "Print the glass once, on a simulated clock. Runs no action.") { file, set, keys, after, at, _svg },
            parsed => new RenderCommand(shell)
            {
                Values = parsed.GetValue(set) ?? [],
                Steps = [.. (parsed.GetValue(keys) ?? []).SelectMany(list => list.Split(',', Data.Trimmed))],
                After = parsed.GetValue(after),
                At = parsed.GetValue(at),
                Svg = parsed.GetValue(_svg),
            }.Run(parsed.GetValue(file)));
    }

    private ControlClient Client(ParseResult parsed) => new(shell, parsed.GetValue(_panel));

    private Command Set()
    {
        var name = new Argument<string>("NAME");
        var value = new Argument<string>("VALUE");
        return With(
            new("set", "Change a setting of the running panel.") { name, value, _panel },
            parsed => Client(parsed).Send(new("set") { Name = parsed.GetValue(name), Value = parsed.GetValue(value) }));
    }

    private Command Get()
    {
        var name = new Argument<string>("NAME") { Description = "Any value, or a field such as cpu.percent." };
        return With(
            new("get", "Print a value of the running panel.") { name, _panel },
            parsed => Client(parsed).Send(new("get") { Name = parsed.GetValue(name) }));
    }

    private Command Notify()
    {
        var text = new Argument<string>("TEXT");
        var time = Option<string>("--for", "TIME", "How long; else 5s, or as long as it takes to scroll.");
        var priority = Option<int>("--priority", "NUMBER", "The higher covers the lower; alerts are 0 unless set.");
        return With(
            new("notify", "Show a message on the running panel.") { text, time, priority, _panel },
            parsed => Client(parsed)
                .Send(new("notify") { Text = parsed.GetValue(text), For = parsed.GetValue(time), Priority = parsed.GetValue(priority) }));
    }

    private Command Press()
    {
        var own = string.Join(", ", KeyNames.BuiltIn);
        var key = new Argument<string>("KEY")
        {
            // Or the help would list the completions as if they were the only keys.
            HelpName = "KEY",
            Description = $"{own}, a bound name, hold_NAME, or a character to type.",
        };
        key.CompletionSources.Add([.. KeyNames.BuiltIn]);
        return With(
            new("key", "Press a key of the running panel.") { key, _panel },
            parsed => Client(parsed).Send(new("key") { Key = parsed.GetValue(key) }));
    }

    private Command Status()
    {
        var json = new Option<bool>("--json") { Description = "For programs." };
        return With(
            new("status", "Show the running panel's display, sources and rows.") { json, _panel },
            parsed => Client(parsed).Send(new("status"), parsed.GetValue(json)));
    }

    private Command Attach() => With(
        new("attach", "Show the running panel's glass in the terminal, live, and send it the keys.") { _panel },
        parsed => new AttachCommand(shell, Client(parsed)).Run());

    private Command Init()
    {
        var file = File("Where to write it; else panel.toml.");
        return With(new("init", "Write a starter panel.") { file }, parsed =>
        {
            var path = parsed.GetValue(file) ?? "panel.toml";
            if (Path.Exists(path) || path == "")
            {
                throw new CommandException(Exit.BadUsage, $"{path} already exists; name another file");
            }

            System.IO.File.WriteAllText(path, Shell.Resource("starter.toml"));
            shell.Out.WriteLine($"Wrote {path}. Try `charconsole run {path}`, and edit the file while it runs.");
            return Exit.Done;
        });
    }

    private Command Import()
    {
        var file = File("LCDd's configuration, usually /etc/LCDd.conf.", required: true);
        return With(
            new("import", "Print a panel that stands in for LCDd, and name what could not be carried over.") { file },
            parsed => new ImportCommand(shell).Run(parsed.GetValue(file)!));
    }

    private Command Doctor()
    {
        var file = File("Also show this panel's wiring, and a test pattern on its display.");
        return With(
            new("doctor", "Find buses, addresses and missing permissions. Writes to no device unless given FILE.") { file },
            parsed => new DoctorCommand(shell, Devices.Linux.LinuxBoard.Instance).Run(parsed.GetValue(file)));
    }

    private Command Schema() => With(new("schema", "Print the JSON Schema of a panel's file, for an editor's completion."), _ =>
    {
        shell.Out.WriteLine(JsonSchema.Generate(FileBinder.Descriptor, "A CharConsole panel"));
        return Exit.Done;
    });

    // For Packaging/build, and no part of the command line that users are promised.
    private Command Manual(Command root) => With(new("roff") { Hidden = true }, _ =>
    {
        shell.Out.Write(ManualPage.Commands(root));
        return Exit.Done;
    });
}
