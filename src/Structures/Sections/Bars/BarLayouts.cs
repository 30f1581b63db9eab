using GpuSections.Contracts.Jobs;
using GpuSections.Structures.Sections.Geometry;
using GpuSections.Structures.Settings;

namespace GpuSections.Structures.Sections.Bars;

/// <summary>The centres of a group's bars, given the section's bounding box and their diameter, if they have one.</summary>
internal delegate Point[] BarLayout(ReadOnlySpan<double> variant, Bounds section, double diameter);

internal delegate BarLayout BarLayoutBinder(SettingsMap group, Setting section, Action<string> warn);

/// <summary>The ways to place a group of bars. Mirrored bars get exactly mirrored coordinates.</summary>
internal static class BarLayouts
{
    private static readonly NumberRule PerFace = NumberRule.Whole(2, SectionLimits.Bars);

    private static readonly NumberKey
        CountKey = new("count", "The number of bars.", NumberRule.Whole(0, SectionLimits.Bars)),
        NyKey = new("ny", "The bars on the top face, and on the bottom one.", PerFace),
        NzKey = new("nz", "The bars on each side face.", PerFace),
        RadiusKey = new("radius", "The radius to the bars' centres in mm.", SectionLimits.Distance),
        EdgeKey = new("edge", "From the face to the bars' centres, in mm.", SectionLimits.Distance),
        CoverKey = new("cover", "The cover to the link in mm.", SectionLimits.Distance),
        LinkKey = new("link", "The link's diameter in mm.", SectionLimits.Distance, 0);

    private static readonly Key
        AtKey = new("at", "The bars' centres, as pairs of y and z."),
        FromKey = new("from", "The first bar's y and z."),
        ToKey = new("to", "The last bar's y and z.");

    private static readonly MapKey
        LineKey = new("line", "Bars at equal distances on a line.", [FromKey, ToKey, CountKey]),
        RingKey = new("ring", "Bars on a circle.", [CountKey, RadiusKey, CoverKey, LinkKey]),
        PerimeterKey = new("perimeter", "Bars along the faces of a rectangle.",
            [NyKey, NzKey, EdgeKey, CoverKey, LinkKey]);

    public static IReadOnlyList<(Key Key, BarLayoutBinder Bind)> All { get; } =
    [
        (AtKey, (group, _, _) => At(group)),
        (LineKey, (group, _, _) => Line(group.Map(LineKey))),
        (RingKey, Ring),
        (PerimeterKey, Perimeter),
    ];

    private static BarLayout At(SettingsMap group)
    {
        PointSetting[] points = group.Require(AtKey) is JobList { Items: [JobScalar, ..] }
            ? [new PointSetting(group, AtKey)]
            : PointSetting.List(group, AtKey, group.Require(AtKey), SectionLimits.Bars);
        return (variant, _, _) => PointSetting.Read(points, variant);
    }

    private static BarLayout Line(SettingsMap line)
    {
        PointSetting from = new(line, FromKey), to = new(line, ToKey);
        NumberSetting count = line.Number(CountKey);
        return (variant, _, _) =>
        {
            (Point first, Point last, var bars) = (from[variant], to[variant], new Point[count.Whole(variant)]);
            for (int i = 0; i < bars.Length; i++)
            {
                bars[i] = new Point(Spread(first.Y, last.Y, i, bars.Length), Spread(first.Z, last.Z, i, bars.Length));
            }

            return bars;
        };
    }

    private static BarLayout Ring(SettingsMap group, Setting wholeSection, Action<string> warn)
    {
        SettingsMap ring = group.Map(RingKey);
        NumberSetting count = ring.Number(CountKey);
        var given = new Inset(group, ring, RadiusKey);
        return (variant, section, diameter) =>
        {
            double radius = given.ByCover
                ? Math.Min(section.Width, section.Height) / 2 - given[variant, diameter]
                : given[variant, diameter];
            if (radius < 0)
            {
                throw given.TooDeep(variant, wholeSection);
            }

            given.DoubtUnit(variant, section, warn);
            var bars = new Point[count.Whole(variant)];
            for (int i = 0; i < bars.Length; i++)
            {
                // The angle is π half / n, folded into the first quadrant.
                int n = bars.Length, half = 2 * Math.Min(i, n - i);
                Point folded = Point.Direction(180.0 * Math.Min(half, n - half) / n);
                var direction = new Point(2 * half > n ? -folded.Y : folded.Y, 2 * i > n ? -folded.Z : folded.Z);
                bars[i] = section.Centre + radius * direction;
            }

            return bars;
        };
    }

    private static BarLayout Perimeter(SettingsMap group, Setting wholeSection, Action<string> warn)
    {
        SettingsMap perimeter = group.Map(PerimeterKey);
        NumberSetting alongY = perimeter.Number(NyKey), alongZ = perimeter.Number(NzKey);
        var edge = new Inset(group, perimeter, EdgeKey);
        return (variant, section, diameter) =>
        {
            (int ny, int nz, Bounds box) =
                (alongY.Whole(variant), alongZ.Whole(variant), section.Grown(-edge[variant, diameter]));
            if (box.Width < 0 || box.Height < 0)
            {
                throw edge.TooDeep(variant, wholeSection);
            }

            edge.DoubtUnit(variant, section, warn);
            var bars = new Point[2 * (ny + nz - 2)];
            for (int row = 0, next = 0; row < nz; row++)
            {
                for (int column = 0; column < ny; column += row == 0 || row == nz - 1 ? 1 : ny - 1)
                {
                    bars[next++] = new Point(Spread(box.MinY, box.MaxY, column, ny), Spread(box.MinZ, box.MaxZ, row, nz));
                }
            }

            return bars;
        };
    }

    /// <summary>One of some evenly spaced values, ends included. A single one lies in the middle.</summary>
    private static double Spread(double from, double to, int index, int count) =>
        (from + to) / 2 + (count == 1 ? 0 : (to - from) / 2 * (2 * index - count + 1) / (count - 1));

    /// <summary>A distance to the bars' centres: given by its own key, or as the cover, a link and half a bar.</summary>
    private sealed class Inset
    {
        private readonly NumberSetting _distance;
        private readonly NumberSetting? _link;
        private readonly bool _isRadius;

        public Inset(SettingsMap group, SettingsMap layout, NumberKey key)
        {
            ByCover = layout.Has(CoverKey) || layout.Has(LinkKey);
            if (ByCover && (layout.Has(key) || group.Has("area")))
            {
                throw layout.JobFault(
                    layout.Has(CoverKey) ? CoverKey : LinkKey,
                    $"give either '{key}', or 'cover' and 'link' for bars with a 'diameter'.");
            }

            _isRadius = !ByCover && key == RadiusKey;
            _distance = layout.Number(ByCover ? CoverKey : key);
            _link = ByCover ? layout.Number(LinkKey) : null;
        }

        public bool ByCover { get; }

        public double this[ReadOnlySpan<double> variant, double diameter] =>
            _distance[variant] + (_link is null ? 0 : _link[variant] + diameter / 2);

        public void DoubtUnit(ReadOnlySpan<double> variant, Bounds section, Action<string> warn)
        {
            double least = _isRadius ? Centimetres.LeastRadius(section) : Centimetres.LeastCover;
            Centimetres.Doubt(_distance, _distance[variant], least, warn);
            if (_link is not null)
            {
                Centimetres.Doubt(_link, _link[variant], Centimetres.LeastDiameter, warn);
            }
        }

        public InputException TooDeep(ReadOnlySpan<double> variant, Setting section) =>
            _distance.Fault($"{Setting.Show(_distance[variant])} puts the bars outside their half of the section.", section);
    }
}
