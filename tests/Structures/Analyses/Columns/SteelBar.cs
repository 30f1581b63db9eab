using GpuSections.Tests.Verification;

namespace GpuSections.Tests.Structures.Analyses.Columns;

/// <summary>A solid steel bar, 120 wide and 200 deep, for closed forms in kN and m.</summary>
internal static class SteelBar
{
    public const double Width = 0.12, Depth = 0.2, Modulus = 2e8, Area = Width * Depth;
    public const double StiffnessY = Modulus * Area * Depth * Depth / 12, StiffnessZ = Modulus * Area * Width * Width / 12;

    /// <summary>The strain limit that ends an elastic column, and the stress there.</summary>
    public const double LimitStrain = 0.0015, Strength = Modulus * LimitStrain;

    public const string Elastic = "{law: elastic, E: 200000}", Plastic = "{law: elastic-plastic, fy: 300, E: 200000}";
    public const string ToFirstYield = "limits: {steel: 0.0015}";

    public static string Job(string law, double length, string supports, string keys) => $$"""
        materials: {steel: {{law}} }
        section: {shape: rectangle, b: 120, h: 200, material: steel}
        analysis: {kind: column, method: general, length: {{1e3 * length}}, supports: {{supports}}, {{keys}} }
        """;

    public static Row Run(string law, double length, string supports, string keys) =>
        TestJob.Run(Job(law, length, supports, keys))[0];

    public static double Euler(double stiffness, double length, string supports) => stiffness / (length * length) * Math.Pow(
        supports switch
        {
            "pinned" => Math.PI,
            "cantilever" => Math.PI / 2,
            "fixed" => 2 * Math.PI,
            _ => ReferenceColumn.ProppedRoot,
        },
        2);

    /// <summary>The factor at which an axial force and a moment about y bring the edge to <see cref="Strength"/>.</summary>
    public static double FirstYield(double force, Func<double, double> moment, double below) => Roots.Bisect(
        factor =>
            factor * Math.Abs(force) / Area + Math.Abs(moment(factor)) / (Area * Depth / 6) - Strength, 1e-6, below * (1 - 1e-9));
}
