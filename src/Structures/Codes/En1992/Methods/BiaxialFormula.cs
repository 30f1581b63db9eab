using GpuSections.Structures.Columns;
using GpuSections.Structures.Columns.CodeMethods;
using static GpuSections.Structures.Codes.En1992.BiaxialBending;

namespace GpuSections.Structures.Codes.En1992.Methods;

/// <summary>Applies EN 1992-1-1:2004 5.8.9 (3) and (4) to a column.</summary>
internal sealed class BiaxialFormula(bool usesReducedDepth) : IBiaxialFormula
{
    private const string OtherShape =
        "EN 1992-1-1:2004 5.8.9 (4) has an exponent only for rectangles and circles; 1 is used.";

    /// <summary>Where the German annex would reduce the depth, the formula is used, which it always allows.</summary>
    public bool SeparateChecksSuffice(in CodeColumn column, double my, double mz)
    {
        // √12 i is the depth of a rectangle, and the equivalent depth of any other section.
        double h = Math.Sqrt(12) * column.Section[Axis.Y].Radius, b = Math.Sqrt(12) * column.Section[Axis.Z].Radius;
        double firstOrder = 1e3 * Math.Max(column.Load.My.Size / h, column.Load.Mz.Size / b);
        return SlendernessesAreAlike(column.Slenderness(Axis.Y), column.Slenderness(Axis.Z))
            && OneEccentricityDominates(Math.Abs(my) / h, Math.Abs(mz) / b)
            && !(usesReducedDepth && firstOrder > ReducedDepthFrom * column.Thrust);
    }

    public string? WhyOutside(ColumnSection section) => section.IsRectangle || section.IsRound ? null : OtherShape;

    public double Exponent(in CodeColumn column) => column.Section switch
    {
        { IsRound: true } => CircleExponent,
        { IsRectangle: true } section => RectangleExponent(1e3 * column.Thrust / (section.Ac * section.Fcd + section.SteelForce)),
        _ => 1,
    };
}
