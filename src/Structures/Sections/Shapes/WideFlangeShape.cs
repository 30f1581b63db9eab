using GpuSections.Structures.Sections.Geometry;
using GpuSections.Structures.Settings;
using static GpuSections.Structures.Sections.Shapes.ShapeKeys;

namespace GpuSections.Structures.Sections.Shapes;

/// <summary>A doubly symmetric I with its web along z and root fillets of radius <paramref name="R"/>.</summary>
internal sealed record WideFlangeShape(
    double H, double B, double Tw, double Tf, double R, string? Profile = null) : Shape
{
    private const double ForceTolerance = 3e-5;

    /// <summary>The steepest strain plane allowed for: this many yield strains across the section.</summary>
    private const double YieldStrainsAcross = 20;

    private static readonly NumberKey
        TwKey = new("tw", "The thickness of an I's web in mm.", SectionLimits.Length),
        TfKey = new("tf", "The thickness of an I's flanges in mm.", SectionLimits.Length),
        RKey = new("r", "The radius of an I's fillets in mm.", SectionLimits.CornerRadius, 0);

    private static readonly Key ProfileKey = new("profile", "A rolled I of the series HEA, HEB, HEM or IPE.")
    { Words = ["HEA200", "HEB300", "HEM240", "IPE400"] };

    private static readonly Key[] Dimensions = [HKey, BKey, TwKey, TfKey, RKey];

    public static Kind<Shape> Kind { get; } = new("I", [ProfileKey, .. Dimensions, FillKey], Bind);

    public override (Patch Body, Patch? Fill) Draw(Placement placement, bool filled)
    {
        ReadOnlySpan<Point> arc = R > 0 ? QuarterArc.WithStep(FilletStep()) : [default];
        Span<Point> quarter = stackalloc Point[arc.Length + 2];
        for (int i = 0; i < arc.Length; i++)
        {
            quarter[i] = new Point(Tw / 2 + R * (1 - arc[i].Y), H / 2 - Tf - R * (1 - arc[i].Z));
        }

        (quarter[^2], quarter[^1]) = (new Point(B / 2, H / 2 - Tf), new Point(B / 2, H / 2));
        var body = new Patch(placement.Polygon(QuarterArc.Mirrored(quarter)));
        Span<Point> inner = quarter[..^1];
        return (body, filled ? new Patch([Chamber(inner, 1, placement), Chamber(inner, -1, placement)], []) : null);
    }

    private static Contour Chamber(ReadOnlySpan<Point> half, int side, Placement placement)
    {
        var outline = new Point[2 * half.Length];
        for (int i = 0; i < half.Length; i++)
        {
            outline[half.Length - 1 - i] = side * half[i];
            outline[half.Length + i] = side * new Point(half[i].Y, -half[i].Z);
        }

        return placement.Polygon(outline);
    }

    /// <summary>
    /// A kink of the law that passes through two fillets with chords of angle θ meets a first moment of 2 r³ θ⁴ / 384.
    /// </summary>
    private double FilletStep()
    {
        double area = 2 * B * Tf + (H - 2 * Tf) * Tw;
        return Math.Sqrt(Math.Sqrt(192 * ForceTolerance * area * Math.Min(B, H) / (YieldStrainsAcross * R * R * R)));
    }

    private static PerVariant<Shape> Bind(SettingsMap part)
    {
        if (part.Has(ProfileKey) || !Dimensions.Any(part.Has))
        {
            ChoiceSetting<WideFlangeShape> profile = part.Choice(ProfileKey, RolledProfiles.Find);
            bool onlyShape = part.Text(ShapeKey) is { Varies: false };
            return onlyShape && Array.Find(Dimensions, part.Has) is { } extra
                ? throw part.JobFault(extra, "give either 'profile' or the dimensions h, b, tw, tf and r, not both.")
                : variant => profile[variant];
        }

        NumberSetting h = part.Number(HKey), b = part.Number(BKey);
        NumberSetting tw = part.Number(TwKey), tf = part.Number(TfKey);
        NumberSetting r = part.Number(RKey);
        return variant =>
        {
            var shape = new WideFlangeShape(h[variant], b[variant], tw[variant], tf[variant], r[variant]);
            return shape.Tw >= 0.999 * shape.B
                    ? throw tw.Fault($"a web of {Setting.Show(shape.Tw)} must be thinner than b = {Setting.Show(shape.B)}.", b)
                : 2 * shape.Tf >= 0.999 * shape.H
                    ? throw tf.Fault($"two flanges of {Setting.Show(shape.Tf)} leave no web in h = {Setting.Show(shape.H)}.", h)
                : 2 * shape.R > Math.Min(shape.B - shape.Tw, shape.H - 2 * shape.Tf)
                    ? throw r.Fault($"fillets of {Setting.Show(shape.R)} do not fit between the flanges.", h, b, tw, tf)
                : shape;
        };
    }
}
