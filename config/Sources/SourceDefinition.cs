using System.Text;
using CharConsole.Config.Templates;

namespace CharConsole.Config.Sources;

/// <summary>What a file says of a source, whatever its kind.</summary>
/// <param name="Symbol">Its name, its parser and its arguments.</param>
/// <param name="Identity">Its table as text. A reload leaves it running if this is the same.</param>
/// <param name="Timeout">Null for its kind's default.</param>
/// <param name="Keep">How long its last good value stands while it fails.</param>
/// <param name="Encoding">Null to go by its output's looks.</param>
internal sealed record SourceDefinition(SourceSymbol Symbol, string Identity, TimeSpan? Timeout, TimeSpan Keep, Encoding? Encoding);
