using GpuSections.Contracts.Jobs;
using GpuSections.Structures.Analyses;
using GpuSections.Studies.Reports.Rows;

namespace GpuSections.Studies.Reports.Cases;

/// <summary>
/// Stands in for a job's tables, which are not kept with its results. It gives one load, as far as the row holds it.
/// </summary>
internal sealed class StoredLoad(ResultRow row) : LoadTableReader
{
    /// <summary>As the value of <c>loads</c>, it leads here.</summary>
    public const string FileName = "stored.csv";

    private static readonly string[] Units = ["_kN", "_kNm", "_per_m"];

    public override MemberData? ReadMemberData(JobNode loads, bool wantsLength) => null;

    public override LoadTable Read(JobNode source, string key, IReadOnlyList<string> keys, bool summed)
    {
        // Only the strain is stored under its key. Any other column that is named for a key holds member data.
        double Stored(string name) => name == Fields.Eps0.Name
            ? row[Fields.Eps0]
            : Units.Select(unit => row.Result(name + unit)).OfType<double>().FirstOrDefault(double.NaN);

        // A column's moment repeats the larger of its two ends.
        return new OneLoad(
            row, source.Place,
            [.. keys.Select(name => double.IsNaN(Stored($"{name}_top")) ? Stored(name) : double.NaN)]);
    }

    private sealed class OneLoad(ResultRow stored, Place place, double[] load) : LoadTable
    {
        public override int Count => 1;

        public override void Read(int row, Span<double> values) => load.CopyTo(values);

        public override string Name(int row) => stored.Load;

        public override string? Member(int row) => stored.Member;

        public override Place PlaceOf(int row) => place;
    }
}
