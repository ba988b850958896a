namespace CharConsole.Tests.Model;

/// <summary>The eight rules of a panel's state, which docs/architecture.md gives in full.</summary>
internal static class Rules
{
    public const string Agreement = "1, agreement";
    public const string OneAtATime = "2, one at a time";
    public const string OwnValue = "3, a change carries its own value and item";
    public const string Truth = "4, every caller is told the truth";
    public const string SeenItem = "5, an action runs on the item that the user saw";
    public const string Echo = "6, an echo is not news";
    public const string Spelling = "7, a value has one spelling and keeps its type";
    public const string Secret = "8, a secret stays secret";

    public static void Check(string rule, object expected, object actual, string subject)
    {
        if (!Equals(expected, actual))
        {
            throw new BrokenRuleException($"Rule {rule}: {subject} is [{actual}], and should be [{expected}].");
        }
    }

    /// <summary>Compares two texts of a value. If they are the same number, it is the spelling that is wrong.</summary>
    public static void CheckValue(string expected, string actual, string subject)
    {
        var isSameNumber = NumberIn(expected) is { } number && number == NumberIn(actual);
        Check(isSameNumber ? Spelling : Agreement, expected, actual, subject);
    }

    private static double? NumberIn(string text) => double.TryParse(text?.Trim('"'), null, out var number) ? number : null;
}
