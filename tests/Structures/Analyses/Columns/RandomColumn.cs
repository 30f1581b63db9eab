using GpuSections.Tests.Verification;

namespace GpuSections.Tests.Structures.Analyses.Columns;

internal enum Worsening
{
    AllLoads,
    Compression,
    EndMoments,
    TransverseLoad,
    Length,
    Creep,
}

/// <summary>A seeded column to a code, with loads near its resistance, and the jobs that make it worse step by step.</summary>
internal sealed record RandomColumn(
    string Code, string Method, string Section, bool IsSymmetric, string Ends, string Axes, double Length, double Creep,
    RandomColumn.Load[] Loads)
{
    /// <summary>With the rough buckling length over the real one.</summary>
    public static (string Ends, double Factor)[] Supports { get; } =
    [
        ("pinned", 1), ("cantilever", 2), ("fixed-pinned", 0.7), ("fixed", 0.5),
        ("{braced: true, k_bottom: 0.2, k_top: 0.6}", 0.7), ("{braced: false, k_bottom: 0.15, k_top: 0.4}", 1.5),
    ];

    public bool IsComposite => Code.StartsWith("EN1994", StringComparison.Ordinal);

    public static RandomColumn Of(string code, string method, int seed, Random random)
    {
        (string ends, double factor) = Supports[seed % Supports.Length];
        bool isComposite = code.StartsWith("EN1994", StringComparison.Ordinal);
        bool isSymmetric = isComposite || random.Next(3) > 0;
        string section = isComposite ? CompositeSection(random) : ConcreteSection(random, isSymmetric);
        double slenderness = random.Between(12, 90), squash = isComposite ? 3600 : 3000;
        string axes = method == "general" ? random.OneOf("y", "y", "both") : random.OneOf("y", "both");
        Load AnyLoad(int kind)
        {
            double n = Math.Round(squash * random.Between(0.15, 0.9) / (1 + Math.Pow(slenderness / 70, 2)));
            double moment = Math.Round(random.OneOf(-1, 1) * random.OneOf(8, 40, 100) * random.Between(0.5, 1.2), 1);
            double other = axes == "both" ? Math.Round(random.OneOf(0, 0.3) * moment, 1) : 0;
            return kind switch
            {
                0 => new Load(-n, 0, 0, 0, 0),
                1 => new Load(-n, moment, moment, 0, other),
                2 => new Load(-n, moment, Math.Round(moment * random.Between(-1, 1), 1), 0, other),
                3 => new Load(random.OneOf(-n, -n, 100), moment / 2, moment / 4, moment / 2, 0),
                _ => throw new ArgumentOutOfRangeException(nameof(kind)),
            };
        }

        return new RandomColumn(
            code, method, section, isSymmetric, ends, axes, Math.Round(slenderness * 100 / factor), random.OneOf(0, 1, 2),
            [.. Enumerable.Range(0, 4).Select(AnyLoad)]);
    }

    /// <summary>The parameter <c>way</c> is a <see cref="Worsening"/>, and <c>step</c> counts from 0.</summary>
    public string WorseningJob(int steps)
    {
        string Is(Worsening way) => $"(way == {(int)way})";
        string Grows(params Worsening[] ways) => $"(1 + ({string.Join(" + ", ways.Select(Is))}) * (0.06 * step - 0.4))";
        string n = Grows(Worsening.AllLoads, Worsening.Compression), ends = Grows(Worsening.AllLoads, Worsening.EndMoments);
        string Span(Load load) =>
            $"{load.Span} * {Grows(Worsening.AllLoads)} + {Is(Worsening.TransverseLoad)} * step * {Transverse(load)}";
        string Row(Load load) =>
            $"N: '={load.N} * {n}', {EndMoments(load, ends, "0")}, My_span: '={Span(load)}', Mz: '={load.Mz} * {ends}'";
        return Job(
            $"way: [{string.Join(", ", Enum.GetValues<Worsening>().Cast<int>())}], step: {{from: 0, to: {steps}, step: 1}}",
            $"'={Length} * {Grows(Worsening.Length)}'", $"'={Creep} + {Is(Worsening.Creep)} * 0.2 * step'", Loads.Select(Row));
    }

    /// <summary>The first variant has the loads as they are. Each other one adds a millionth of one kind, with either sign.</summary>
    public string JobWithNegligibleLoads()
    {
        string Tiny(int kind) => $"1e-6 * ((extra == {kind}) - (extra == {-kind}))";
        string Row(Load load) => $"N: '={load.N} + {Tiny(1)}', {EndMoments(load, "1", Tiny(2))}, "
            + $"My_span: '={load.Span} + {Tiny(3)}', Mz_top: '={load.Mz} + {Tiny(4)}', Mz_bottom: {load.Mz}, qy: '={Tiny(5)}'";
        return Job("extra: [0, 1, -1, 2, -2, 3, -3, 4, -4, 5, -5]", $"{Length}", $"{Creep}", Loads.Select(Row));
    }

    private static string ConcreteSection(Random random, bool isSymmetric)
    {
        int bar = random.OneOf(16, 20, 25);
        return !isSymmetric
            ? $"{{shape: rectangle, b: 350, h: 350, bars: [{{diameter: 25, line: {{from: [-125, 125], to: [125, 125], count: 4}}}}, "
                + "{diameter: 14, at: [[-125, -125], [125, -125]]}]}"
            : random.OneOf(
                $"{{shape: rectangle, b: 320, h: 380, bars: [{{diameter: {bar}, perimeter: {{ny: 3, nz: 3, edge: 50}}}}]}}",
                $"{{shape: circle, d: 400, bars: [{{diameter: {bar}, ring: {{count: 8, radius: 150}}}}]}}");
    }

    private static string CompositeSection(Random random) => random.OneOf(
        "{shape: tube, d: 323.9, t: 6.3, fill: concrete}", "{shape: box, b: 260, h: 300, t: 8, fill: concrete}");

    /// <summary>A line load that opposes neither end moment.</summary>
    private static double Transverse(Load load) => load.Larger * load.Smaller < 0 ? 0 : Math.CopySign(3, load.Larger);

    private string EndMoments(Load load, string factor, string extra)
    {
        (string larger, string smaller) = Ends == "cantilever" ? ("bottom", "top") : ("top", "bottom");
        return $"My_{larger}: '={load.Larger} * {factor} + {extra}', My_{smaller}: '={load.Smaller} * {factor}'";
    }

    private string Job(string sweep, string length, string creep, IEnumerable<string> loads) => $$"""
        code: {{Code.Replace(" ", "\nannex: ", StringComparison.Ordinal)}}
        sweep: { {{sweep}} }
        materials: {concrete: C30/37, {{(IsComposite ? "steel: S275" : "rebar: B500B")}} }
        section: {{Section}}
        analysis: {kind: column, method: {{Method}}, supports: {{Ends}}, axes: {{Axes}}, length: {{length}}, phi_ef: {{creep}},
          loads: [{ {{string.Join(" },\n  { ", loads)}} }]}
        """;

    /// <summary>The two end moments about y, the height of a line load's parabola, and a constant moment about z.</summary>
    public sealed record Load(double N, double Larger, double Smaller, double Span, double Mz);
}
