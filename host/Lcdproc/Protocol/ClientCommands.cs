using System.Globalization;

namespace CharConsole.Lcdproc;

/// <summary>The commands about a client as a whole. Each is given the words after its name.</summary>
internal static class ClientCommands
{
    public static void Info(Client client, string[] words)
    {
        if (words is not [])
        {
            client.Refuse("Extra arguments ignored");
        }

        client.Send("CharConsole");
    }

    // As in LCDd, it has no effect.
    public static void Sleep(Client client, string[] words)
    {
        if (words is [[>= '0' and <= '9', ..] seconds])
        {
            client.Send($"sleeping {Words.Number(seconds)} seconds");
        }

        throw new RefusalException("ignored");
    }

    // No display here has outputs for it to set.
    public static void Output(Client client, string[] words)
    {
        var isValid = words is ["on" or "off"]
            || (words is [['0', 'x' or 'X', .. var digits]] && uint.TryParse(digits, NumberStyles.AllowHexSpecifier, null, out _))
            || (words is [var number] && long.TryParse(number, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out _));
        if (!isValid)
        {
            throw new RefusalException("Usage: output {on|off|<num>}");
        }

        client.Succeed();
    }

    public static void Backlight(Client client, string[] words)
    {
        var word = words is [var only] ? only : throw new RefusalException("Usage: backlight {on|off|toggle|blink|flash}");
        client.Light = client.Light.After(word) ?? client.Light;
        client.Succeed();
    }

    public static void Set(Client client, string[] words)
    {
        if (words is not [var option, var name])
        {
            throw new RefusalException("Usage: client_set -name <name>");
        }

        if (Words.Option(option) != "name")
        {
            Array.ForEach(words, word => client.Refuse($"invalid parameter {Words.Quote(word)}"));
            return;
        }

        client.Name = Words.Text(name);
        client.Succeed();
    }

    public static void AddKeys(Client client, string[] words)
    {
        var first = words is [var word, ..] ? word : throw new RefusalException("Usage: client_add_key [-exclusively|-shared] {<key>}+");
        var hasOption = first.StartsWith('-');
        if (hasOption && first is not ("-shared" or "-exclusively"))
        {
            client.Refuse($"Invalid option {Words.Quote(first)}");
        }

        foreach (var key in hasOption ? words[1..] : words)
        {
            if (!client.Stage.Keys.TryReserve(client, key, isExclusive: first == "-exclusively"))
            {
                client.Refuse($"Could not reserve key {Words.Quote(key)}");
            }
        }

        client.Succeed();
    }

    public static void DeleteKeys(Client client, string[] words)
    {
        if (words is [])
        {
            throw new RefusalException("Usage: client_del_key {<key>}+");
        }

        client.Stage.Keys.Release(client, words.Contains);
        client.Succeed();
    }
}
