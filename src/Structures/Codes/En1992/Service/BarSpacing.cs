namespace GpuSections.Structures.Codes.En1992.Service;

/// <summary>
/// 7.3.4 (3) speaks of one spacing, which only evenly spaced bars have. These two bracket it, in mm.
/// </summary>
/// <param name="Least">Between neighbouring bars. Zero where the outermost bar has no neighbour in its layer.</param>
/// <param name="Widest">Between neighbouring bars, or twice the way from a bar to a free end.</param>
internal readonly record struct BarSpacing(double Least, double Widest)
{
    /// <param name="line">The face.</param>
    /// <param name="bars">Those that count at it. At least one.</param>
    /// <param name="ends">Where the concrete ends along the face.</param>
    public static BarSpacing Along(FaceLine line, FaceBar[] bars, Extent ends)
    {
        double[] places = [.. bars.Select(bar => line.Along(bar.Bar.At)).Order()];
        double freeEnd = Math.Max(places[0] - ends.From, ends.To - places[^1]);
        double widest = places.Zip(places[1..], (a, b) => b - a).Append(2 * freeEnd).Max();

        double layer = TensionFace.LayerOf(bars) + TensionFace.Tolerance;
        bool hasNeighbour = Gaps(line, bars.Where(bar => bar.Depth <= layer)).Any();
        return new BarSpacing(hasNeighbour ? Gaps(line, bars).DefaultIfEmpty().Min() : 0, widest);
    }

    /// <summary>Bars that are bundled or lie behind one another have no spacing between them.</summary>
    private static IEnumerable<double> Gaps(FaceLine line, IEnumerable<FaceBar> bars)
    {
        (double Place, double Radius)[] row =
            [.. bars.Select(bar => (line.Along(bar.Bar.At), bar.Diameter / 2)).Order()];
        return row.Zip(row[1..], (a, b) => (Gap: b.Place - a.Place, Touching: a.Radius + b.Radius))
            .Where(pair => pair.Gap > pair.Touching + TensionFace.Tolerance).Select(pair => pair.Gap);
    }
}
