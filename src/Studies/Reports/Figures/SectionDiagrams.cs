using GpuSections.Structures.Analyses;
using GpuSections.Structures.Analyses.MomentCurvature;
using GpuSections.Structures.Analyses.Properties;
using GpuSections.Structures.Materials;
using GpuSections.Structures.Sections;
using GpuSections.Studies.Drawing;
using GpuSections.Studies.Reports.Cases;
using GpuSections.Studies.Reports.Markup;
using GpuSections.Studies.Reports.Rows;
using static GpuSections.Structures.Analyses.MomentCurvature.MomentCurvatureAnalysis;

namespace GpuSections.Studies.Reports.Figures;

/// <summary>The moment-curvature curve of a section, and its kerns.</summary>
internal static class SectionDiagrams
{
    /// <summary>Beyond this share of the last curvature, the name of a peak would run into that of the end.</summary>
    private const double LastNamedPeak = 0.7;

    public static Diagram? MomentCurvature(Case shown)
    {
        if (shown.Curve is not [.., var end] curve)
        {
            return null;
        }

        static PlotPoint At(ResultRow point) => new(point[Curvature], point[Moment]);
        ResultRow[] marks = Array.FindAll(curve, point =>
            point.Text(LandmarkName) is { } name && (name != "peak" || At(point).X < LastNamedPeak * At(end).X));
        PlotPoint uncracked = new(shown.Row[CurvatureAt(Landmark.Cracking)], shown.Row[MomentAt(Landmark.Cracking)]);
        IEnumerable<PlotPoint> cracked = marks.Where(point => point.Text(LandmarkName) == "cracking").Select(At);

        // A curve that starts under a moment is cracked there, and one whose law carries tension needs no guide.
        bool carriesTension = shown.Flat?.Zones.Any(zone =>
            zone.Material is { Role: MaterialRole.Concrete, Law.Strength.Tension: > 0 }) == true;
        PlotPoint[] unloaded = curve[0][Moment] == 0 ? [At(curve[0])] : [];
        PlotPoint[] guide = uncracked.IsGap || carriesTension ? [] : [.. unloaded, uncracked, .. cracked];
        Series[] series =
        [
            new(carriesTension ? "Section" : "Cracked section", Look.Resistance, [.. curve.Select(At)]),
            new("Uncracked section", Look.Guide, guide),
            new("", Look.Landmark, [.. marks.Select(At)], [.. marks.Select(point => point.Text(LandmarkName)!)]),
        ];
        string title = $"Moment and curvature at N = {Quantity.Show(shown.Row[Fields.N])} kN";
        return new Diagram("moment-curvature", title, "χ [1/m]", "M [kNm]", series);
    }

    public static Diagram? Kerns(Case shown)
    {
        ResultRow[] points = shown.Related.GetValueOrDefault(PropertiesAnalysis.KernsTable, []);
        if (points.Length == 0 || shown.Section is not { } section)
        {
            return null;
        }

        static IEnumerable<PlotPoint> Closed(IEnumerable<Point> line) =>
            line.Concat(line.Take(1)).Select(point => new PlotPoint(point.Y, point.Z)).Append(PlotPoint.Gap);
        static IEnumerable<Point> Round(Circle circle) =>
            Enumerable.Range(0, 72).Select(step => circle.Centre + circle.Radius * Point.Direction(5 * step));
        PlotPoint[] Kern(int number) =>
            [.. Closed(points.Where(row => row[PropertiesAnalysis.KernNumber] == number)
                .Select(row => new Point(row[PropertiesAnalysis.KernY], row[PropertiesAnalysis.KernZ])))];
        IEnumerable<PlotPoint> outlines =
            section.Regions.SelectMany(region => region.Circles.Select(Round).Concat(region.Outlines))
            .SelectMany(line => Closed(line.Select(point => point + section.Reference)));
        Series[] series =
        [
            new("Section", new Look(Ink.Black, 0.7), [.. outlines]), new("First kern", Look.Resistance, Kern(1)),
            new("Second kern", Look.Path, Kern(2)),
        ];
        return new Diagram("kerns", "Kerns", "y [mm]", "z [mm]", series) { Inverted = true, Square = true, FromZero = false };
    }
}
