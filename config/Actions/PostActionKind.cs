using CharConsole.Config.Http;
using CharConsole.Config.Schema;
using CharConsole.Config.Templates;
using CharConsole.Config.Toml;

namespace CharConsole.Config.Actions;

/// <summary>`post`: makes an HTTP request.</summary>
internal sealed class PostActionKind : ActionKind
{
    private static readonly KeyDescriptor Post = new("post", KeyType.Template, "A URL to post to.");

    public override KindDescriptor Descriptor { get; } = new(Post, RequestBinder.Keys);

    public override IEnumerable<ActionStep> Bind(Section table, BindContext context, SettingSymbol? edited)
    {
        var make = new RequestBinder(context).ForAction(table, table[Post]!);
        return [ActionStep.External(Describe, Prepare)];

        string Describe(ActionInput input)
        {
            var call = make(input.Scope);
            return $"{call.Method.Method.ToLowerInvariant()}: {call.Describe()}";
        }

        PreparedAction Prepare(ActionInput input)
        {
            var call = make(input.Scope);
            return stop => HttpSender.Send(call, encoding: null, renewing: null, stop);
        }
    }
}
