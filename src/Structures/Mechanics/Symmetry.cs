using GpuSections.Structures.Sections;

namespace GpuSections.Structures.Mechanics;

internal static class Symmetry
{
    /// <summary>
    /// Whether a section equals its mirror image when y, or z, changes its sign about <paramref name="centre"/>.
    /// Every edge, circle and bar adds a wave that is odd in that coordinate, and only mirrored pairs cancel.
    /// </summary>
    public static (bool Y, bool Z) Mirrors(Section section, Zone[] zones, Point centre, double size) =>
        Mirrors(section, name => Array.FindIndex(zones, zone => zone.Material.Name == name), centre, size);

    /// <summary>As above, where <paramref name="numberOf"/> tells the materials apart by their names.</summary>
    public static (bool Y, bool Z) Mirrors(Section section, Func<string, int> numberOf, Point centre, double size)
    {
        Point sum = default;
        void Add(Point at, double measure, string material)
        {
            Point p = 1 / size * (at - centre);
            double phase = measure / size + numberOf(material);
            sum += new Point(
                Math.Sin(2.3 * p.Y) * Math.Sin(3.1 * p.Z + phase), Math.Sin(2.3 * p.Z) * Math.Sin(3.1 * p.Y + phase));
        }

        foreach (Region region in section.Regions)
        {
            foreach (Point[] outline in region.Outlines)
            {
                for (int i = 0, last = outline.Length - 1; i < outline.Length; last = i++)
                {
                    Add(0.5 * (outline[i] + outline[last]), (outline[i] - outline[last]).Length, region.Material.Name);
                }
            }

            foreach (Circle circle in region.Circles)
            {
                Add(circle.Centre, circle.Sign * circle.Radius, region.Material.Name);
            }
        }

        foreach (Bar bar in section.Bars)
        {
            Add(bar.At, Math.Sqrt(bar.Area), bar.Material.Name);
        }

        return (Math.Abs(sum.Y) < 1e-9, Math.Abs(sum.Z) < 1e-9);
    }
}
