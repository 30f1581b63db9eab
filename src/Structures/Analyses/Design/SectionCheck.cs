using GpuSections.Kernels.Tables;
using GpuSections.Structures.Analyses.Resistance;
using GpuSections.Structures.Loads;
using GpuSections.Structures.Mechanics;
using GpuSections.Structures.Sections;
using GpuSections.Structures.Sections.Geometry;

namespace GpuSections.Structures.Analyses.Design;

/// <summary>The utilisation of <c>resistance</c>: one ray, or one chord, from zero forces.</summary>
internal sealed class SectionCheck(AnalysisInput input) : MemberCheck
{
    private readonly FlatSections _flat = new(input.Sections, input.Settings, LawUse.Ultimate);

    public override LoadSet Loads { get; } = input.Loads(LoadsKey.OfSection);

    public override IEnumerable<int> Parameters => _flat.Parameters;

    public override double Microseconds => 2;

    public override double Tolerance => 2e-6;

    public override CheckedSection Prepare(Section section, ReadOnlySpan<double> variant)
    {
        FlatSection flat = ResistanceAnalysis.RequireStrength(_flat.Flatten(section, variant), _flat);
        bool takesNoTension =
            !flat.HasFreeStrain && Array.TrueForAll(flat.Zones, zone => zone.Material.Law.Strength.Tension == 0);
        return new Flat(flat, takesNoTension ? section.BoundingBox() : null);
    }

    public override CheckQueue CreateQueue(IBackend backend) => new RayQueue(this, backend);

    /// <summary><paramref name="Thrust"/> is given where the section takes no tension: a force must press within it.</summary>
    internal sealed record Flat(FlatSection Section, Bounds? Thrust = null) : CheckedSection;

    private sealed class RayQueue(SectionCheck check, IBackend backend) : CheckQueue(check, backend.GroupSize)
    {
        private const int NoRay = -1;

        private readonly Rays _rays = new(backend), _ranges = new(backend);
        private readonly Chords _chords = new(backend);
        private readonly Gaps _gaps = new(backend);
        private readonly List<(int Number, FlatSection Section, Forces Load, int Ray)> _cases = [];
        private readonly List<(int Number, FlatSection Section, Forces Load)> _prestrained = [];
        private readonly List<(int Number, Forces Load, int Line)> _lines = [];

        protected override void Queue(
            int number, CheckedSection section, ReadOnlySpan<double> variant, int load, ReadOnlySpan<double> values)
        {
            ((FlatSection flat, Bounds? thrust), Forces forces) = ((Flat)section, ForceFields.Of(values));
            if (flat.HasFreeStrain)
            {
                _prestrained.Add((number, flat, forces));
                return;
            }

            // A ray that finds no resistance takes the longest.
            bool isKnown = forces == default || (thrust is { } box
                && !(forces.N < 0 && box.Contains(1e3 / forces.N * new Point(-forces.Mz, forces.My))));
            _cases.Add((number, flat, forces, isKnown ? NoRay : _rays.Add(flat, default, flat.ToKernel(forces))));
        }

        protected override void Solve(Span<Verdict> verdicts)
        {
            QueuePrestrained(verdicts);
            _rays.Solve();
            foreach ((int number, FlatSection section, Forces load, int ray) in _cases)
            {
                // Prestress can put zero forces so near to the surface that a ray from there is lost.
                if (section.HasFreeStrain && ray != NoRay && !_rays[ray].Found)
                {
                    _lines.Add((number, load, _chords.Add(section, default, section.ToKernel(load))));
                    continue;
                }

                verdicts[number] = ray == NoRay ? new(RowStatus.Ok, load == default ? 0 : double.PositiveInfinity, load)
                    : _rays[ray].Found ? new(RowStatus.Ok, 1 / _rays[ray].Factor, load)
                    : new(RowStatus.Unconverged, double.PositiveInfinity, load, Reasons.Unconverged);
            }

            _chords.Solve();
            foreach ((int number, Forces load, int line) in _lines)
            {
                Chord chord = _chords[line];
                RowStatus status = chord.Outcome == Outcome.Unconverged ? RowStatus.Unconverged : RowStatus.Ok;
                verdicts[number] = new(status, chord.Utilisation, load, Reasons.Of(chord));
            }

            FailInGaps(verdicts);
            _cases.Clear();
            _prestrained.Clear();
            _lines.Clear();
            _rays.Clear();
            _chords.Clear();
        }

        private void FailInGaps(Span<Verdict> verdicts)
        {
            foreach ((int number, FlatSection section, Forces load) in _prestrained)
            {
                if (verdicts[number].Passes)
                {
                    _gaps.Add(number, section, load);
                }
            }

            foreach (int number in _gaps.Find())
            {
                verdicts[number] = new(RowStatus.Ok, double.PositiveInfinity, verdicts[number].Load, Reasons.InGap);
            }
        }

        /// <summary>Only its axial range tells whether a section with free strains holds zero forces.</summary>
        private void QueuePrestrained(Span<Verdict> verdicts)
        {
            _ranges.FindAxialRanges(_prestrained.Select(each => each.Section));
            foreach ((int number, FlatSection section, Forces load) in _prestrained)
            {
                SectionVector forces = section.ToKernel(load);
                if (!section.NeedsLoad)
                {
                    _cases.Add((number, section, load, load == default ? NoRay : _rays.Add(section, default, forces)));
                }
                else if (load == default)
                {
                    verdicts[number] = new(RowStatus.Ok, double.PositiveInfinity, load, Reasons.CannotHoldPrestress);
                }
                else
                {
                    _lines.Add((number, load, _chords.Add(section, default, forces)));
                }
            }
        }
    }
}
