using GpuSections.Structures.Materials;
using GpuSections.Structures.Sections;
using GpuSections.Studies.Drawing;
using GpuSections.Studies.Reports.Cases;
using GpuSections.Studies.Reports.Pages;
using GpuSections.Studies.Reports.Rows;

namespace GpuSections.Studies.Reports.Figures;

/// <summary>The moment-curvature curve of a section, and its kerns.</summary>
internal static class SectionDiagrams
{
    public static Diagram? MomentCurvature(Case shown)
    {
        if (shown.Curve is not [.., var end] curve)
        {
            return null;
        }

        // The name of a peak close to the end would run into that of the end.
        static PlotPoint At(CurvePoint point) => new(point["chi_per_m"], point["M_kNm"]);
        CurvePoint[] marks = Array.FindAll(curve, point =>
            point.Text("landmark") is { } name && (name != "peak" || At(point).X < 0.7 * At(end).X));
        PlotPoint uncracked = new(shown.Row["chi_cracking_per_m"], shown.Row["M_cracking_kNm"]);
        IEnumerable<PlotPoint> cracked = marks.Where(point => point.Text("landmark") == "cracking").Select(At);

        // A curve that starts under a moment is cracked there, and one whose law carries tension needs no guide.
        bool carriesTension = shown.Flat?.Zones.Any(zone =>
            zone.Material is { Role: MaterialRole.Concrete, Law.Strength.Tension: > 0 }) == true;
        PlotPoint[] unloaded = curve[0]["M_kNm"] == 0 ? [At(curve[0])] : [];
        PlotPoint[] guide = uncracked.IsGap || carriesTension ? [] : [.. unloaded, uncracked, .. cracked];
        Series[] series =
        [
            new(carriesTension ? "Section" : "Cracked section", Look.Resistance, [.. curve.Select(At)]),
            new("Uncracked section", Look.Guide, guide),
            new("", Look.Landmark, [.. marks.Select(At)], [.. marks.Select(point => point.Text("landmark")!)]),
        ];
        string title = $"Moment and curvature at N = {Quantity.Show(shown.Row["N_kN"])} kN";
        return new Diagram("moment-curvature", title, "χ [1/m]", "M [kNm]", series);
    }

    public static Diagram? Kerns(Case shown)
    {
        ResultRow[] points = shown.Related.GetValueOrDefault("kerns", []);
        if (points.Length == 0 || shown.Section is not { } section)
        {
            return null;
        }

        static IEnumerable<PlotPoint> Closed(IEnumerable<Point> line) =>
            line.Concat(line.Take(1)).Select(point => new PlotPoint(point.Y, point.Z)).Append(PlotPoint.Gap);
        static IEnumerable<Point> Round(Circle circle) =>
            Enumerable.Range(0, 72).Select(step => circle.Centre + circle.Radius * Point.Direction(5 * step));
        PlotPoint[] Kern(int number) =>
            [.. Closed(points.Where(row => row["kern"] == number).Select(row => new Point(row["y_mm"], row["z_mm"])))];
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
