namespace GpuSections.Tests.Verification;

/// <summary>
/// The section of W. Kaufmann, Stahlbeton I (ETH Zurich, 2024), chapter 3.3: 400 x 400 with eight bars of 26 mm.
/// </summary>
internal static class SquareColumn
{
    public const double BarArea = Math.PI * 13 * 13;

    public static ReferenceSection Section { get; } = Concrete(
        400, 400, ReferenceLaw.Parabola(20), ReferenceLaw.Steel(435, 205000, 0.045),
        [.. Drawn.Rectangle(276, 276).Concat(Drawn.Ring(4, 138)).Select(at => new Bar(at.Y, at.Z, BarArea))]);

    public static ReferenceSection Gross { get; } = Section with { Net = false };

    /// <summary>Any reinforced rectangle.</summary>
    public static ReferenceSection Concrete(double b, double h, ReferenceLaw concrete, ReferenceLaw rebar, params Bar[] bars) =>
        new($"shape: rectangle, b: {b}, h: {h}", [new(new Polygon(Drawn.Rectangle(b, h)), Role.Concrete)], bars,
            [concrete, rebar, rebar, rebar]);
}
