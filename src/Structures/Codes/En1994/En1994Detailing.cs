using GpuSections.Structures.Codes.En1992;
using GpuSections.Structures.Codes.En1994.Columns;
using GpuSections.Structures.Detailing;
using GpuSections.Structures.Materials;
using GpuSections.Structures.Mechanics;
using GpuSections.Structures.Sections;
using GpuSections.Structures.Settings;
using static GpuSections.Structures.Detailing.RuleCheck;

namespace GpuSections.Structures.Codes.En1994;

/// <summary>The detailing rules of EN 1994-1-1:2004 6.7.5, for a section of a known type. Lengths in mm.</summary>
internal sealed class En1994Detailing(NationalValues national) : CompositeDetailing
{
    private const string Bars = "6.7.5.2";

    private readonly En1992Detailing _concrete = new(national);

    public override bool HasExposures => true;

    public override bool HasFireRule => true;

    public override string EncasedClause => $"EN 1994-1-1 {Bars}";

    public override bool IsEncased(Section section) => !CompositeForm.Of(section).IsFilled;

    public override string? WhyUnfit(Section section) => CompositeForm.Of(section).Unknown
        ?? (section.Regions.Where(region => region.Material.Role == MaterialRole.Concrete).ToArray()
            is not [{ Material.Grade: ConcreteGrade }]
            || section.Bars.Any(bar => bar.Diameter is null || bar.Material.Grade is not RebarGrade)
            ? "the detailing rules need one grade of concrete, and bars with a grade and a 'diameter'."
            : null);

    public override IEnumerable<RuleCheck> ForSection(Section section, DetailingOptions member)
    {
        CompositeForm form = CompositeForm.Of(section);
        double steel = section.Bars.Sum(bar => bar.Area);
        double concrete = section.Regions.Where(region => region.Material.Role == MaterialRole.Concrete)
            .Sum(region => CompoundArea.Of(region).Moments.A) - steel;
        IEnumerable<RuleCheck> bars = steel == 0 ? [] : _concrete.ForBars(new Cage(section), member);

        // The wall of a hollow section protects the bars, and it needs some only in a fire.
        return form.IsFilled
            ? [.. bars.Where(check => double.IsFinite(check.Provided)),
                AtLeast("bars", Bars, section.Bars.Count, member.ResistsFire ? 1 : 0, null)]
            :
            [
                .. bars,
                .. form.Profiles.Where(each => each.Cover > 0).Select(each =>
                    AtLeast("cover of flanges", "6.7.5.1 (2)", each.Cover, CompositeColumns.LeastFlangeCover(each.Profile.B))),
                AtLeast("least steel", Bars, steel, CompositeColumns.LeastEncasedBars * concrete, "mm2"),
                .. steel == 0 ? [] : (RuleCheck[])
                [
                    AtLeast("bar diameter", Bars, section.Bars.Min(Cage.Diameter), 8),
                    AtMost("bar spacing", Bars, WidestSpacing(section.Bars), 250),
                ],
                AtLeast("link diameter", Bars, member.Links.Diameter, 6), AtMost("link spacing", Bars, member.Links.Spacing, 200),
            ];
    }

    /// <summary>Between neighbours on the way around the outermost bars.</summary>
    private static double WidestSpacing(IReadOnlyList<Bar> bars)
    {
        Point[] hull = ConvexHull.Of(bars.Select(bar => bar.At).ToArray());
        double widest = 0;
        for (int i = 0, last = hull.Length - 1; i < hull.Length && hull.Length > 1; last = i++)
        {
            (Point start, double length) = (hull[last], (hull[i] - hull[last]).Length);
            Point along = 1 / length * (hull[i] - start);
            double[] stops = [.. bars.Where(bar => Math.Abs(along.Cross(bar.At - start)) <= Cage.Diameter(bar))
                .Select(bar => Math.Clamp(along.Dot(bar.At - start), 0, length)).Order()];
            widest = Math.Max(widest, stops.Zip(stops.Skip(1), (from, to) => to - from).Max());
        }

        return widest;
    }
}
