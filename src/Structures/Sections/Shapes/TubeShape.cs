using GpuSections.Structures.Sections.Geometry;
using GpuSections.Structures.Settings;
using static GpuSections.Structures.Sections.Shapes.ShapeKeys;

namespace GpuSections.Structures.Sections.Shapes;

internal sealed record TubeShape(double D, double T) : Shape
{
    public static Kind<Shape> Kind { get; } = new("tube", [DKey, TKey, FillKey], part =>
    {
        NumberSetting d = part.Number(DKey), t = part.Number(TKey);
        return variant =>
        {
            var tube = new TubeShape(d[variant], t[variant]);
            return 2 * tube.T < 0.999 * tube.D
                ? tube
                : throw t.Fault($"a wall of {Setting.Show(tube.T)} leaves no bore in a tube with d = {Setting.Show(tube.D)}.", d);
        };
    });

    public override (Patch Body, Patch? Fill) Draw(Placement placement, bool filled)
    {
        Contour bore = placement.Circle(D - 2 * T);
        return (new Patch([placement.Circle(D)], [bore]), filled ? new Patch(bore) : null);
    }
}
