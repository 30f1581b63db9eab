using GpuSections.Structures.Detailing;
using GpuSections.Structures.Settings;

namespace GpuSections.Structures.Codes.En1992;

/// <summary>The cover of EN 1992-1-1:2004 4.4.1, in mm.</summary>
internal static class Cover
{
    public static readonly NationalValue Deviation = new(
        "c_dev", NationalValue.Millimetres, 10, "4.4.1.3 (1)",
        "The allowance Δcdev for deviation of the cover, in mm.");

    public static readonly NationalValue DryDeviation =
        new("c_dev_dry", NationalValue.Millimetres, 10, "4.4.1.3 (1)", "Δcdev in X0 and XC1, in mm.");

    /// <summary>
    /// The columns of table 4.4N for the structural class S4, each named for its first exposure class.
    /// </summary>
    public static readonly NationalValue X0 = Least("X0", 10), Xc1 = Least("XC1", 15), Xc2 = Least("XC2", 25);
    public static readonly NationalValue Xc4 = Least("XC4", 30);
    public static readonly NationalValue Xd1 = Least("XD1", 35), Xd2 = Least("XD2", 40), Xd3 = Least("XD3", 45);

    private static readonly (string[] Classes, NationalValue Cover)[] Durability =
    [
        (["X0"], X0), (["XC1"], Xc1), (["XC2", "XC3"], Xc2), (["XC4"], Xc4),
        (["XD1", "XS1"], Xd1), (["XD2", "XS2"], Xd2), (["XD3", "XS3"], Xd3),
    ];

    public static NationalParameter[] Parameters => [Deviation, DryDeviation, X0, Xc1, Xc2, Xc4, Xd1, Xd2, Xd3];

    /// <summary>(4.1) and (4.2), for a bar or link of this diameter.</summary>
    public static double Nominal(NationalValues national, DetailingOptions member, double diameter)
    {
        double bond = diameter + (member.Aggregate > 32 ? 5 : 0);
        return member.Exposure is { } exposure
            ? Math.Max(Math.Max(bond, ForDurability(national, exposure, member.StructuralClass)), 10)
                + national[exposure.IsDry ? DryDeviation : Deviation]
            : Math.Max(member.NominalCover!.Value, Math.Max(bond, 10) + national[DryDeviation]);
    }

    /// <summary>4.4.1.2 (5): each structural class moves the table by 5 mm.</summary>
    private static double ForDurability(NationalValues national, Exposure exposure, int structuralClass) =>
        Durability.Where(column => Array.Exists(exposure.Classes, column.Classes.Contains))
            .Max(column => national[column.Cover]) + 5 * (structuralClass - DetailingOptions.UsualClass);

    private static NationalValue Least(string exposure, double recommended) => new(
        $"c_min_dur_{exposure}", NationalValue.Millimetres, recommended, "Table 4.4N",
        $"The least cover for durability in the column of {exposure}, in mm.");
}
