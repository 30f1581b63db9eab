using GpuSections.Structures.Sections.Geometry;
using GpuSections.Structures.Settings;
using static GpuSections.Structures.Sections.Shapes.ShapeKeys;

namespace GpuSections.Structures.Sections.Shapes;

internal sealed record RectangleShape(double B, double H) : Shape
{
    public static Kind<Shape> Kind { get; } = new("rectangle", [BKey, HKey], part =>
    {
        NumberSetting b = part.Number(BKey), h = part.Number(HKey);
        return variant => new RectangleShape(b[variant], h[variant]);
    });

    public override (Patch Body, Patch? Fill) Draw(Placement placement, bool filled) =>
        (new Patch(placement.Polygon(QuarterArc.Mirrored([new Point(B / 2, H / 2)]))), null);
}
