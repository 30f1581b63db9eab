namespace GpuSections.Tests.Structures.Analyses.Columns;

/// <summary>Jobs on columns of C30/37 and B500B to a code.</summary>
internal static class ConcreteColumn
{
    public const string En2004 = "code: EN1992-1-1:2004", German = En2004 + "\nannex: DE", Sia = "code: SIA262:2013";

    /// <summary>The square of Kaufmann's examples: d = 338 mm, d - d' = 276 mm.</summary>
    public const string Square =
        "{shape: rectangle, b: 400, h: 400, bars: [{diameter: 26, perimeter: {ny: 3, nz: 3, edge: 62}}]}";

    /// <summary>As = 1963.5 mm², in the corners.</summary>
    public const string Oblong =
        "{shape: rectangle, b: 300, h: 450, bars: [{diameter: 25, perimeter: {ny: 2, nz: 2, edge: 50}}]}";

    public const string OneSided =
        "{shape: rectangle, b: 300, h: 400, bars: [{diameter: 28, line: {from: [-100, 150], to: [100, 150], "
        + "count: 4}}, {diameter: 12, at: [[-100, -150], [100, -150]]}]}";

    public static string Job(string head, string section, string analysis, string concrete = "C30/37") => $$"""
        {{head}}
        materials: {concrete: {{concrete}}, rebar: B500B}
        section: {{section}}
        analysis: { {{analysis}} }
        """;

    public static List<Row> RunAll(string head, string section, string keys, string concrete = "C30/37") =>
        TestJob.Run(Job(head, section, $"kind: column, {keys}", concrete));

    public static Row Run(string head, string section, string keys, string concrete = "C30/37") =>
        RunAll(head, section, keys, concrete)[0];

    /// <summary>The row of <c>kind: resistance</c> for these forces.</summary>
    public static Row Resist(string head, string section, double n, double my, double mz = 0) => TestJob.Run(Job(
        head, section, $"kind: resistance, {(head.Contains("SIA", StringComparison.Ordinal) ? "limits: iiB, " : "")}"
            + $"loads: [{{N: {n}, My: {my}, Mz: {mz}}}]"))[0];
}
