using System.Runtime.InteropServices;
using GpuSections.Contracts.Jobs;
using GpuSections.Structures.Materials;
using GpuSections.Structures.Sections.Bars;
using GpuSections.Structures.Sections.Drawings;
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

    public Transverse Transverse { get; init; }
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
    public static readonly ChoiceKey<Transverse> TransverseKey = new("transverse",
        "What surrounds the bars, for the strength reduction of ACI 318.",
        [("ties", Transverse.Ties), ("spiral", Transverse.Spiral)], "ties");

    private static readonly Key[] SectionKeys = [PartsKey, BarsKey, ReferenceKey, NetKey, TransverseKey];

    public static readonly Key Key = new("section", "One part or several, with bars. In mm; y points right and z down.")
    { Children = [.. PartsKey.Children, .. SectionKeys, .. DrawingSource.Keys] };

    private readonly PartSource[] _parts;
    private readonly DrawingSource? _drawing;
    private readonly BarGroupSource[] _groups;
    private readonly PointSetting? _reference;
    private readonly FlagSetting _net;
    private readonly ChoiceSetting<Transverse> _transverse;
    private readonly Action<string> _warn;

    public LayoutSource(SettingsMap section, IReadOnlyDictionary<string, MaterialSource> known, BindingContext context)
    {
        Settings = section;
        _warn = context.Warn;
        string[] materials = [.. known.Keys];
        if (section.Has(PartsKey) && section.Has(ShapeKeys.ShapeKey))
        {
            throw section.JobFault(ShapeKeys.ShapeKey, "give either 'parts' or a single part's keys, not both.");
        }

        _drawing = BindDrawing(section, known, context);
        _parts = _drawing is null ? BindParts(section, materials) : [];
        _groups = section.Has(BarsKey)
            ? [.. section.Maps(BarsKey, SectionLimits.Bars)
                .Select(group => new BarGroupSource(group, section, materials, _warn))]
            : [];
        _reference = section.Has(ReferenceKey) ? new PointSetting(section, ReferenceKey) : null;
        _net = section.Flag(NetKey);
        _transverse = section.Choice(TransverseKey);
        if (_parts.Length == 0 && _drawing is null)
        {
            throw section.JobFault(PartsKey, "needs at least one part.");
        }
    }

    public SettingsMap Settings { get; }

    /// <summary>Those under <c>bars</c>, and after them those of a drawing.</summary>
    public int BarGroups => _groups.Length + (_drawing?.BarGroups ?? 0);

    /// <summary>Every name that a part, fill or bar can take, whether it is a material or not.</summary>
    public IEnumerable<string> Materials =>
        _parts.SelectMany(part => part.Materials).Concat(_groups.SelectMany(group => group.Materials))
            .Concat(_drawing?.Materials ?? []);

    /// <summary>The section's keys with these groups in place of all its bars, drawn ones too.</summary>
    public JobMap WithBars(JobMap section, JobList groups, ReadOnlySpan<double> variant) =>
        (_drawing?.WithoutBars(section, variant) ?? section).With(BarsKey, groups);

    public Layout Build(ReadOnlySpan<double> variant)
    {
        DrawnSection? drawn = _drawing?[variant];
        Part[] parts = drawn?.Parts ?? new Part[_parts.Length];
        for (int i = 0; i < _parts.Length; i++)
        {
            parts[i] = _parts[i].Build(variant);
        }

        Drawing drawing = Draw(parts);
        List<PlacedBar> bars = PlaceBars(variant, drawing, drawn?.Bars ?? []);
        Point reference = _reference?[variant] ?? drawing.Centroid;
        if (drawn is not null && !drawing.Bounds.Grown(-DrawnLayer.Gap).Contains(reference))
        {
            string problem = $"moments refer to {PointSetting.Show(reference)}, which is not within the section. "
                + $"Its centroid is {PointSetting.Show(drawing.Centroid)}: points are the drawing's [x, -y] in mm.";
            _warn(Settings.JobFault(ReferenceKey, problem).Message);
        }

        foreach (MaterialArea area in drawing.Areas)
        {
            MeasureFrom(reference, area);
        }

        return new Layout(parts, drawing.Areas, bars, reference, _net[variant])
        {
            Bounds = drawing.Bounds,
            Transverse = _transverse[variant],
        };
    }

    private static DrawingSource? BindDrawing(
        SettingsMap section, IReadOnlyDictionary<string, MaterialSource> materials, BindingContext context)
    {
        if (!Array.Exists(DrawingSource.Keys, section.Has))
        {
            return null;
        }

        if (section.Has(DrawingSource.DrawingKey) && Array.Find([PartsKey, ShapeKeys.ShapeKey], section.Has) is { } key)
        {
            throw section.JobFault(key, $"give either '{DrawingSource.DrawingKey}' or '{key}', not both.");
        }

        section.Require(DrawingSource.DrawingKey);
        return new DrawingSource(section.Allow([.. DrawingSource.Keys, .. SectionKeys]), materials, context);
    }

    private static PartSource[] BindParts(SettingsMap section, string[] materials) => section.Has(PartsKey)
        ? [.. section.Allow(SectionKeys).Maps(PartsKey, SectionLimits.Parts)
            .Select(part => new PartSource(part, [], materials))]
        : [new PartSource(section, SectionKeys, materials)];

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

    private SettingsMap KeysOf(int part) => _drawing is null ? _parts[part].Settings : Settings;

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
                : throw KeysOf(i).Fault(TooSmall("part", bounds));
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
                _warn(KeysOf(i).Fault($"later parts displace all of '{material}'. List an inner part last.").Message);
            }
        }
    }

    private List<PlacedBar> PlaceBars(ReadOnlySpan<double> variant, Drawing drawing, DrawnBars[] drawn)
    {
        List<PlacedBar> bars = [];
        for (int group = 0; group < _groups.Length; group++)
        {
            _groups[group].Place(variant, drawing, group, bars);
        }

        for (int group = 0; group < drawn.Length; group++)
        {
            drawn[group].Place(drawing, _groups.Length + group, bars, Settings);
        }

        InputException Fault(int group, string problem) => group < _groups.Length
            ? _groups[group].Fault(problem)
            : drawn[group - _groups.Length].Fault(problem, Settings);
        if (BarChecks.FindFault(CollectionsMarshal.AsSpan(bars), drawing) is { } fault)
        {
            throw Fault(fault.Group, fault.Problem);
        }

        if (BarChecks.FindProtruding(CollectionsMarshal.AsSpan(bars), drawing) is { } bar)
        {
            string problem = $"the bar at {PointSetting.Show(bar.At)} sticks out of the section. It counts in full.";
            _warn(Fault(bar.Group, problem).Message);
        }

        return bars;
    }
}
