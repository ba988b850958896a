using System.Diagnostics;
using CharConsole.Config.Commands;
using CharConsole.Config.Common;
using CharConsole.Config.Templates;
using CharConsole.Config.Values;
using Fluid.Values;

namespace CharConsole.Config.Sources;

/// <summary>A source that is being put into one set of options. It has what every kind needs to become a source of the core.</summary>
internal sealed class SourceInstance(SourceDefinition definition, PanelInstance panel, SymbolTable symbols)
{
    private readonly RateLimiter _starts = new(burst: 1, Limits.MinInterval);
    private (string Output, FluidValue Value)? _last;

    public SourceDefinition Definition => definition;

    public PanelInstance Panel => panel;

    public SourceArguments Arguments { get; } = new(definition.Symbol.Arguments, definition.Symbol, panel, symbols);

    public string Name => definition.Symbol.Name;

    /// <summary>Whether a template takes a field of it. A stream outlasts reloads, so this asks the file's latest version.</summary>
    public bool NeedsFields => panel.Services.NeedsFields.GetValueOrDefault(Name);

    public ValueShape Shape => definition.Symbol.Type.ToShape();

    /// <summary>Gives a value to `get` and the broker as templates see it.</summary>
    public object? ToData(FluidValue value) => PlainValues.ToPlain(panel.Scope.Values.Read(Name) ?? value);

    /// <exception cref="PanelException">The output is not of the type or the shape that it must be.</exception>
    public FluidValue Parse(string output, bool needsFields)
    {
        var parser = definition.Symbol.Parser;
        var value = parser?.Invoke(output) ?? Data.Parse(output);
        return !needsFields || parser is not null || value is Fields or ArrayValue
            ? value
            : throw new PanelException("its output is not JSON, and a template takes a field of it");
    }

    /// <summary>Parses a whole output. One that has not changed gives the same object, so that nothing is worked out again.</summary>
    public FluidValue Parse(string output)
    {
        if (_last?.Output != output)
        {
            _last = (output, Parse(output, NeedsFields));
        }

        return _last.Value.Value;
    }

    public Source<FluidValue> AddPolled(OutputReader read, TimeSpan every)
    {
        return panel.Options.AddSource(Name, Read, every, CreateOptions());

        async Task<FluidValue> Read(CancellationToken stop)
        {
            try
            {
                await Throttle(stop);
                return Parse(await read(stop));
            }
            catch (PanelException error)
            {
                throw Shortened(error);
            }
        }
    }

    public Source<FluidValue> AddStream(Func<SourceWriter<FluidValue>, CancellationToken, Task> run)
    {
        return panel.Options.AddStream(Name, Run, CreateOptions());

        async Task Run(SourceWriter<FluidValue> writer, CancellationToken stop)
        {
            try
            {
                await Throttle(stop);
                await run(writer, stop);
            }
            catch (PanelException error)
            {
                throw Shortened(error);
            }
        }
    }

    /// <summary>Adds it as a source that is never read, for one that has a stand-in.</summary>
    public Source<FluidValue> AddUnread() =>
        panel.Options.AddSource<FluidValue>(
            Name, _ => Task.FromResult<FluidValue>(NilValue.Instance), Timeout.InfiniteTimeSpan, new() { ToData = ToData });

    private SourceOptions<FluidValue> CreateOptions() => new()
    {
        TimeLimit = definition.Timeout,
        Keep = definition.Keep,
        Arguments = Arguments.Comparand,
        Identity = definition.Identity,
        ToData = ToData,
        Shape = Shape,
    };

    // However fast a knob changes its arguments, it starts no more often than the shortest interval. That protects a real server, so
    // it goes by the real clock.
    private Task Throttle(CancellationToken stop) =>
        Arguments.HasInputs ? Task.Delay(_starts.Take(Stopwatch.GetElapsedTime(0)), stop) : Task.CompletedTask;

    private PanelException Shortened(PanelException error) => new(CommandFailure.Shorten(panel.Panel.Secrets.Hide(error.Message)));
}
