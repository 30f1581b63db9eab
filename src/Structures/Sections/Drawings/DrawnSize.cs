using GpuSections.Structures.Sections.Geometry;
using GpuSections.Structures.Settings;

namespace GpuSections.Structures.Sections.Drawings;

/// <summary>Notices a wrong unit. Templates state inches or metres, whatever is then drawn in them.</summary>
internal static class DrawnSize
{
    /// <summary>In mm. A larger section is more likely drawn in another unit than the file says.</summary>
    private const double LargestUsual = 30_000, Largest = 1e6;

    /// <summary>A section that measures this many of the drawing's units would also make sense in mm.</summary>
    private const double LeastUsual = 100;

    /// <summary>What to say of a size that looks wrong.</summary>
    public static string Advice(DrawnLayer layer) =>
        $"One unit of the drawing is taken as {Setting.Show(layer.Unit)} mm. "
        + $"If that is wrong, set '{DrawingSource.UnitsKey}'.";

    /// <param name="parts">The layers of parts and holes.</param>
    /// <param name="bars">The layers of bars, whose diameters may confirm the unit.</param>
    /// <param name="warn">Takes the doubts.</param>
    public static void Check(DrawnLayer[] parts, IEnumerable<DrawnLayer> bars, Action<string> warn)
    {
        DrawnLayer layer = parts[0];
        Bounds box = parts.Aggregate(Bounds.Empty, (sum, each) => sum.With(each.Extent));
        InputException Doubt(string more = "") => layer.Fault(0,
            $"the section measures {Setting.Show(box.Width)} by {Setting.Show(box.Height)} mm. {Advice(layer)}{more}");
        if (box.Size is < SectionLimits.LeastSize or > Largest
            || Math.Min(box.Width, box.Height) < SectionLimits.LeastThickness)
        {
            throw Doubt();
        }

        bool isStated = layer.Source.StatedUnit is not null;
        const string Confirm = " If it is right, set that key to confirm it.";
        if (box.Size > LargestUsual)
        {
            warn(isStated ? Doubt().Message : throw Doubt(Confirm));
        }
        else if (!isStated && layer.Unit > 1 && box.Size >= LeastUsual * layer.Unit
            && bars.SelectMany(each => each.Outlines)
                .All(bar => bar.Extent.Size + bar.Width >= Centimetres.LeastDiameter * layer.Unit))
        {
            warn(Doubt(Confirm).Message);
        }
    }
}
