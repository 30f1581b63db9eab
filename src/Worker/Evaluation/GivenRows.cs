using GpuSections.Contracts.Jobs;

namespace GpuSections.Worker.Evaluation;

/// <summary>Hands a request's columns to an analysis as its table of loads.</summary>
internal sealed class GivenRows(IReadOnlyDictionary<string, double[]> columns) : LoadTableReader
{
    public override MemberData? ReadMemberData(JobNode loads, bool wantsLength) => null;

    public override LoadTable Read(JobNode source, string key, IReadOnlyList<string> keys, bool summed)
    {
        var place = new Place(RequestBuilder.Rows, 0);
        if (columns.Keys.FirstOrDefault(name => !keys.Contains(name)) is { } unknown)
        {
            throw new InputException(place, unknown, $"unknown column. {Spelling.Hint(unknown, keys)}");
        }

        return columns.Values.Select(column => column.Length).Distinct().ToArray() is [> 0 and var count]
            ? new Table([.. keys.Select(columns.GetValueOrDefault)], count)
            : throw new InputException(place, "", "give one or more columns, all with the same number of values.");
    }

    private sealed class Table(double[]?[] columns, int count) : LoadTable
    {
        public override int Count => count;

        public override void Read(int row, Span<double> values)
        {
            for (int key = 0; key < columns.Length; key++)
            {
                values[key] = columns[key]?[row] ?? double.NaN;
            }
        }

        public override string? Name(int row) => null;

        public override string? Member(int row) => null;

        public override Place PlaceOf(int row) => new(RequestBuilder.Rows, row + 1);
    }
}
