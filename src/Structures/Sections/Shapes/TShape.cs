using GpuSections.Structures.Sections.Geometry;
using GpuSections.Structures.Settings;
using static GpuSections.Structures.Sections.Shapes.ShapeKeys;

namespace GpuSections.Structures.Sections.Shapes;

/// <summary>A flange of <paramref name="B"/> by <paramref name="Hf"/> on top of a web.</summary>
internal sealed record TShape(double B, double H, double Bw, double Hf) : Shape
{
    private static readonly NumberKey
        BwKey = new("bw", "The width of a T's web in mm.", SectionLimits.Length),
        HfKey = new("hf", "The depth of a T's flange in mm.", SectionLimits.Length);

    public static Kind<Shape> Kind { get; } = new("T", [BKey, HKey, BwKey, HfKey], part =>
    {
        NumberSetting b = part.Number(BKey), h = part.Number(HKey);
        NumberSetting bw = part.Number(BwKey), hf = part.Number(HfKey);
        return variant =>
        {
            var t = new TShape(b[variant], h[variant], bw[variant], hf[variant]);
            return t.Bw > t.B ? throw bw.Fault($"a web of {Setting.Show(t.Bw)} is wider than b = {Setting.Show(t.B)}.", b)
                : t.Hf > t.H ? throw hf.Fault($"a flange of {Setting.Show(t.Hf)} is deeper than h = {Setting.Show(t.H)}.", h)
                : t;
        };
    });

    public override (Patch Body, Patch? Fill) Draw(Placement placement, bool filled)
    {
        double top = -H / 2, under = Hf - H / 2, bottom = H / 2, flange = B / 2, web = Bw / 2;
        Point[] outline =
        [
            new(-flange, top), new(flange, top), new(flange, under), new(web, under),
            new(web, bottom), new(-web, bottom), new(-web, under), new(-flange, under),
        ];
        return (new Patch(placement.Polygon(outline)), null);
    }
}
