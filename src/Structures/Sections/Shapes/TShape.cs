using GpuSections.Structures.Sections.Geometry;
using GpuSections.Structures.Settings;

namespace GpuSections.Structures.Sections.Shapes;

/// <summary>A flange of <paramref name="B"/> by <paramref name="Hf"/> on top of a web.</summary>
internal sealed record TShape(double B, double H, double Bw, double Hf) : Shape
{
    public static Kind<Shape> Kind { get; } = new("T", ["b", "h", "bw", "hf"], part =>
    {
        NumberSetting b = part.Number("b", SectionLimits.Length), h = part.Number("h", SectionLimits.Length);
        NumberSetting bw = part.Number("bw", SectionLimits.Length), hf = part.Number("hf", SectionLimits.Length);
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
