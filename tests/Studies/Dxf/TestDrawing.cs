using System.Text;
using GpuSections.Structures.Registration;
using GpuSections.Structures.Sections;
using GpuSections.Structures.Sections.Geometry;
using GpuSections.Studies.Dxf;
using GpuSections.Tests.Structures;
using GpuSections.Tests.Studies.Tables;

namespace GpuSections.Tests.Studies.Dxf;

/// <summary>A section from a.dxf, with what its reading said. Tags are written with spaces for line breaks.</summary>
internal sealed class TestDrawing
{
    public const string Layers = "layers: {C: concrete, B: rebar}", Plain = "layers: {C: concrete}";

    public TestDrawing(string file, string keys = Plain)
        : this(Encoding.UTF8.GetBytes(file), keys)
    {
    }

    public TestDrawing(byte[] file, string keys = Plain)
    {
        string job = $"materials: {TestSection.UsualMaterials}\nsection: {{drawing: a.dxf, {keys}}}";
        var drawings = new DxfDrawings(TableJob.Files(job, ("a.dxf", file)), Warnings.Add, Notes.Add);
        Section = DesignCodes.BindSections(TestSection.Keys(job), new(Warnings.Add, drawings)).Build([]);
    }

    public static string Square => Box("C", 0, 0, 400, 400);

    public Section Section { get; }

    public List<string> Warnings { get; } = [];

    public List<string> Notes { get; } = [];

    public AreaMoments Concrete => TestSection.Moments(Section.Of("concrete"));

    /// <summary>The bars' x and y in the drawing, in mm and in order.</summary>
    public IEnumerable<(double, double)> Bars => Section.Bars.Select(bar => bar.At + Section.Reference)
        .Select(at => (Math.Round(at.Y, 6), Math.Round(-at.Z, 6))).Order();

    public static string File(
        string entities, string blocks = "", string layers = "", string header = "9 $INSUNITS 70 4") =>
        string.Join('\n', ($"0 SECTION 2 HEADER {header} 0 ENDSEC 0 SECTION 2 TABLES {layers} 0 ENDSEC "
            + $"0 SECTION 2 BLOCKS {blocks} 0 ENDSEC 0 SECTION 2 ENTITIES {entities} 0 ENDSEC 0 EOF")
            .Split(' ', StringSplitOptions.RemoveEmptyEntries));

    public static string Box(string layer, double x, double y, double width, double height) =>
        $" 0 LWPOLYLINE 8 {layer} 90 4 70 1 10 {x} 20 {y} 10 {x + width} 20 {y} 10 {x + width} 20 {y + height} "
        + $"10 {x} 20 {y + height} ";

    public static string Disc(string layer, double x, double y, double radius) =>
        $" 0 CIRCLE 8 {layer} 10 {x} 20 {y} 40 {radius} ";

    public static string Line(double x, double y, double toX, double toY) =>
        $" 0 LINE 8 C 10 {x} 20 {y} 11 {toX} 21 {toY} ";
}
