using CharConsole.Cli.Support;
using CharConsole.Control.Protocol;

namespace CharConsole.Cli.Client;

/// <summary>A panel's status as `status` prints it for people.</summary>
internal static class StatusText
{
    public static string Describe(Status status)
    {
        var display = status.Display;
        IEnumerable<(string Name, string? Text)> lines =
        [
            ("panel", status.File is null ? status.Panel : $"{status.Panel} ({status.File})"),
            ("display",
                $"{display.Model}{(display.Bus is null ? "" : $" at {display.Bus}")}: {display.State}{(display.Lit ? "" : ", dark")}"),
            ("", display.Error),
            ("light", status.Light == $"{Light.On}" ? null : status.Light),
            ("writes", $"{status.Writes}"),
            ("repairs", $"{status.Repairs}"),
            ("log", status.DroppedLogLines is { } dropped ? $"{dropped} dropped" : null),
            .. status.Inputs.Select(input => ("input", $"{input.Key}: {input.Value.Error ?? "ok"}")),
            ("unmapped", status.UnmappedKey),
            ("broker", status.Broker is { } broker ? $"{broker.Url}: {broker.Error ?? $"connected, as {broker.Topic}"}" : null),
            .. status.Sources.Select(source => ("source", $"{source.Key}: {source.Value.Error ?? "ok"}")),
            .. status.Warnings.Select(warning => ("warning", warning)),
        ];
        var printed = lines.Where(line => line.Text is not null).Select(line => $"{line.Name,-9}{OutsideText.Printable(line.Text!)}\n");
        return string.Concat(printed) + Shell.Framed(status.Rows);
    }
}
