using GpuSections.Contracts.Results;
using GpuSections.Kernels.Tables;
using GpuSections.Structures.Loads;
using GpuSections.Structures.Materials.Laws;
using GpuSections.Structures.Sections;
using GpuSections.Structures.Settings;

namespace GpuSections.Structures.Analyses.Properties;

/// <summary><c>kind: properties</c>. It is all closed forms and short searches, so it needs no kernel.</summary>
internal sealed class PropertiesAnalysis : SectionAnalysis<PropertiesAnalysis.Prepared>, ICaseSolver<PropertiesAnalysis.Prepared>
{
    private static readonly string[] Headlines = ["A_mm2", "Iy_mm4", "Iz_mm4", "Wpl_y_mm3", "Wpl_z_mm3"];

    private static readonly (string Axis, string End, double My, double Mz)[] Moments =
        [("My", "max", 1, 0), ("My", "min", -1, 0), ("Mz", "max", 0, 1), ("Mz", "min", 0, -1)];

    private static readonly NumberKey ModulusKey = new("E_ref", "The modulus of the transformed section in MPa.",
        LawRules.Modulus);

    private static readonly FlagKey KernsKey = new("kerns", "Whether to write the outlines of the kerns.", true);
    private static readonly LoadsKey ForceKey = new([LoadsKey.N]);

    private readonly NumberSetting? _modulus;
    private readonly FlagSetting _outlines;
    private readonly ResultColumn _force;
    private readonly ResultColumn[] _properties;
    private readonly ResultColumn[] _cracking;
    private readonly ResultColumn[] _decompression;
    private readonly (ResultColumn Kern, ResultColumn Point, ResultColumn Y, ResultColumn Z) _kerns;

    public PropertiesAnalysis(AnalysisInput input)
        : base(input.Sections, input.OptionalLoads(ForceKey))
    {
        _modulus = input.Settings.OptionalNumber(ModulusKey);
        _outlines = input.Settings.Flag(KernsKey);
        _properties =
            [.. SectionProperties.Columns.Select(column => Results.Number(column.Name, Headlines.Contains(column.Name)))];
        _force = Results.Number("N_kN");
        _cracking = [.. Moments.Select(moment => Results.Number($"{moment.Axis}_cr_{moment.End}_kNm"))];
        _decompression = [.. Moments.Select(moment => Results.Number($"{moment.Axis}_dec_{moment.End}_kNm"))];
        TableSchema kerns = AddTable("kerns");
        _kerns = (kerns.Integer("kern"), kerns.Integer("point"), kerns.Number("y_mm"), kerns.Number("z_mm"));
    }

    public static AnalysisKind Kind { get; } = new(
        "properties", "Areas, moduli, kerns and cracking moments.",
        _ => [ForceKey, ModulusKey, KernsKey], input => new PropertiesAnalysis(input));

    public override Workload Workload
    {
        get
        {
            int outlineRows = _outlines.Varies || _outlines[[]] ? 2 * Kerns.Samples : 0;
            return new Workload(Loads.Count, 1 + outlineRows / Loads.Count, 2 + 50.0 / Loads.Count);
        }
    }

    protected override IEnumerable<int> PreparedParameters => _outlines.Parameters.Concat(_modulus?.Parameters ?? []);

    public void Add(in LoadCase<Prepared> loadCase, IReadOnlyList<ResultRows> tables)
    {
        (ResultRows results, int row, double n, SectionProperties properties) =
            (tables[0], loadCase.Row, loadCase[0], loadCase.Section.Properties);
        results.Set(row, _force, n);
        for (int i = 0; i < _properties.Length; i++)
        {
            results.Set(row, _properties[i], properties.Values[i]);
        }

        for (int i = 0; i < Moments.Length; i++)
        {
            (_, _, double my, double mz) = Moments[i];
            double Signed(UncrackedRange? range) => (my + mz) * range?.Greatest(n, my, mz) + 0.0 ?? double.NaN;
            results.Set(row, _cracking[i], Signed(properties.Cracking));
            results.Set(row, _decompression[i], Signed(properties.Decompression));
        }

        if (loadCase.Load == 0)
        {
            AddKerns(tables[1], results.Variants[row], loadCase.Section);
        }
    }

    public void Finish(IReadOnlyList<ResultRows> tables)
    {
    }

    protected override Prepared Prepare(Section section, ReadOnlySpan<double> variant)
    {
        var properties = new SectionProperties(section, _modulus?[variant]);
        return new(
            properties, _outlines[variant] ? [Kerns.FirstOutline(properties.Gross), Kerns.SecondOutline(properties.Gross)] : []);
    }

    protected override ICaseSolver<Prepared> CreateSolver(IBackend backend) => this;

    protected override void FillInvalid(ResultRows results, int row, ReadOnlySpan<double> load) =>
        results.Set(row, _force, load is [var n] ? (double.IsNaN(n) ? 0 : n) : double.NaN);

    private void AddKerns(ResultRows table, int variant, Prepared section)
    {
        for (int kern = 0; kern < section.Outlines.Length; kern++)
        {
            for (int index = 0; index < section.Outlines[kern].Length; index++)
            {
                (int row, Point at) = (table.Add(variant, null), section.Properties.Centroid + section.Outlines[kern][index]);
                table.Set(row, _kerns.Kern, kern + 1);
                table.Set(row, _kerns.Point, index);
                table.Set(row, _kerns.Y, at.Y);
                table.Set(row, _kerns.Z, at.Z);
            }
        }
    }

    /// <summary>A section's properties and the outlines of its kerns.</summary>
    internal sealed record Prepared(SectionProperties Properties, Point[][] Outlines);
}
