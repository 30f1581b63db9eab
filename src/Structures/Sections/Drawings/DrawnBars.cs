using GpuSections.Structures.Sections.Bars;
using GpuSections.Structures.Sections.Geometry;
using GpuSections.Structures.Settings;

namespace GpuSections.Structures.Sections.Drawings;

/// <summary>A group of bars: those of one diameter on one layer of a drawing.</summary>
internal sealed record DrawnBars(DrawnLayer Layer, string Material, double Diameter, (Point At, int Line)[] Bars)
{
    /// <summary>In mm. The thickest prestressing bars have 75 mm.</summary>
    private const double Largest = 80, Least = 1;

    /// <summary>Diameters are rounded, so that equal bars far from the origin stay equal.</summary>
    private const int Decimals = 4;

    /// <summary>By layer, and within a layer from the thickest to the thinnest.</summary>
    public static DrawnBars[] Of((DrawnLayer Layer, string Material)[] layers, Action<string> warn)
    {
        List<DrawnBars> groups = [];
        List<(Point At, double Diameter, string Material)> seen = [];
        foreach ((DrawnLayer layer, string material) in layers)
        {
            List<(Point At, int Line, double Diameter)> bars = [];
            foreach (DrawnOutline outline in layer.Outlines)
            {
                (Point at, double diameter) = Measure(layer, outline, warn);
                if (seen.Exists(bar => (bar.At - at).Length + Math.Abs(bar.Diameter - diameter) <= DrawnLayer.Gap
                    && bar.Material == material))
                {
                    warn(layer.Fault(
                        outline.Line, $"the bar at {layer.Show(at)} is drawn twice. It counts once.").Message);
                    continue;
                }

                seen.Add((at, diameter, material));
                bars.Add((at, outline.Line, diameter));
                if (seen.Count > SectionLimits.Bars)
                {
                    throw layer.Fault(outline.Line, $"there are more bars than the limit of {SectionLimits.Bars}.");
                }
            }

            groups.AddRange(bars.GroupBy(bar => bar.Diameter, bar => (bar.At, bar.Line))
                .OrderByDescending(group => group.Key)
                .Select(group => new DrawnBars(layer, material, group.Key, [.. group])));
        }

        groups.ForEach(group => group.CheckDiameter(warn));
        return [.. groups];
    }

    /// <summary>Whether a layer has nothing but circles of a bar's size, none of them the bore of another.</summary>
    public static bool LookLikeBars(DrawnLayer layer)
    {
        Circle[] circles = [.. layer.Outlines.Select(outline => outline.AsCircle()).OfType<Circle>()];
        static bool Encloses(Circle outer, Circle inner) =>
            (outer.Centre - inner.Centre).Length + inner.Radius < outer.Radius - DrawnLayer.Gap;
        return circles.Length == layer.Outlines.Count
            && circles.All(circle => IsSmall(circle) && !circles.Any(each => Encloses(circle, each)));
    }

    /// <summary>Whether a layer has any circle of a bar's size.</summary>
    public static bool MayHoldBars(DrawnLayer layer) =>
        layer.Outlines.Any(outline => outline.AsCircle() is { } circle && IsSmall(circle));

    /// <summary>Adds them to the section's bars.</summary>
    public void Place(Drawing drawing, int group, List<PlacedBar> bars, Setting section)
    {
        foreach ((Point at, int line) in Bars)
        {
            string host = drawing.MaterialAt(at) ?? throw section.Fault(
                Layer.Fault(line, $"the bar at {Layer.Show(at)} lies outside the section or in a hole.").Message);
            bars.Add(new PlacedBar(at, Math.PI / 4 * Diameter * Diameter, Diameter, Material, host, group));
        }
    }

    /// <summary>A fault whose words give places as [y, z].</summary>
    public InputException Fault(string problem, Setting section) =>
        section.Fault(Layer.Fault(0, $"{problem} Places are in mm, as the drawing's [x, -y].").Message);

    private static bool IsSmall(Circle circle) => Math.Round(2 * circle.Radius, Decimals) <= Largest;

    /// <summary>A donut is a round polyline whose width reaches to its centre.</summary>
    private static (Point At, double Diameter) Measure(DrawnLayer layer, DrawnOutline outline, Action<string> warn)
    {
        Circle circle = outline.AsCircle() ?? throw layer.Fault(outline.Line,
            $"the outline at {layer.Show(outline.Start)} is no circle, but the layer is one of bars. "
            + "Move links and other lines to another layer.");
        double diameter = Math.Round(2 * circle.Radius + outline.Width, Decimals);
        if (outline.Width > 0 && Math.Abs(outline.Width - 2 * circle.Radius) > DrawnLayer.Gap)
        {
            warn(layer.Fault(outline.Line, $"the bar at {layer.Show(circle.Centre)} is drawn as a ring. "
                + $"It counts as a full bar with the outer diameter, {Setting.Show(diameter)} mm.").Message);
        }

        return (circle.Centre, diameter);
    }

    private void CheckDiameter(Action<string> warn)
    {
        InputException Doubt(string more = "") => Layer.Fault(Bars[0].Line, $"the bar at {Layer.Show(Bars[0].At)} has "
            + $"a diameter of {Setting.Show(Diameter)} mm. {more}{DrawnSize.Advice(Layer)}");
        if (Diameter > Largest)
        {
            throw Doubt($"Drawn bars have up to {Largest} mm, so move a round link to another layer. ");
        }

        if (Diameter < Centimetres.LeastDiameter)
        {
            warn(Diameter < Least ? throw Doubt() : Doubt().Message);
        }
    }
}
