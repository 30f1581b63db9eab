using GpuSections.Structures.Settings;

namespace GpuSections.Structures.Loads;

/// <summary>A key that holds rows of numbers, written in the job or read from tables.</summary>
internal sealed class LoadsKey : Key
{
    public const string UsualName = "loads";

    private static readonly NumberRule ForceRule =
        NumberRule.Within(-1e15, 1e15, "is too large. Forces are in kN, and moments in kNm.");

    public static readonly Key
        RowName = new("name", "The name of this row in the results."),
        Member = new("member", "The member to which this row belongs.");

    public static readonly NumberKey
        N = Force("N", "The axial force in kN. Compression is negative."),
        My = Force("My", "The moment in kNm that stretches the bottom. In a column it sets both ends."),
        Mz = Force("Mz", "The moment in kNm that stretches the left side. In a column it sets both ends.");

    public static readonly LoadsKey OfSection = new([N, My, Mz]);

    public LoadsKey(IReadOnlyList<NumberKey> values, string name = UsualName)
        : base(name, "A list of rows, the path of a table, or a map that says how to read tables.")
    {
        Values = values;
        Children = [.. values, RowName, Member];
    }

    public IReadOnlyList<NumberKey> Values { get; }

    public static NumberKey Force(string name, string hint) => new(name, hint, ForceRule);
}
