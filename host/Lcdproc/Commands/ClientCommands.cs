using System.Globalization;
using CharConsole.Lcdproc.Clients;
using CharConsole.Lcdproc.Protocol;

namespace CharConsole.Lcdproc.Commands;

/// <summary>The commands about a client as a whole. Each is given the words after its name.</summary>
internal static class ClientCommands
{
    public static void Info(Client client, string[] words)
    {
        if (words is not [])
        {
            client.SendError("Extra arguments ignored");
        }

        client.Send("CharConsole");
    }

    // As in LCDd, it has no effect.
    public static void Sleep(Client client, string[] words)
    {
        if (words is [[>= '0' and <= '9', ..] seconds])
        {
            client.Send($"sleeping {Arguments.Number(seconds)} seconds");
        }

        throw new CommandException("ignored");
    }

    // No display here has outputs for it to set.
    public static void Output(Client client, string[] words)
    {
        var isValid = words is ["on" or "off"]
            || (words is [['0', 'x' or 'X', .. var digits]] && uint.TryParse(digits, NumberStyles.AllowHexSpecifier, null, out _))
            || (words is [var number] && long.TryParse(number, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out _));
        if (!isValid)
        {
            throw new CommandException("Usage: output {on|off|<num>}");
        }

        client.SendSuccess();
    }

    public static void Backlight(Client client, string[] words)
    {
        var word = words is [var only] ? only : throw new CommandException("Usage: backlight {on|off|toggle|blink|flash}");
        client.Light = client.Light.After(word) ?? client.Light;
        client.SendSuccess();
    }

    public static void Set(Client client, string[] words)
    {
        if (words is not [var option, var name])
        {
            throw new CommandException("Usage: client_set -name <name>");
        }

        if (Arguments.Option(option) != "name")
        {
            Array.ForEach(words, word => client.SendError($"invalid parameter {Arguments.Quote(word)}"));
            return;
        }

        client.Name = Arguments.Text(name);
        client.SendSuccess();
    }

    public static void AddKeys(Client client, string[] words)
    {
        var first = words is [var word, ..] ? word : throw new CommandException("Usage: client_add_key [-exclusively|-shared] {<key>}+");
        var hasOption = first.StartsWith('-');
        if (hasOption && first is not ("-shared" or "-exclusively"))
        {
            client.SendError($"Invalid option {Arguments.Quote(first)}");
        }

        foreach (var key in hasOption ? words[1..] : words)
        {
            if (!client.Server.Keys.TryReserve(client, key, isExclusive: first == "-exclusively"))
            {
                client.SendError($"Could not reserve key {Arguments.Quote(key)}");
            }
        }

        client.SendSuccess();
    }

    public static void DeleteKeys(Client client, string[] words)
    {
        if (words is [])
        {
            throw new CommandException("Usage: client_del_key {<key>}+");
        }

        client.Server.Keys.Release(client, words.Contains);
        client.SendSuccess();
    }
}
