using System.Runtime.InteropServices;
using GpuSections.Structures.Sections.Bars;
using GpuSections.Structures.Sections.Geometry;
using GpuSections.Structures.Sections.Shapes;
using GpuSections.Structures.Settings;

namespace GpuSections.Structures.Sections;

/// <summary>
/// A section before its materials have laws. Its areas are measured from the reference point; its bars are not yet.
/// </summary>
internal sealed record Layout(Part[] Parts, List<MaterialArea> Areas, List<PlacedBar> Bars, Point Reference, bool Net)
{
    /// <summary>Roughly how many ordinary sections take as much memory.</summary>
    public int Weight => 1 + (Areas.Sum(area => area.Outlines.Sum(outline => outline.Length)) + 4 * Bars.Count) / 100;

    /// <summary>In the job's coordinates.</summary>
    public required Bounds Bounds { get; init; }
}

/// <summary>The job's <c>section</c>, bound. Threads share it.</summary>
internal sealed class LayoutSource
{
    private static readonly Key PartsKey = new("parts", "A list of parts. Later ones displace earlier ones.")
        { Children = PartSource.Keys };

    public static readonly Key BarsKey = new("bars", "Groups of bars, each with a size and one layout.")
        { Children = BarGroupSource.Keys };

    private static readonly Key ReferenceKey = new("reference",
        "The y and z to which moments refer. Usually the gross centroid.");

    private static readonly FlagKey NetKey = new("net", "Whether bars displace what surrounds them.", true);
    private static readonly Key[] SectionKeys = [PartsKey, BarsKey, ReferenceKey, NetKey];

    public static readonly Key Key = new("section", "One part or several, with bars. In mm; y points right and z down.")
        { Children = [.. PartsKey.Children, .. SectionKeys] };

    private readonly PartSource[] _parts;
    private readonly BarGroupSource[] _groups;
    private readonly PointSetting? _reference;
    private readonly FlagSetting _net;
    private readonly Action<string> _warn;

    public LayoutSource(SettingsMap section, IReadOnlyList<string> materials, Action<string> warn)
    {
        (Settings, _warn) = (section, warn);
        if (section.Has(PartsKey) && section.Has(ShapeKeys.ShapeKey))
        {
            throw section.JobFault(ShapeKeys.ShapeKey, "give either 'parts' or a single part's keys, not both.");
        }

        _parts = section.Has(PartsKey)
            ? [.. section.Allow(SectionKeys).Maps(PartsKey, SectionLimits.Parts)
                .Select(part => new PartSource(part, [], materials))]
            : [new PartSource(section, SectionKeys, materials)];
        _groups = section.Has(BarsKey)
            ? [.. section.Maps(BarsKey, SectionLimits.Bars)
                .Select(group => new BarGroupSource(group, section, materials, warn))]
            : [];
        _reference = section.Has(ReferenceKey) ? new PointSetting(section, ReferenceKey) : null;
        _net = section.Flag(NetKey);
        if (_parts.Length == 0)
        {
            throw section.JobFault(PartsKey, "needs at least one part.");
        }
    }

    public SettingsMap Settings { get; }

    /// <summary>Every name that a part, fill or bar can take, whether it is a material or not.</summary>
    public IEnumerable<string> Materials =>
        _parts.SelectMany(part => part.Materials).Concat(_groups.SelectMany(group => group.Materials));

    public Layout Build(ReadOnlySpan<double> variant)
    {
        var parts = new Part[_parts.Length];
        for (int i = 0; i < parts.Length; i++)
        {
            parts[i] = _parts[i].Build(variant);
        }

        Drawing drawing = Draw(parts);
        List<PlacedBar> bars = PlaceBars(variant, drawing);
        Point reference = _reference?[variant] ?? drawing.Centroid;
        foreach (MaterialArea area in drawing.Areas)
        {
            MeasureFrom(reference, area);
        }

        return new Layout(parts, drawing.Areas, bars, reference, _net[variant]) { Bounds = drawing.Bounds };
    }

    private static void MeasureFrom(Point reference, MaterialArea area)
    {
        foreach (Point[] outline in area.Outlines)
        {
            foreach (ref Point point in outline.AsSpan())
            {
                point -= reference;
            }
        }

        foreach (ref Circle circle in CollectionsMarshal.AsSpan(area.Circles))
        {
            circle = circle with { Centre = circle.Centre - reference };
        }
    }

    private static string? Solid(string? material) => material == Part.Void ? null : material;

    private Drawing Draw(Part[] parts)
    {
        List<Layer> layers = [];
        Bounds all = Bounds.Empty;
        for (int i = 0; i < parts.Length; i++)
        {
            Part part = parts[i];
            (Patch body, Patch? fill) =
                part.Shape.Draw(new Placement(Point.Direction(part.Rotation), part.At), part.Fill is not null);
            Bounds bounds = body.Outlines.Aggregate(Bounds.Empty, (sum, outline) => sum.With(outline.Bounds));
            all = bounds.Size >= SectionLimits.LeastThickness
                ? all.With(bounds)
                : throw _parts[i].Settings.Fault(TooSmall("part", bounds));
            layers.Add(new Layer(body, Solid(part.Material), i));
            if (fill is not null)
            {
                layers.Add(new Layer(fill, Solid(part.Fill), i));
            }

            // Crossed profiles are welded before they are filled, so the first one's steel goes over the second one's fill.
            if (i > 0 && fill is not null && Solid(part.Fill) is not null && part.Crosses(parts[i - 1]))
            {
                (int first, int second) = (layers.FindIndex(layer => layer.Part == i - 1), layers.Count - 2);
                layers.AddRange(layers[first], layers[second]);
                layers.RemoveAt(second);
                layers.RemoveAt(first);
            }
        }

        var overlay = new Overlay(layers, all.Tolerance);
        if (overlay.Vertices > SectionLimits.Vertices)
        {
            throw Settings.Fault(
                $"it has more vertices than the limit of {SectionLimits.Vertices}, counting chords and crossings.");
        }

        var drawing = new Drawing(layers, overlay.Resolve(), all.Tolerance);
        Bounds box = drawing.Bounds;
        if (drawing.Areas.Count == 0)
        {
            throw Settings.Fault("it has no area: its voids leave nothing.");
        }

        if (box.Size < SectionLimits.LeastSize || Math.Min(box.Width, box.Height) < SectionLimits.LeastThickness)
        {
            throw Settings.Fault(TooSmall("section", box));
        }

        WarnOfCoveredPart(parts, drawing);
        return drawing;
    }

    private static string TooSmall(string what, Bounds box) =>
        $"the {what} measures only {Setting.Show(box.Width)} by {Setting.Show(box.Height)} mm. {SectionLimits.InMillimetres}";

    private void WarnOfCoveredPart(Part[] parts, Drawing drawing)
    {
        for (int i = 0; i < parts.Length - 1; i++)
        {
            string? material = Solid(parts[i].Material);
            if (material is not null && !drawing.Areas.Exists(area => area.Material == material))
            {
                _warn(_parts[i].Settings.Fault($"later parts displace all of '{material}'. List an inner part last.").Message);
            }
        }
    }

    private List<PlacedBar> PlaceBars(ReadOnlySpan<double> variant, Drawing drawing)
    {
        List<PlacedBar> bars = [];
        for (int group = 0; group < _groups.Length; group++)
        {
            _groups[group].Place(variant, drawing, group, bars);
        }

        if (BarChecks.FindFault(CollectionsMarshal.AsSpan(bars), drawing) is { } fault)
        {
            throw _groups[fault.Group].Fault(fault.Problem);
        }

        if (BarChecks.FindProtruding(CollectionsMarshal.AsSpan(bars), drawing) is { } bar)
        {
            string problem = $"the bar at {PointSetting.Show(bar.At)} sticks out of the section. It counts in full.";
            _warn(_groups[bar.Group].Fault(problem).Message);
        }

        return bars;
    }
}
