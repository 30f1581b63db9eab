namespace GpuSections.Structures.Sections.Bars;

/// <summary>A bar size of the United States, in mm and mm². Its listed area is not quite that of its circle.</summary>
internal sealed record UsBar(string Name, double Diameter, double Area)
{
    /// <summary>In mm.</summary>
    public const double Inch = 25.4;

    public static UsBar[] All { get; } =
    [
        Listed(3, 0.375, 0.11), Listed(4, 0.5, 0.2), Listed(5, 0.625, 0.31), Listed(6, 0.75, 0.44),
        Listed(7, 0.875, 0.6), Listed(8, 1, 0.79), Listed(9, 1.128, 1), Listed(10, 1.27, 1.27),
        Listed(11, 1.41, 1.56), Listed(14, 1.693, 2.25), Listed(18, 2.257, 4),
    ];

    public static UsBar Number(int number) => All.Single(size => size.Name == $"#{number}");

    /// <summary>Null for a bar that was not given by its size.</summary>
    public static UsBar? Of(Bar bar) => Array.Find(All, size => size.Diameter == bar.Diameter && size.Area == bar.Area);

    private static UsBar Listed(int number, double inches, double squareInches) =>
        new($"#{number}", Math.Round(Inch * inches, 4), Inch * Inch * squareInches);
}
