namespace CharConsole.Benchmarks;

/// <summary>A Markdown table under a heading, padded so that it also reads in a terminal.</summary>
internal sealed class Table(string title, params string[] headings)
{
    private readonly List<string[]> _rows = [];

    public void Add(params string[] cells)
    {
        ArgumentOutOfRangeException.ThrowIfNotEqual(cells.Length, headings.Length);
        _rows.Add(cells);
    }

    public void Print()
    {
        var columns = headings.Select((heading, index) => (
            Width: _rows.Select(row => row[index].Length).Append(heading.Length).Append(3).Max(),
            IsFigures: _rows.All(row => row[index] is [] or [>= '0' and <= '9' or '+' or '-', ..]))).ToList();

        Console.WriteLine($"### {title}\n");
        PrintRow(headings);
        PrintRow([.. columns.Select(column => new string('-', column.Width - 1) + (column.IsFigures ? ':' : '-'))]);
        _rows.ForEach(PrintRow);
        Console.WriteLine();

        void PrintRow(string[] cells)
        {
            var padded = cells.Zip(columns, (cell, column) => column.IsFigures ? cell.PadLeft(column.Width) : cell.PadRight(column.Width));
            Console.WriteLine($"| {string.Join(" | ", padded)} |");
        }
    }
}
