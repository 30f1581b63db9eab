using GpuSections.Structures.Columns;
using GpuSections.Structures.Materials;
using GpuSections.Structures.Sections;
using GpuSections.Structures.Sections.Geometry;
using GpuSections.Structures.Sections.Shapes;
using static GpuSections.Structures.Analyses.Charts.ChartNotes;

namespace GpuSections.Structures.Analyses.Charts;

/// <summary>Names a section and dimensions its sketch, for bending about one axis or, with null, about both.</summary>
internal sealed class SectionCaption(Section section, Axis? axis)
{
    private readonly Bounds _box = section.BoundingBox(), _bars = Bounds.Of([.. section.Bars.Select(bar => bar.At)]);

    public string[] Facts => [Outline + Layout, .. Walls, .. Covers.Select(Share), .. Grades];

    public Bounds Box => _box;

    public ChartSketch Sketch => new(section, [.. Sizes, .. Covers]);

    private bool IsRound => section.Regions.SelectMany(region => region.Circles)
        .Any(circle => Same(2 * circle.Radius, _box.Width) && Same(2 * circle.Radius, _box.Height));

    private string Outline
    {
        get
        {
            string[] names = [.. section.Parts.Select(Name).Distinct()];
            string name = names is [var outer, _, ..] ? $"{outer} with {string.Join(" and ", names.Skip(1))}" : names[0];
            return char.ToUpperInvariant(name[0]) + name[1..];
        }
    }

    private string Layout
    {
        get
        {
            bool OnTop(Bar bar) => Same(bar.At.Z, _bars.MinZ) || Same(bar.At.Z, _bars.MaxZ);
            bool OnSide(Bar bar) => Same(bar.At.Y, _bars.MinY) || Same(bar.At.Y, _bars.MaxY);
            IReadOnlyList<Bar> bars = section.Bars;
            return bars.Count == 0 ? ""
                : section.Parts is not [{ Shape: RectangleShape }] || Same(_bars.Height, 0)
                    ? $", {bars.Count} bar{(bars.Count > 1 ? "s" : "")}"
                : bars.Count == 4 && bars.All(bar => OnTop(bar) && OnSide(bar)) ? ", corner bars"
                : bars.All(OnTop) ? ", bars on two faces"
                : bars.All(OnSide) ? $", {bars.Count} bars on the sides"
                : bars.All(bar => OnTop(bar) || OnSide(bar)) ? $", {bars.Count} bars on four faces"
                : $", {bars.Count} bars";
        }
    }

    private string[] Walls => section.Parts switch
    {
        [{ Shape: TubeShape tube }] => [$"t / h = {Ratio(tube.T / tube.D)}"],
        [{ Shape: BoxShape box }] => [$"t / h = {Ratio(box.T / box.H)}", $"b / h = {Ratio(box.B / box.H)}"],
        [{ Shape: TShape tee }] => [$"b_{{w}} / b = {Ratio(tee.Bw / tee.B)}", $"h_{{f}} / h = {Ratio(tee.Hf / tee.H)}"],
        _ => [],
    };

    private IEnumerable<string> Grades => section.Regions.Select(region => region.Material)
        .Concat(section.Bars.Select(bar => bar.Material)).Distinct().Select(material => material.Grade is { } grade
            ? Plain(grade.Name)
            : $"{StrengthSymbol(material)} = {Strength(material.Law)}");

    private ChartDimension[] Sizes =>
    [
        new(SketchSide.Left, _box.MinZ, _box.MaxZ, "h"),
        .. IsRound && axis == Axis.Y ? [] : new ChartDimension[] { new(SketchSide.Above, _box.MinY, _box.MaxY, "b") },
    ];

    private IEnumerable<ChartDimension> Covers
    {
        get
        {
            // Bars on a ring need not lie on an axis.
            double ring = section.Bars.Select(bar => (bar.At - _box.Centre).Length).DefaultIfEmpty().Max();
            Bounds bars = IsRound ? Bounds.Of(new Circle(_box.Centre, ring, 1)) : _bars;
            ChartDimension[] aboutY =
                [new(SketchSide.Right, bars.MaxZ, _box.MaxZ, "d_{1}"), new(SketchSide.Right, _box.MinZ, bars.MinZ, "d_{2}")];
            ChartDimension[] aboutZ =
                [new(SketchSide.Below, _box.MinY, bars.MinY, "b_{1}"), new(SketchSide.Below, bars.MaxY, _box.MaxY, "b_{2}")];
            IEnumerable<ChartDimension> Distinct(ChartDimension[] pair, double size) =>
                pair.Where(each => each.To - each.From <= size / 2 + 1e-6).DistinctBy(each => Math.Round(each.To - each.From, 4));
            return section.Bars.Count == 0
                ? []
                : [.. axis == Axis.Z ? [] : Distinct(aboutY, _box.Height), .. axis == Axis.Y ? [] : Distinct(aboutZ, _box.Width)];
        }
    }

    public string[] TableFacts(double d) => section.Parts switch
    {
        [{ Shape: RectangleShape }] => [Outline, .. Grades],
        [{ Shape: TShape tee }] => [Outline, Walls[0], $"h_{{f}} / d = {Ratio(tee.Hf / d)}", .. Grades],
        _ => [Outline, .. Walls, $"d / h = {Ratio(d / _box.Height)}", .. Grades],
    };

    public ChartSketch TableSketch(double steel) => new(section,
    [
        new(SketchSide.Above, _box.MinY, _box.MaxY, "b"), new(SketchSide.Left, _box.MinZ, steel, "d"),
        new(SketchSide.Right, 0, steel, "z_{s}"),
    ], HasAxes: false);

    private static bool Same(double a, double b) => Math.Abs(a - b) <= 1e-6;

    private string Name(Part part)
    {
        bool concrete = section.Regions.Any(region =>
            region.Material.Name == part.Material && region.Material.Role == MaterialRole.Concrete);
        string filled =
            part.Fill is null or Part.Void ? "" : part.Shape is WideFlangeShape ? "partly encased " : "filled ";
        return part.Material == Part.Void ? "hole" : filled + part.Shape switch
        {
            RectangleShape => "rectangle",
            CircleShape => "circle",
            TubeShape => concrete ? "ring" : "tube",
            BoxShape => "box",
            TShape => "T-section",
            WideFlangeShape profile => profile.Profile ?? "I-section",
            _ => "polygon",
        };
    }

    private string Share(ChartDimension cover) => cover.Side == SketchSide.Right
        ? $"{cover.Symbol} / h = {Ratio((cover.To - cover.From) / _box.Height)}"
        : $"{cover.Symbol} / b = {Ratio((cover.To - cover.From) / _box.Width)}";
}
