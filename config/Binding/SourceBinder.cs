using System.Text;
using Fluid.Values;

namespace CharConsole.Config;

/// <summary>A value from a command, a stream, a file, a web page or a topic.</summary>
internal sealed class SourceBinder(PanelFile panel, Liquid liquid, CommandBinder commands)
{
    private static readonly TimeSpan DefaultInterval = TimeSpan.FromSeconds(5);
    private static readonly TimeSpan DefaultTimeout = TimeSpan.FromSeconds(5);

    private readonly Diagnostics _faults = panel.Diagnostics;

    /// <summary>Its templates may name any value, so the second half is called once all have their names.</summary>
    public (Source Source, Action Finish) Bind(string name, Node node, Section value, string kind)
    {
        var encoding = Encoding(value["encoding"]);
        var timeout = _faults.Duration(value["timeout"], TimeSpan.FromMilliseconds(1));
        Func<CancellationToken, Task<Command>>? command = null;
        Func<Scope, WebCall>? request = null;
        var arguments = new Arguments();
        Source source = kind switch
        {
            "stream" => new StreamSource(stop => command!(stop), timeout ?? Timeout.InfiniteTimeSpan, encoding) { Name = name },
            "command" => Polled(async stop => await (await command!(stop)).Read(encoding, stop)),
            "mqtt" => new TopicSource(Filter(value[kind]!), timeout, encoding) { Name = name, Broker = panel.Mqtt?.Broker },
            "file" => Polled(new FileReader(Path.Combine(panel.Directory, _faults.Text(value[kind]) ?? ""), encoding).Read),
            _ => Polled(async stop => await HttpSender.Send(await Fill(stop), encoding, stop)),
        };
        source.Arguments = arguments;
        var columns = _faults.List(value["columns"])?.Select(_faults.Text).OfType<string>().ToArray();
        var type = columns is null ? _faults.Choice<DataType>(value["type"]) : null;
        source.Parser = Parser(columns, type);
        var hasWildcard = source is TopicSource { Subscriber.Filter: var filter } && Topics.HasWildcard(filter);
        source.InferredType = hasWildcard ? InferredType.Unknown : TypeOf(columns, type);
        source.Keep = _faults.Duration(value["keep"], TimeSpan.Zero) ?? TimeSpan.Zero;
        return (source, Finish);

        PolledSource Polled(Func<CancellationToken, Task<string>> read)
        {
            var every = _faults.DurationOrNever(value["every"], Limits.MinInterval) ?? DefaultInterval;
            return new(read, every, timeout ?? DefaultTimeout) { Name = name };
        }

        Task<WebCall> Fill(CancellationToken stop) => arguments.Templates is []
            ? Task.FromResult(request!(new(panel.Values)))
            : panel.Values.OnLoop(() => request!(new(panel.Values))).WaitAsync(stop);

        void Finish()
        {
            liquid.Collector = arguments.Templates;
            command = kind is "command" or "stream" ? commands.ForSource(value[kind]) : null;
            request = kind == "http" ? new RequestBinder(panel, liquid).ForSource(value) : null;
            liquid.Collector = null;
            if (kind is "file" or "http" or "mqtt" && liquid.NameInBraces(value[kind]) is not null)
            {
                _faults.Hint(value[kind]!.At, $"{kind} is taken as written, and is no template");
            }

            // One that reads this file's values cannot be carried over to the next.
            source.Definition = arguments.Templates is [] ? $"{node}" : $"{Guid.NewGuid()}";
            value.Close($"a value from {kind}");
        }
    }

    private static Func<string, FluidValue>? Parser(string[]? columns, DataType? type) =>
        columns is not null ? output => Data.ParseTable(output, columns)
        : type is not null ? output => Data.Parse(output, type)
        : null;

    private static InferredType TypeOf(string[]? columns, DataType? type) =>
        new() { Items = columns is null ? null : InferredType.Object(columns), IsNumber = type == DataType.Number };

    private Encoding? Encoding(Node? node) => _faults.Text(node) is not { } name
        ? null
        : Decoding.Find(name)
            ?? _faults.Refuse<Encoding>(node!, $"\"{name}\" is not a known encoding; some are utf-8, windows-1251, cp437 and shift_jis");

    private string Filter(Node node)
    {
        var filter = _faults.Text(node) ?? "-";
        if ((panel.Mqtt is null ? "a value from mqtt needs an [mqtt] table, with its broker" : Topics.FilterFault(filter)) is { } fault)
        {
            _faults.Add(node.At, fault);
        }

        return filter;
    }
}
