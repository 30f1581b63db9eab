using GpuSections.Structures.Analyses;
using GpuSections.Structures.Detailing;
using GpuSections.Structures.Settings;
using Row = GpuSections.Structures.Codes.En1992.Annexes.Row;

namespace GpuSections.Structures.Codes.En1992;

/// <summary>The cover of EN 1992-1-1:2004 4.4.1, in mm.</summary>
internal static class Cover
{
    public const int UsualClass = 4;

    private static readonly NationalParameter Deviation = new("c_dev", NationalParameter.Millimetres);
    private static readonly NationalParameter DryDeviation = new("c_dev_dry", NationalParameter.Millimetres);

    /// <summary>Table 4.4N for the class S4.</summary>
    private static readonly (string[] Classes, Row Row)[] Durability =
    [
        Column(["X0"], 10, 10, 10), Column(["XC1"], 15, 10, 15), Column(["XC2", "XC3"], 25, 20, 25), Column(["XC4"], 30, 25, 25),
        Column(["XD1", "XS1"], 35, 40, 30), Column(["XD2", "XS2"], 40, 40, 30), Column(["XD3", "XS3"], 45, 40, 40),
    ];

    public static IEnumerable<Row> Rows =>
        [new(Deviation, 10, 15, 5), new(DryDeviation, 10, 10, 5), .. Durability.Select(column => column.Row)];

    /// <summary>(4.1) and (4.2), for a bar or link of this diameter.</summary>
    public static double Nominal(DesignCode code, DetailingOptions member, double diameter)
    {
        double bond = diameter + (member.Aggregate > 32 ? 5 : 0);
        return member.Exposure is { } exposure
            ? Math.Max(Math.Max(bond, ForDurability(code, exposure, member.StructuralClass)), 10)
                + code[exposure.IsDry ? DryDeviation : Deviation]
            : Math.Max(member.NominalCover!.Value, Math.Max(bond, 10) + code[DryDeviation]);
    }

    /// <summary>4.4.1.2 (5): each structural class moves the table by 5 mm.</summary>
    private static double ForDurability(DesignCode code, Exposure exposure, int structuralClass) =>
        Durability.Where(column => Array.Exists(exposure.Classes, column.Classes.Contains))
            .Max(column => code[column.Row.Value]) + 5 * (structuralClass - UsualClass);

    private static (string[], Row) Column(string[] classes, double recommended, double german, double austrian) =>
        (classes, new Row(new NationalParameter($"c_min_dur_{classes[0]}", NationalParameter.Millimetres), recommended, german, austrian));
}
