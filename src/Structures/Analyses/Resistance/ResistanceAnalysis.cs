using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using GpuSections.Contracts.Results;
using GpuSections.Kernels.Columns;
using GpuSections.Kernels.Tables;
using GpuSections.Structures.Loads;
using GpuSections.Structures.Mechanics;
using GpuSections.Structures.Numerics;
using GpuSections.Structures.Sections;
using GpuSections.Structures.Settings;

namespace GpuSections.Structures.Analyses.Resistance;

/// <summary>
/// <c>kind: resistance</c>: the utilisation along each load's ray, and the resisting moment at its axial force.
/// </summary>
internal sealed class ResistanceAnalysis : KernelAnalysis
{
    private const int NoRay = -1;

    private const string LeftOut =
        "With 'axes', a moment about the other axis is not checked: the restraint of the neutral axis takes it.";

    private static readonly ChoiceKey<Deflects> AxesKey = new("axes",
        "With y or z, the neutral axis is held parallel to that axis.",
        [("both", Deflects.Both), ("y", Deflects.AlongZ), ("z", Deflects.AlongY)], "both");

    private readonly Steps? _steps;
    private readonly AnalysisNotes _notes;
    private readonly ChoiceSetting<Deflects> _axes;
    private readonly ForceFields _load;
    private readonly VerdictFields _check;
    private readonly ResultColumn _myRd, _mzRd;
    private readonly UltimateFields _ultimate;
    private readonly SecantFields _secant;
    private readonly ReductionFields? _reduction;

    public ResistanceAnalysis(AnalysisInput input)
        : base(input, new(input.Sections, input.Settings, LawUse.Ultimate),
            input.Loads(LoadsKey.OfSection))
    {
        (_notes, _axes) = (new AnalysisNotes(input), input.Settings.Choice(AxesKey));
        _steps = input.Steps;
        _load = new ForceFields(Results);
        _check = new VerdictFields(Results);
        _myRd = Results.Add(Fields.Resistance.Y, headline: true);
        _mzRd = Results.Add(Fields.Resistance.Z, headline: true);
        _ultimate = new UltimateFields(Results);
        _secant = new SecantFields(Results, yields: true);
        _reduction = ReductionFields.Of(input.Code, Results);
    }

    public static AnalysisKind Kind { get; } = new(
        "resistance", "The utilisation and the resisting moment of a section.",
        _ => [LoadsKey.OfSection, Limits.Key, AxesKey], input => new ResistanceAnalysis(input))
    {
        SharesSection = true,
        RecordsSteps = true,
        Leading = [Fields.Utilisation, Fields.Resistance.Y, Fields.Resistance.Z],
    };

    public override Workload Workload => new(Loads.Count, 1, 3);

    protected override IEnumerable<int> PreparedParameters => base.PreparedParameters.Union(_axes.Parameters);

    /// <summary>Refuses a section that never fails.</summary>
    public static FlatSection RequireStrength(FlatSection flat, FlatSections source) =>
        flat.IsUnbounded && !Array.Exists(flat.Zones, zone => zone.HasLimit)
            ? throw source.Fault(
                Array.Find(flat.Zones, zone => zone.IsUnbounded)!.Material,
                "an elastic law has no strength, and the section has no strain limit, so it never fails. "
                    + "Give 'limits' or another law.")
            : flat;

    protected override FlatSection Prepare(Section section, ReadOnlySpan<double> variant) =>
        RequireStrength(base.Prepare(section, variant), Flat).Restrained(_axes[variant]);

    protected override void CheckCase(in LoadCase<FlatSection> loadCase)
    {
        Forces given = ForceFields.Of(loadCase.Values);
        if (loadCase.Section.Free(given) != given)
        {
            _notes.Warn(LeftOut);
        }
    }

    protected override ICaseSolver<FlatSection> CreateSolver(IBackend backend) => new Solver(this, backend);

    protected override void FillInvalid(ResultRows results, int row, ReadOnlySpan<double> load)
    {
        _check.Fail(results, row);
        _load.SetLoad(results, row, load);
    }

    private static void Record(Steps steps, FlatSection section)
    {
        steps.Solved = section;
        if (section.IsReduced)
        {
            ReductionFields.Record(steps, section);
        }

        steps.Part("Resistance at this axial force, in the direction of the moment");
        string symbol = section.IsReduced ? "φ M_{n}" : Fields.Resistance.Formula;
        steps.Show(
            Fields.Resistance with { Meaning = "Resisting moment", Formula = symbol }, steps.Clauses.SectionResistance);
        steps.Show(Fields.Eps0 with { Meaning = "Its strain at the reference point" });
        steps.Show(Fields.Curvature with { Meaning = "Its curvature" });
        steps.Show(Fields.GoverningLimit with { Meaning = "Its governing limit" });
        steps.Show(Fields.Depth with { Meaning = "Depth of its neutral axis" });
        steps.Show(Fields.Secant with { Meaning = "Its secant stiffness", Formula = "EI = M_{Rd} / χ" });
        steps.Utilisation = section.NeedsLoad
            ? "On the ray from zero, the greater of load over resistance and least load over load; at most 1"
            : "The load over the resistance on its ray from zero, at most 1";
    }

    /// <summary>Returns the factor on the load that is resisted.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double Write(ResultRows results, in Case check, Rays rays)
    {
        Outcome outcome = check.Section.AxialRange!.Value.Outcome;
        if (outcome != Outcome.Solved || (check.Along != NoRay && !rays[check.Along].Found)
            || (check.AtN != NoRay && !rays[check.AtN].Found))
        {
            MarkUnconverged(results, check.Row);
            return 0;
        }

        double factor = check.Along == NoRay ? double.PositiveInfinity : rays[check.Along].Factor;
        _check.Set(results, check.Row, factor);
        if (factor == 0)
        {
            results.Mark(check.Row, RowStatus.Ok, Reasons.NoShare);
        }

        if (_reduction is not null && check.Along != NoRay)
        {
            _reduction.Set(results, check.Row, check.Section, rays[check.Along]);
        }

        if (check.AtN != NoRay)
        {
            WriteMoment(results, check, rays[check.AtN]);
        }

        return factor;
    }

    /// <summary>For a section that needs a load. Without one there is no chord, and the row fails.</summary>
    private double Write(ResultRows results, in Case check, Chords chords)
    {
        Chord Find(int line) => line == NoRay ? new Chord { Outcome = Outcome.NoSolution } : chords[line];
        (Chord along, Chord atN) = (Find(check.Along), Find(check.AtN));
        if (along.Outcome == Outcome.Unconverged || atN.Outcome == Outcome.Unconverged)
        {
            MarkUnconverged(results, check.Row);
            return 0;
        }

        _check.Set(results, check.Row, 1 / along.Utilisation);
        if (Reasons.Of(along) is { } reason)
        {
            results.Mark(check.Row, RowStatus.Ok, reason);
        }

        if (atN.LiesAhead)
        {
            WriteMoment(results, check, atN.Exit);
        }

        return 1 / along.Utilisation;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void WriteMoment(ResultRows results, in Case check, in RayHit hit)
    {
        if (check.Section.IsEndless(hit.Plane) && check.Section.IsUnbounded)
        {
            return;
        }

        var resisted = new Forces(check.Load.N, NegativeZero.Clear(
            hit.Factor * check.Load.My), NegativeZero.Clear(hit.Factor * check.Load.Mz));
        results.Set(check.Row, _myRd, check.Section.Held.Z == 0 ? resisted.My : double.NaN);
        results.Set(check.Row, _mzRd, check.Section.Held.Y == 0 ? resisted.Mz : double.NaN);
        if (hit.Factor > 0 && _ultimate.Set(results, check.Row, check.Section, hit))
        {
            _secant.Set(results, check.Row, check.Section, hit.Plane, resisted);
        }
    }

    private void MarkUnconverged(ResultRows results, int row)
    {
        results.Mark(row, RowStatus.Unconverged, Reasons.Unconverged);
        _check.Fail(results, row);
    }

    /// <summary><c>Along</c> and <c>AtN</c> number rays, or chords if it has those.</summary>
    private record struct Case(
        FlatSection Section, int Row, Forces Load, int Along = NoRay, int AtN = NoRay, bool HasChords = false);

    private sealed class Solver(ResistanceAnalysis analysis, IBackend backend) : GroupSolver<Case>(backend.GroupSize)
    {
        private readonly Rays _rays = new(backend);
        private readonly Chords _chords = new(backend);
        private readonly Gaps _gaps = new(backend);
        private readonly List<FlatSection> _newSections = [];

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        protected override Case Queue(in LoadCase<FlatSection> loadCase, ResultRows results)
        {
            Forces given = analysis._load.SetLoad(results, loadCase.Row, loadCase.Values);
            Forces load = loadCase.Section.Free(given);
            if (load.My != given.My || load.Mz != given.Mz)
            {
                analysis._notes.Warn(LeftOut);
                results.Mark(loadCase.Row, RowStatus.Ok, LeftOut);
            }

            return new Case(loadCase.Section, loadCase.Row, load);
        }

        protected override void Solve(List<Case> cases, IReadOnlyList<ResultRows> tables)
        {
            Span<Case> checks = CollectionsMarshal.AsSpan(cases);
            FindAxialRanges(checks);
            QueueRays(checks);
            _rays.Solve();
            QueueChords(checks);
            _chords.Solve();
            WriteRows(checks, tables[0]);
            foreach (int row in _gaps.Find())
            {
                analysis._check.Set(tables[0], row, 0);
                tables[0].Mark(row, RowStatus.Ok, Reasons.InGap);
            }

            if (analysis._steps is { } steps && cases is [var only])
            {
                Record(steps, only.Section);
            }
        }

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        private void FindAxialRanges(Span<Case> checks)
        {
            _newSections.Clear();
            foreach (ref Case check in checks)
            {
                if (check.Section.AxialRange is null)
                {
                    _newSections.Add(check.Section);
                }
            }

            _rays.FindAxialRanges(_newSections);
        }

        /// <summary>Rays of one kind take a like number of steps, so they share vectors best.</summary>
        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        private void QueueRays(Span<Case> checks)
        {
            foreach (ref Case check in checks)
            {
                if (!check.Load.IsZero && check.Section.AxialRange is { Outcome: Outcome.Solved })
                {
                    check.Along = _rays.Add(check.Section, default, check.Section.ToKernel(check.Load));
                }
            }

            foreach (ref Case check in checks)
            {
                (FlatSection section, (double n, double my, double mz)) = (check.Section, check.Load);
                if ((my != 0 || mz != 0) && section.AxialRange is { Outcome: Outcome.Solved } range
                    && n >= range.Compression && n <= range.Tension)
                {
                    SectionVector start = section.ToKernel(new Forces(n, 0, 0));
                    check.AtN = _rays.Add(section, start, section.ToKernel(new Forces(0, my, mz)));
                }
            }
        }

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        private void QueueChords(Span<Case> checks)
        {
            _chords.Clear();
            foreach (ref Case check in checks)
            {
                // Prestress can put zero forces so near to the surface that a ray from there is lost.
                bool isLost = check.Section.HasFreeStrain && check.Along != NoRay && !_rays[check.Along].Found;
                if (check.Section.NeedsLoad || isLost)
                {
                    QueueChords(ref check);
                }
            }
        }

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        private void WriteRows(Span<Case> checks, ResultRows results)
        {
            foreach (ref Case check in checks)
            {
                double factor = check.HasChords
                    ? analysis.Write(results, check, _chords)
                    : analysis.Write(results, check, _rays);
                if (factor >= 1 && check.Section.HasFreeStrain)
                {
                    _gaps.Add(check.Row, check.Section, check.Load);
                }
            }
        }

        private void QueueChords(ref Case check)
        {
            (FlatSection section, Forces load) = (check.Section, check.Load);
            Forces moment = load with { N = 0 };
            check.HasChords = true;
            check.Along = load == default ? NoRay : _chords.Add(section, default, section.ToKernel(load));
            check.AtN = moment == default ? NoRay
                : load.N == 0 ? check.Along
                : _chords.Add(section, section.ToKernel(new Forces(load.N, 0, 0)), section.ToKernel(moment));
        }
    }
}
