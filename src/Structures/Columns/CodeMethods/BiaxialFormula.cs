using GpuSections.Structures.Codes.En1992.Methods;
using static GpuSections.Structures.Codes.En1992.BiaxialBending;

namespace GpuSections.Structures.Columns.CodeMethods;

/// <summary>Applies EN 1992-1-1:2004 5.8.9 (3) and (4) to a column.</summary>
internal static class BiaxialFormula
{
    public const string OtherShape = "EN 1992-1-1:2004 5.8.9 (4) has an exponent only for rectangles and circles; 1 is used.";

    /// <summary>Where the German annex would reduce the depth, the formula is used, which it always allows.</summary>
    public static bool SeparateChecksSuffice(in CodeColumn column, En1992Rules rules, double my, double mz)
    {
        // √12 i is the depth of a rectangle, and the equivalent depth of any other section.
        double h = Math.Sqrt(12) * column.Section[Axis.Y].Radius, b = Math.Sqrt(12) * column.Section[Axis.Z].Radius;
        double firstOrder = 1e3 * Math.Max(column.Load.My.Size / h, column.Load.Mz.Size / b);
        return SlendernessesAreAlike(column.Slenderness(Axis.Y), column.Slenderness(Axis.Z))
            && OneEccentricityDominates(Math.Abs(my) / h, Math.Abs(mz) / b)
            && !(rules.UsesReducedDepth && firstOrder > ReducedDepthFrom * column.Thrust);
    }

    public static double Exponent(in CodeColumn column) => column.Section switch
    {
        { IsRound: true } => CircleExponent,
        { IsRectangle: true } section => RectangleExponent(1e3 * column.Thrust / (section.Ac * section.Fcd + section.SteelForce)),
        _ => 1,
    };
}
