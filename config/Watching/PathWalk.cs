namespace CharConsole.Config.Watching;

/// <summary>One name that is looked up on the way to a file.</summary>
/// <param name="Folder">Where, with no links in it.</param>
/// <param name="Name">What.</param>
/// <param name="IsLink">Whether it is a symbolic link.</param>
/// <param name="IsThere">Whether it exists.</param>
internal sealed record PathStep(string Folder, string Name, bool IsLink, bool IsThere);

/// <summary>The way from the root to a file, as the kernel would go it.</summary>
internal static class PathWalk
{
    // The kernel's own limit.
    private const int MaxLinks = 40;

    /// <summary>It ends at the file, or at the first name that is missing.</summary>
    public static List<PathStep> To(string fullPath)
    {
        var hops = new List<PathStep>();
        var ahead = new List<string>(Names(fullPath));
        var folder = "/";
        var links = 0;
        while (ahead.Count > 0 && links <= MaxLinks)
        {
            var name = ahead[0];
            ahead.RemoveAt(0);
            var path = Path.GetFullPath(name, folder);
            var target = TargetOf(path);
            var exists = target is not null || Path.Exists(path);
            hops.Add(new(folder, name, target is not null, exists));
            if (!exists)
            {
                break;
            }

            if (target is null)
            {
                folder = path;
                continue;
            }

            links++;
            folder = Path.IsPathRooted(target) ? "/" : folder;
            ahead.InsertRange(0, Names(target));
        }

        return hops;
    }

    private static string[] Names(string path) => path.Split('/', StringSplitOptions.RemoveEmptyEntries);

    private static string? TargetOf(string path)
    {
        try
        {
            return new FileInfo(path).LinkTarget;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return null;
        }
    }
}
