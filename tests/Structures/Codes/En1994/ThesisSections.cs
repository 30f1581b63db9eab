namespace GpuSections.Tests.Structures.Codes.En1994;

/// <summary>The sections of T. Sixthofer's thesis on composite columns (TU Graz, 2016), and jobs with its materials.</summary>
internal static class ThesisSections
{
    public const string Bars = "bars: [{diameter: 16, at: [[-80, -70], [80, -70], [-80, 70], [80, 70]]}]";
    public const string PartlyEncased = $"{{shape: I, profile: HEA220, fill: concrete, {Bars}}}";
    public const string FullyEncased = "{parts: [{shape: rectangle, b: 500, h: 500}, {shape: I, profile: HEB300}], "
        + "bars: [{diameter: 20, perimeter: {ny: 3, nz: 3, edge: 50}}]}";
    public const string Tube =
        "{shape: tube, d: 355.6, t: 10, fill: concrete, bars: [{diameter: 16, ring: {count: 8, radius: 137.8}}]}";
    public const string Box =
        "{shape: box, b: 300, h: 300, t: 10, r: 0, fill: concrete, bars: [{diameter: 16, perimeter: {ny: 3, nz: 3, edge: 40}}]}";

    public static string Job(
        string section, string analysis, string top = "", string concrete = "C25/30", string steel = "S235") => $$"""
        {{top}}
        code: EN1994-1-1:2004
        materials: {concrete: {grade: {{concrete}}, E: 31000}, steel: {{steel}}, rebar: B550B}
        section: {{section}}
        analysis: { {{analysis}} }
        """;

    public static string Column(string method, double length, string rest) =>
        $"kind: column, method: {method}, supports: pinned, length: {length}, {rest}";

    public static Row Simplified(string section, double length, string rest) =>
        TestJob.Run(Job(section, Column("en1994-simplified", length, rest))).Single();

    public static Row General(string section, double length, string rest) =>
        TestJob.Run(Job(section, Column("general", length, rest))).Single();
}
