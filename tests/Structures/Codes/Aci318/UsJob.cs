using System.Globalization;

namespace GpuSections.Tests.Structures.Codes.Aci318;

/// <summary>Writes jobs in mm and kN from examples in inches and kips.</summary>
internal static class UsJob
{
    public const double Inch = 25.4, Kip = 4.4482216152605, KipFoot = Kip * 0.3048;

    public static string Rectangle(double ksi, double b, double h, int size, int ny, int nz, string more = "") =>
        Text($$$"""
            code: ACI318-19
            materials: {concrete: {{{ksi}}} ksi, rebar: Grade 60}
            section:
              shape: rectangle
              b: {{{b * Inch}}}
              h: {{{h * Inch}}}
              bars: [{size: "#{{{size}}}", perimeter: {ny: {{{ny}}}, nz: {{{nz}}}, edge: 63.5}}]
              {{{more}}}

            """);

    public static string Load(double n, double my = 0, double mz = 0) =>
        Text($"{{N: {n * Kip}, My: {my * KipFoot}, Mz: {mz * KipFoot}}}");

    public static string EndLoad(double n, double top, double bottom) =>
        Text($"{{N: {n * Kip}, My_top: {top * KipFoot}, My_bottom: {bottom * KipFoot}}}");

    public static List<Row> Run(string member, string analysis, params IEnumerable<string> loads) =>
        TestJob.Run($"{member}analysis: {{{analysis}, loads: [{string.Join(", ", loads)}]}}");

    public static void Near(double expected, double actual, double share) =>
        Assert.Equal(expected, actual, share * Math.Abs(expected));

    private static string Text(FormattableString text) => text.ToString(CultureInfo.InvariantCulture);
}
