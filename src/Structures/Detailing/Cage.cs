using GpuSections.Structures.Materials;
using GpuSections.Structures.Sections;
using GpuSections.Structures.Sections.Geometry;

namespace GpuSections.Structures.Detailing;

/// <summary>The measures of a reinforced section that detailing rules speak of, in mm. It has bars, all with diameters.</summary>
internal sealed class Cage
{
    private readonly IReadOnlyList<Bar> _bars;

    public Cage(Section section)
    {
        Region concrete = section.Regions.First(region => region.Material.Role == MaterialRole.Concrete);
        var surface = new Surface(section, concrete);
        _bars = section.Bars;
        Concrete = (ConcreteGrade)concrete.Material.Grade!;
        ConcreteArea = concrete.Moments().A;
        SteelArea = _bars.Sum(bar => bar.Area);
        Fyd = _bars.Min(bar => ((RebarGrade)bar.Material.Grade!).Fyd);
        (Thinnest, Thickest) = (_bars.Min(Diameter), _bars.Max(Diameter));
        Covers = [.. _bars.GroupBy(Diameter, (size, bars) => (size, bars.Min(bar => surface.DistanceFrom(bar.At)) - size / 2))];
        LeastCover = Covers.Min(bar => bar.Cover);
        Column = section.Regions.Count == 1 ? ColumnCage.Of(section) : null;
    }

    public ConcreteGrade Concrete { get; }

    public double ConcreteArea { get; }

    public double SteelArea { get; }

    /// <summary>Of the weakest bars.</summary>
    public double Fyd { get; }

    public double Thinnest { get; }

    public double Thickest { get; }

    /// <summary>The least cover of the bars of each size.</summary>
    public (double Diameter, double Cover)[] Covers { get; }

    public double LeastCover { get; }

    /// <summary>Null unless the section is a solid rectangle or circle.</summary>
    public ColumnCage? Column { get; }

    public static double Diameter(Bar bar) => bar.Diameter!.Value;

    /// <summary>
    /// The pair of bars that is closest for its need, if there is a pair. <paramref name="needed"/> takes the larger diameter,
    /// and whether one bar lies above the other.
    /// </summary>
    public IEnumerable<RuleCheck> ClearSpacing(string clause, Func<double, bool, double> needed)
    {
        RuleCheck? worst = null;
        for (int i = 1; i < _bars.Count; i++)
        {
            for (int j = 0; j < i; j++)
            {
                (Point apart, double a, double b) = (_bars[i].At - _bars[j].At, Diameter(_bars[i]), Diameter(_bars[j]));
                var check = RuleCheck.AtLeast(
                    "clear spacing", clause, apart.Length - (a + b) / 2,
                    needed(Math.Max(a, b), Math.Abs(apart.Z) > Math.Abs(apart.Y)));
                worst = worst?.Utilisation >= check.Utilisation ? worst : check;
            }
        }

        return worst is { } found ? [found] : [];
    }
}
