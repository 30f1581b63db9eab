using GpuSections.Kernels.Tables;
using GpuSections.Structures.Analyses.Design;
using GpuSections.Structures.Mechanics;
using GpuSections.Structures.Sections;
using GpuSections.Structures.Sections.Geometry;

namespace GpuSections.Structures.Analyses.RequiredSteel;

/// <summary>
/// A section whose bars keep their places and may take any area, for one thread. Steel is given as a total area in mm², and
/// shares: the part of it that each group under <c>bars</c> has.
/// </summary>
internal sealed class Reinforcement
{
    /// <summary>Bars cannot take all of the part that they lie in.</summary>
    private const double FullestHost = 0.999;

    private readonly MemberCheck _check;
    private readonly CheckedSection _asGiven;
    private readonly double[] _groupAreas, _hostAreas;
    private readonly double _givenArea, _mostAsGiven;
    private CheckedSection? _bare;
    private (int Index, double Slope)[]? _slopes;

    public Reinforcement(MemberCheck check, Section section, int groups, ReadOnlySpan<double> variant)
    {
        (_check, Section, _asGiven, _groupAreas) = (check, section, check.Prepare(section, variant), new double[groups]);
        foreach (Bar bar in section.Bars)
        {
            _groupAreas[bar.Group] += bar.Area;
        }

        _hostAreas = [.. section.Regions.Select(region => region.Moments().A)];
        (_givenArea, GrossArea) = (_groupAreas.Sum(), _hostAreas.Sum());
        GivenShares = Array.ConvertAll(_groupAreas, area => area / _givenArea);
        _mostAsGiven = FindMost(GivenShares);
    }

    public Section Section { get; }

    public CheckedSection AsGiven => _asGiven;

    public double GrossArea { get; }

    /// <summary>Whether more steel brings more prestress, which a load may be too small to hold.</summary>
    public bool IsPrestressed => Section.Bars.Any(bar => bar.Material.FreeStrain != 0);

    /// <summary>Zero for a group without bars.</summary>
    public double[] GivenShares { get; }

    /// <summary>The largest area that fits.</summary>
    public double Most(double[] shares) => shares == GivenShares ? _mostAsGiven : FindMost(shares);

    /// <summary>Valid for the queue's round. A group without area has no bars, and so no strain limits either.</summary>
    public CheckedSection With(double area, double[] shares, ReadOnlySpan<double> variant, CheckQueue queue)
    {
        if (area == 0)
        {
            return _bare ??= _check.Prepare(Section with { Bars = [] }, variant);
        }

        // A cap on compression depends on the bars, and is not among the kernels' numbers.
        if (shares != GivenShares || _asGiven is not SectionCheck.Flat { Section: { IsReduced: false } flat })
        {
            return _check.Prepare(Scaled(area, shares), variant);
        }

        // The kernels' numbers are linear in the area, so two tables give all others at a small part of the cost.
        double[] given = flat.Table.Numbers, numbers = queue.Lend(given.Length);
        _slopes ??= Slopes(given, variant);
        double scale = area / _givenArea;
        given.AsSpan().CopyTo(numbers);
        foreach ((int index, double slope) in _slopes)
        {
            numbers[index] = given[index] - slope + scale * slope;
        }

        var table = new SectionTable(flat.Table.Layout, numbers);
        return new SectionCheck.Flat(new FlatSection(Section, table, flat.Zones, flat.Centroid, flat.IsPlastic));
    }

    /// <summary>The numbers that change with the area, and by how much when it doubles.</summary>
    private (int, double)[] Slopes(double[] given, ReadOnlySpan<double> variant)
    {
        double[] doubled =
            ((SectionCheck.Flat)_check.Prepare(Scaled(2 * _givenArea, GivenShares), variant)).Section.Table.Numbers;
        List<(int, double)> slopes = new(2 * Section.Bars.Count + 1);
        for (int index = 0; index < given.Length; index++)
        {
            if (doubled[index] != given[index])
            {
                slopes.Add((index, doubled[index] - given[index]));
            }
        }

        return [.. slopes];
    }

    private Section Scaled(double area, double[] shares)
    {
        List<Bar> bars = new(Section.Bars.Count);
        foreach (Bar bar in Section.Bars)
        {
            double scale = shares == GivenShares ? area / _givenArea : area * shares[bar.Group] / _groupAreas[bar.Group];
            if (scale > 0)
            {
                bars.Add(bar with { Area = scale * bar.Area, Diameter = Math.Sqrt(scale) * bar.Diameter });
            }
        }

        return Section with { Bars = bars };
    }

    private double FindMost(double[] shares)
    {
        double most = double.PositiveInfinity;
        for (int host = 0; host < _hostAreas.Length; host++)
        {
            double share = 0;
            foreach (Bar bar in Section.Bars)
            {
                bool isWithin = bar.Host.Name == Section.Regions[host].Material.Name;
                share += isWithin ? shares[bar.Group] * bar.Area / _groupAreas[bar.Group] : 0;
            }

            most = Math.Min(most, FullestHost * _hostAreas[host] / share);
        }

        return most;
    }
}
