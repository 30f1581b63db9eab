using GpuSections.Kernels.Sections;
using GpuSections.Kernels.Tables;
using GpuSections.Structures.Materials;
using GpuSections.Structures.Materials.Laws;
using GpuSections.Structures.Mechanics;
using GpuSections.Structures.Sections;
using GpuSections.Structures.Settings;

namespace GpuSections.Structures.Analyses.Charts;

/// <summary><c>diagram: bending-table</c>: for each μ about the tension bars, the state of the compression zone.</summary>
internal sealed class BendingTable(AnalysisInput input) : IDiagram
{
    private const int MostRows = 55, Halvings = 44;
    private const string NeedsCompressionBars = "The concrete alone does not carry this moment.";
    private const string Elastic = "The bars do not yield.";

    public static readonly NumberKey MuKey =
        ValueList.Declare("mu", "The relative moments of a table", NumberRule.Between(1e-4, 1));

    private readonly FlatSections _flat = SectionCurves.Layouts(input, LawUse.Strains);
    private readonly ValueList? _mu = ValueList.Bind(input.Settings, MuKey, MostRows);

    public IEnumerable<string> Columns => ["mu", "omega", "xi", "zeta", "eps_c", "eps_s", "sigma_s_MPa"];

    public ChartPlan Plan(Section section, double[] variant)
    {
        Bar steel = TensionBars(section, variant);
        var scales = new ChartSection(section with { Bars = [steel] }, input.Sections);
        double[] rows = _mu?.Read(variant) ?? [.. Enumerable.Range(1, 40).Select(step => step / 100.0)];
        double top = scales.Box.MinZ, d = steel.At.Z - top;

        // The bar brings its strain limit and no force, so the forces are those of the compression zone.
        FlatSection flat =
            _flat.Flatten(section with { Bars = [steel with { Area = 1e-14 * scales.Area, Displaces = false }] }, variant);
        if (flat.HasFreeStrain || flat.Zones[0].Bounds.Lowest is double.NegativeInfinity)
        {
            throw _flat.Fault(
                Array.Find(flat.Zones, zone => zone.Material.FreeStrain != 0)?.Material ?? flat.Zones[0].Material,
                "the design table needs concrete with a strain limit, and materials without a free strain.");
        }

        var looks = new SectionCaption(scales.Section, Structures.Columns.Axis.Y);
        var mu = new ChartQuantity("mu", "μ") { Decimals = rows.All(row => Math.Round(row, 2) == row) ? 2 : 4 };
        var sheet = new ChartSheet(
            "Design table for bending", looks.TableFacts(d), looks.TableSketch(steel.At.Z), mu, new("xi", "ω, ξ, ζ"))
        {
            Table =
            [
                mu, new("omega", "ω") { Decimals = 4 }, new("xi", "ξ"), new("zeta", "ζ"),
                new("eps_c", "ε_{c}", "‰", 1e3) { Decimals = 2 },
                new("eps_s", "ε_{s}", "‰", 1e3) { Decimals = 2 }, new("sigma_s_MPa", "σ_{sd}", "MPa") { Decimals = 1 },
            ],
            Formulas =
            [
                new("μ", "M_{Ed} − N_{Ed} z_{s}", "b d^{2} f_{cd}"), new("A_{s}", "ω b d f_{cd} + N_{Ed}", "σ_{sd}"),
                new("ξ", "x / d"), new("ζ", "z / d"),
            ],
            Notes =
            [
                .. ChartNotes.Of(input.Code, flat, bars: false),
                "All tension bars lie at the depth d, which is z_{s} below the point at which N_{Ed} acts. There are no "
                    + "compression bars. x is the depth of the compression zone, and z the lever arm. Compression is negative.",
                "Limits on ξ for ductility, and the least reinforcement, are not applied.",
            ],
        };
        var zone = new CompressionZone(flat, steel, top, scales.Box.Width * d * scales.Fcd);

        // The usual rows end with the first that the concrete cannot carry.
        ChartPoint[] Wanted(ChartPoint[] all) =>
            _mu is null && Array.FindIndex(all, row => row.Status == RowStatus.Infeasible) is >= 0 and var end
                ? all[..(end + 1)]
                : all;
        return new ChartPlan(sheet, [.. scales.Scales, ("d_mm", d)], backend => [Wanted(zone.Solve(backend, rows))]);
    }

    /// <summary>The bars below the centroid, as one.</summary>
    private Bar TensionBars(Section section, double[] variant)
    {
        FlatSection concrete = _flat.Flatten(section with { Bars = [] }, variant);
        Bar[] below = [.. section.Bars.Where(bar => bar.At.Z > concrete.Centroid.Z + 1e-6)];
        string? problem = section.Regions is not [{ Material.Role: MaterialRole.Concrete }] ? "parts that are all of one concrete"
            : !concrete.Mirrors.Y ? "an outline that is symmetric about z"
            : below.Length == 0 ? "a bar below the centroid, which gives the depth d"
            : below.Any(bar => bar.Material != below[0].Material) ? "tension bars of one material"
            : null;
        double depth = below.Sum(bar => bar.Area * bar.At.Z) / below.Sum(bar => bar.Area);
        return problem is null
            ? below[0] with { At = new Point(concrete.Centroid.Y, depth), Diameter = null }
            : throw input.Sections.Settings.Fault($"the design table needs {problem}.");
    }

    /// <summary>The compression zone on ultimate planes. <paramref name="Force"/> is b d fcd.</summary>
    private sealed record CompressionZone(FlatSection Flat, Bar Steel, double Top, double Force)
    {
        private double D => Steel.At.Z - Top;

        public ChartPoint[] Solve(IBackend backend, double[] rows)
        {
            var problems = new ProblemSet(backend);
            double[] least = new double[rows.Length], most = [.. rows.Select(_ => 1.0)];
            for (int halving = 0; halving < Halvings; halving++)
            {
                double[] middle = [.. least.Zip(most, (a, b) => (a + b) / 2)];
                foreach ((int row, State state) in States(problems, middle).Index())
                {
                    (state.Mu < rows[row] ? least : most)[row] = middle[row];
                }
            }

            return [.. States(problems, most).Zip(rows, Row)];
        }

        private ChartPoint Row(State state, double mu)
        {
            if (Math.Abs(state.Mu - mu) > 1e-6 * mu)
            {
                return state.Xi == 1
                    ? new([("mu", mu)], RowStatus.Infeasible, NeedsCompressionBars)
                    : new([("mu", mu)], RowStatus.Unconverged, Reasons.Unconverged);
            }

            (double strain, Law law) = (state.Curvature * D * (1 - state.Xi), Steel.Material.Law);
            return new(
            [
                ("mu", mu), ("omega", state.Omega), ("xi", state.Xi), ("zeta", mu / state.Omega),
                ("eps_c", -state.Curvature * D * state.Xi), ("eps_s", strain), ("sigma_s_MPa", law.Stress(strain)),
            ], Reason: strain < law.YieldStrain * (1 - 1e-9) ? Elastic : null);
        }

        private State[] States(ProblemSet problems, double[] xis)
        {
            Problem[] Integrate(Func<int, double> curvature)
            {
                problems.Clear();
                Problem[] planes = [.. xis.Select((xi, row) => problems.Add(
                    PlaneKernel.Setup, Flat.Table, curvature(row) * (Flat.Centroid.Z - Top - xi * D), 0, curvature(row)))];
                problems.Solve();
                return planes;
            }

            // The usage of the limits grows in proportion to a plane.
            double[] curvatures = Array.ConvertAll(Integrate(_ => 1 / D), plane => 1 / (D * plane[PlaneKernel.Usage]));
            return [.. Integrate(
                row => curvatures[row]).Select((plane, row) => SectionVector.Of(plane, PlaneKernel.Forces) is var forces
                ? new State(
                    xis[row], curvatures[row], -forces.Axial / Force,
                    (forces.Z - forces.Axial * (Steel.At.Z - Flat.Centroid.Z)) / (Force * D))
                : default)];
        }
    }

    private readonly record struct State(double Xi, double Curvature, double Omega, double Mu);
}
