using GpuSections.Structures.Settings;
using static GpuSections.Structures.Settings.NationalParameter;

namespace GpuSections.Structures.Codes.En1992;

/// <summary>The national values of EN 1992-1-1:2004. A choice is 1 where it is made.</summary>
internal static class Annexes
{
    private static readonly Row[] Rows =
    [
        // Value, recommended, DE, AT.
        new(GammaC, 1.5, 1.5, 1.5), // 2.4.2.4
        new(GammaS, 1.15, 1.15, 1.15),
        new(AlphaCc, 1, 0.85, 1), // 3.1.6 (1)
        new(EpsUdShare, 0.9, 1, 0.9), // 3.2.7 (2)
        new(EpsUdMax, 0.1, 0.025, 0.1),
        new(FixedHardening, 0, 1, 0),
        new(Theta0, 0.005, 0.005, 0.005), // 5.2 (5)
        new(AlphaHMin, 2.0 / 3, 0, 2.0 / 3),
        new(LambdaLimFactor, 20, 20, 20), // 5.8.3.1 (1)
        new(LambdaLimByN, 0, 1, 0),
        new(KMin, 0.1, 0.1, 0.2), // 5.8.3.2 (3)
        new(NationalParameter.NominalStiffness, 1, 0, 1), // 5.8.5 (1)
        new(GammaCE, 1.2, 1.5, 1.2), // 5.8.6 (3)
        new(GeneralMeanValues, 0, 1, 0),
        new(K1, 0, 1, 0), // 5.8.8.2
        new(EndImperfection, 1, 1, 0),
        new(ReducedDepth, 0, 1, 0), // 5.8.9 (3)
        new(E0Min, 20, 20, 20), // 6.1 (4)
        new(E0WithSecondOrder, 1, 0, 1),
    ];

    /// <summary>Table 2.1N.</summary>
    private static readonly Row[] AccidentalRows = [new(GammaC, 1.2, 1.3, 1.2), new(GammaS, 1, 1, 1)];

    /// <summary>Those of materials, columns and actions, which the edition of 2023 shares.</summary>
    public static Dictionary<NationalParameter, double> Values(string? annex, bool accidental) =>
        Choose([.. Rows, .. accidental ? AccidentalRows : [], .. En1990.Combinations.Rows], annex);

    public static Dictionary<NationalParameter, double> AllValues(string? annex, bool accidental) =>
        new(Values(annex, accidental).Concat(Choose([.. Serviceability.Rows, .. Cover.Rows, .. En1992Detailing.Rows], annex)));

    private static Dictionary<NationalParameter, double> Choose(Row[] rows, string? annex)
    {
        Dictionary<NationalParameter, double> values = [];
        foreach (Row row in rows)
        {
            values[row.Value] = annex switch { "DE" => row.German, "AT" => row.Austrian, _ => row.Recommended };
        }

        return values;
    }

    internal readonly record struct Row(NationalParameter Value, double Recommended, double German, double Austrian);
}
