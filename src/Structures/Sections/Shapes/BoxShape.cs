using GpuSections.Structures.Sections.Geometry;
using GpuSections.Structures.Settings;
using static GpuSections.Structures.Sections.Shapes.ShapeKeys;

namespace GpuSections.Structures.Sections.Shapes;

/// <summary>A rectangular hollow section. The default corner radii, 1.5 t and t, are those of EN 10210-2.</summary>
internal sealed record BoxShape(double B, double H, double T, double R, double RInner) : Shape
{
    /// <summary>How far a corner may stray from its arc, as a share of the distance to the centre.</summary>
    private const double CornerTolerance = 1e-4;

    private static readonly NumberKey
        RKey = new("r", "The radius of a box's outer corners in mm. Usually 1.5 t.", SectionLimits.CornerRadius),
        RInnerKey = new("r_inner", "The radius of a box's inner corners in mm. Usually 2 r / 3.",
            SectionLimits.CornerRadius);

    public static Kind<Shape> Kind { get; } = new("box", [BKey, HKey, TKey, RKey, RInnerKey, FillKey], Bind);

    public override (Patch Body, Patch? Fill) Draw(Placement placement, bool filled)
    {
        Contour inner = placement.Polygon(Rounded(B - 2 * T, H - 2 * T, RInner));
        return (new Patch([placement.Polygon(Rounded(B, H, R))], [inner]), filled ? new Patch(inner) : null);
    }

    /// <summary>Under skew bending a corner is the extreme fibre, and chords of angle θ put it out by r θ² / 12.</summary>
    private static Point[] Rounded(double b, double h, double r) =>
        QuarterArc.RoundedRectangle(b, h, r, Math.Sqrt(12 * CornerTolerance * Math.Min(b, h) / Math.Sqrt(2) / r));

    private static PerVariant<Shape> Bind(SettingsMap part)
    {
        NumberSetting b = part.Number(BKey), h = part.Number(HKey);
        NumberSetting t = part.Number(TKey);
        NumberSetting? r = part.OptionalNumber(RKey);
        NumberSetting? rInner = part.OptionalNumber(RInnerKey);
        return variant =>
        {
            double wall = t[variant], outer = r?[variant] ?? 1.5 * wall, inner = rInner?[variant] ?? 2 * outer / 3;
            double side = Math.Min(b[variant], h[variant]);
            if (2 * wall >= 0.999 * side)
            {
                throw t.Fault(
                    $"a wall of {Setting.Show(wall)} leaves no hollow in a box with a side of {Setting.Show(side)}.", b, h);
            }

            // Along the diagonal, a radius cuts (√2 - 1) r off its corner.
            bool fits = 2 * outer <= side && 2 * inner <= side - 2 * wall;
            if (!fits || Math.Sqrt(2) * wall - (Math.Sqrt(2) - 1) * (outer - inner) < 0.1 * wall + 4 * CornerTolerance * outer)
            {
                string problem = $"the corner radii r = {Setting.Show(outer)} and r_inner = {Setting.Show(inner)} "
                    + (fits ? "leave no wall at the corners." : "do not fit into the box. Give smaller ones.");
                throw (rInner ?? r ?? t).Fault(problem, b, h, t, r);
            }

            return new BoxShape(b[variant], h[variant], wall, outer, inner);
        };
    }
}
