using GpuSections.Structures.Analyses.Actions;
using GpuSections.Structures.Analyses.Columns;
using GpuSections.Structures.Mechanics;
using GpuSections.Structures.Sections;
using GpuSections.Structures.Settings;

namespace GpuSections.Structures.Analyses.Time;

/// <summary>
/// φef of EN 1992-1-1 (5.19), for an analysis whose job gives <c>time</c> but no <c>phi_ef</c>. Threads share it.
/// </summary>
internal sealed class EffectiveCreep
{
    private const double Most = 20;

    private readonly NumberSetting? _sustained;
    private readonly CombinedLoads? _loads;
    private readonly FirstOrderColumn? _column;

    public EffectiveCreep(TimeSource time, CombinedLoads? loads, FirstOrderColumn? column)
    {
        (_sustained, _loads, _column) = (time.Sustained, loads, column);
        if (_sustained is null && (loads is null || column is null))
        {
            throw time.Settings.JobFault(TimeSource.SustainedKey,
                "phi_ef needs the quasi-permanent share of the load. Give that share here, "
                + $"or {(column is null ? "" : "'actions' or ")}'phi_ef' under 'analysis'.");
        }

        // A missing ψ2 is a fault of the job, which should show before any variant runs.
        foreach (int first in _sustained is null ? loads!.MemberStarts.SkipLast(1) : [])
        {
            loads!.CountSustained(first);
        }
    }

    /// <exception cref="InputException">The case is bad.</exception>
    public double Of(Section section, ReadOnlySpan<double> variant, int load) =>
        Math.Min(Most, section.Ageing!.Phi * (_sustained?[variant]
            ?? (_column!.CreepFollowsAxialForce ? PermanentShare(variant, load) : Share(section, variant, load))));

    /// <summary>NG,Ed / NEd of EN 1994-1-1 (6.41), between 0 and 1.</summary>
    private double PermanentShare(ReadOnlySpan<double> variant, int load)
    {
        Span<double> values = stackalloc double[_loads!.Keys.Count];
        double design = _loads.Read(variant, load, values) is { } fault ? throw fault : ForceFields.Of(values).N;
        double permanent = _loads.ReadPermanent(variant, load, values) is { } bad
            ? throw bad
            : ForceFields.Of(values).N;
        return design < 0 ? Math.Clamp(permanent / design, 0, 1) : 0;
    }

    /// <summary>M0Eqp / M0Ed, of the axis and the quasi-permanent combination for which it is greatest, and at most 1.</summary>
    private double Share(Section section, ReadOnlySpan<double> variant, int load)
    {
        Span<double> values = stackalloc double[_loads!.Keys.Count];
        Forces design =
            _loads.Read(variant, load, values) is { } fault ? throw fault : _column!.Largest(section, variant, values);
        double share = 0;
        for (int index = 0; index < _loads.CountSustained(load); index++)
        {
            Forces lasting = _loads.ReadSustained(variant, load, index, values) is { } bad
                ? throw bad
                : _column.Largest(section, variant, values);

            // An axis without any moment gives NaN, and a perfectly straight column leaves only the axial forces.
            double ofMoments = double.MaxNumber(lasting.My / design.My, lasting.Mz / design.Mz);
            share = double.MaxNumber(share, double.IsNaN(ofMoments) ? lasting.N / design.N : ofMoments);
        }

        return Math.Min(1, share);
    }
}
