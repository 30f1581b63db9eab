using GpuSections.Structures.Sections.Geometry;
using GpuSections.Structures.Settings;
using static GpuSections.Structures.Sections.Shapes.ShapeKeys;

namespace GpuSections.Structures.Sections.Shapes;

internal sealed record CircleShape(double D) : Shape
{
    public static Kind<Shape> Kind { get; } = new("circle", [DKey], part =>
    {
        NumberSetting d = part.Number(DKey);
        return variant => new CircleShape(d[variant]);
    });

    public override (Patch Body, Patch? Fill) Draw(Placement placement, bool filled) => (new Patch(placement.Circle(D)), null);
}
