using System.Globalization;
using GpuSections.Structures.Materials;
using GpuSections.Structures.Sections;
using GpuSections.Structures.Sections.Geometry;
using static GpuSections.Structures.Codes.En1994.CompositeColumns;

namespace GpuSections.Structures.Codes.En1994.Columns;

/// <summary>What the simplified method may count of a section: EN 1994-1-1 6.7.3.1 (2) and (3), and 6.7.5.2 (1).</summary>
/// <param name="Section">About the centre of its steel. Its bars have their real areas, which displace concrete.</param>
/// <param name="BarShare">The share of the bars' areas that carries load.</param>
/// <param name="ConcreteArea">Net, in mm².</param>
/// <param name="Note">What is left out, or null.</param>
internal sealed record CountedSection(Section Section, double BarShare, double ConcreteArea, string? Note)
{
    /// <summary>For a section of a known type whose plates run along y and z.</summary>
    public static CountedSection Of(Section section, CompositeForm form)
    {
        Bounds most = MostCover(form);
        List<string> notes = [];
        Region Counted(Region region)
        {
            CompoundArea figure = CompoundArea.Of(region).Seen(form.Centre, form.Direction);
            if (most.Grown(CompoundArea.Tolerance).With(figure.Bounds) != most.Grown(CompoundArea.Tolerance))
            {
                figure = figure.Within(most);
                notes.Add(string.Create(
                    CultureInfo.InvariantCulture,
                    $"Only {figure.Bounds.Width:0.#} by {figure.Bounds.Height:0.#} mm of the concrete count: 6.7.3.1 (2)."));
            }

            return region with { Outlines = figure.Outlines, Circles = figure.Circles };
        }

        Region[] regions = [.. section.Regions.Select(Counted)];
        Bar[] bars = [.. section.Bars.Select(bar => bar with { At = bar.At - form.Centre }).Where(bar => most.Contains(bar.At))];
        if (bars.Length < section.Bars.Count)
        {
            notes.Add($"{section.Bars.Count - bars.Length} bars lie beyond that, and do not count.");
        }

        double concrete = regions.Where(region => region.Material.Role == MaterialRole.Concrete)
            .Sum(region => CompoundArea.Of(region).Moments.A)
            - bars.Where(bar => bar is { Displaces: true, Host.Role: MaterialRole.Concrete }).Sum(bar => bar.Area);
        double ratio = bars.Sum(bar => bar.Area) / concrete;
        double share = ratio > MostBars ? MostBars / ratio : ratio is > 0 and < LeastEncasedBars && !form.IsFilled ? 0 : 1;
        if (share < 1)
        {
            notes.Add(share > 0
                ? "The bars count only up to 6 % of the concrete's area: 6.7.3.1 (3)."
                : "Bars below 0.3 % of the concrete's area do not count: 6.7.5.2 (1).");
        }

        return new CountedSection(
            section with { Regions = regions, Bars = bars, Reference = section.Reference + form.Centre }, share, concrete,
            notes.Count > 0 ? string.Join(' ', notes) : null);
    }

    private static Bounds MostCover(CompositeForm form)
    {
        static double Half(Profile? along, Profile? across) =>
            along is not null ? (0.5 + MostCoverOfDepth) * along.H : (0.5 + MostCoverOfWidth) * across!.B;
        Point corner = form.Wall is { } wall
            ? new(wall.B, wall.H)
            : new(Half(form.Lying, form.Upright), Half(form.Upright, form.Lying));
        return Bounds.Of(corner, -1 * corner);
    }
}
