using System.Diagnostics;
using System.Runtime.CompilerServices;
using GpuSections.Kernels.Columns;
using GpuSections.Kernels.Sections;
using GpuSections.Kernels.Tables;
using GpuSections.Structures.Materials;
using GpuSections.Structures.Materials.Laws;
using GpuSections.Structures.Numerics;
using GpuSections.Structures.Sections;
using GpuSections.Structures.Sections.Elasticity;

namespace GpuSections.Structures.Mechanics;

/// <summary>A section with its strain limits, ready for the kernels, and the way between their terms and the user's.</summary>
/// <param name="section">What it was made from.</param>
/// <param name="table">What the kernels read.</param>
/// <param name="zones">In the table's order.</param>
/// <param name="centroid">The kernels' origin, from the reference point.</param>
/// <param name="isPlastic">Whether the laws are rigid-plastic, so that strains have only a sign.</param>
internal sealed class FlatSection(Section section, SectionTable table, Zone[] zones, Point centroid, bool isPlastic)
{
    /// <summary>The force at this strain is rounding.</summary>
    private const double NegligibleStrain = 1e-11;

    /// <summary>Stands for the governing limit where the peak of a softening law comes before any limit.</summary>
    public const double Peak = -1;

    /// <summary>Likewise where a strength reduction caps the compression.</summary>
    public const double AxialCap = -2;

    private const double LeastBending = 1e-6;

    private readonly double _reachY = table.Numbers[Scale.Y], _reachZ = table.Numbers[Scale.Z];
    private string[]? _limitNames;
    private (bool, bool)? _mirrors;
    private double? _mostCompression;

    public Section Section { get; } = section;

    public SectionTable Table { get; } = table;

    public Zone[] Zones { get; } = zones;

    public Point Centroid => centroid;

    public bool IsPlastic { get; } = isPlastic;

    /// <summary>With which it was laid out.</summary>
    public Limits Limits { get; init; } = Limits.OfLaws;

    /// <summary>φef, likewise.</summary>
    public double Creep { get; init; }

    /// <summary>1 for a slope that a restraint keeps out of its ultimate planes, and else 0.</summary>
    public SectionVector Held { get; private init; }

    /// <summary>The same with laws that turn elastic again at their limits, and so push planes back within.</summary>
    public FlatSection Stiffened => field ??=
        Flattening.Flatten(Section, Limits, Creep, (_, problem) => new UnreachableException(problem), stiffens: true);

    /// <summary>
    /// The table with a steep ramp for the jump of each rigid-plastic law, which gives the neutral axis a tangent. Null
    /// for other laws, and where the table was not laid out from <see cref="Section"/>.
    /// </summary>
    public Lazy<SectionTable>? Ramped { get; init; }

    /// <summary>Whether the forces follow the strain plane without jumps.</summary>
    public bool IsContinuous { get; } = !isPlastic && Array.TrueForAll(zones, zone => zone.Material.Law.BlockDepth is null);

    public bool HasFreeStrain { get; } = !isPlastic && Array.Exists(zones, zone => zone.Material.FreeStrain != 0);

    public bool Softens { get; } = Array.Exists(zones, zone => zone.Softens);

    /// <summary>Whether it has concrete that cracks under a tensile stress, or a law of free shape.</summary>
    public bool MayPeakBriefly { get; } = Array.Exists(zones, zone => zone.Material.Law is PointsLaw
        || zone is { Softens: true, Material: { Role: MaterialRole.Concrete, Law.Strength.Tension: > 0 } });

    public bool Hardens { get; } = Array.Exists(zones, zone => zone.Hardens);

    public bool IsUnbounded { get; } = Array.Exists(zones, zone => zone.IsUnbounded);

    /// <summary>Whether it equals its mirror image when y, or z, changes its sign about the centroid.</summary>
    public (bool Y, bool Z) Mirrors =>
        _mirrors ??= Symmetry.Mirrors(Section, Zones, centroid, _reachY + _reachZ);

    /// <summary>Whether its laws give nominal strength, which <see cref="Rays"/> reduces.</summary>
    public bool IsReduced { get; } = section.Reduction is not null;

    /// <summary>The cap on its design compression in N, as a positive number.</summary>
    public double MostCompression =>
        _mostCompression ??= Section.Reduction?.MostCompression(Section) ?? double.PositiveInfinity;

    /// <summary>The initial axial stiffness in N.</summary>
    public double Stiffness { get; } = table.Numbers[Scale.Stiffness];

    /// <summary>A force in N that is rounding beside what the section carries.</summary>
    public double NegligibleForce => NegligibleStrain * Stiffness;

    /// <summary>Null until <see cref="Rays.FindAxialRanges"/> has found it.</summary>
    public AxialRange? AxialRange { get; set; }

    /// <summary>
    /// Whether free strains put zero forces outside the surface, so that <see cref="Chords"/> must replace rays from
    /// zero. Known once the axial range is.
    /// </summary>
    public bool NeedsLoad
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => AxialRange is { Outcome: Outcome.NoSolution };
    }

    /// <summary>Null until <see cref="UniformStates.Find"/> has found them.</summary>
    public UniformStates? Uniform { get; set; }

    /// <summary>The same, with its neutral axis held parallel to y or to z.</summary>
    public FlatSection Restrained(Deflects deflects) => deflects == Deflects.Both ? this
        : new(Section, Table, Zones, centroid, IsPlastic)
        {
            Limits = Limits,
            Creep = Creep,
            Ramped = Ramped,
            Held = deflects == Deflects.AlongZ ? new SectionVector(0, 1, 0) : new SectionVector(0, 0, 1),
        };

    /// <summary>The strain of the bar that is stretched most, or compressed least.</summary>
    public double NetTensileStrain(SectionVector plane)
    {
        double most = double.NegativeInfinity;
        foreach (Zone zone in Zones)
        {
            foreach (Point bar in zone.Bars)
            {
                most = Math.Max(most, plane.At(bar));
            }
        }

        return most;
    }

    /// <summary>The factor φ at a point of the surface. On the cap it is that of compression.</summary>
    public double Phi(in RayHit hit) =>
        Section.Reduction?.Phi(Section, hit.IsCapped ? 0 : NetTensileStrain(hit.Plane)) ?? 1;

    /// <summary>Forces without the moment that a restraint takes.</summary>
    public SectionVector Free(SectionVector forces) => forces - Held.Dot(forces) * Held;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Forces Free(Forces forces) => new(forces.N, Held.Z == 0 ? forces.My : 0, Held.Y == 0 ? forces.Mz : 0);

    /// <summary>
    /// The distance in mm from the most compressed fibre of a part to where its stress vanishes. Not a number if none
    /// is compressed, or if the strain is uniform.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double CompressionDepth(SectionVector plane)
    {
        double shortening = 0, slope = Math.Sqrt(plane.Y * plane.Y + plane.Z * plane.Z);
        foreach (Zone zone in Zones)
        {
            foreach (ref readonly Circle fibre in zone.Hull.AsSpan())
            {
                double least = plane.At(fibre.Centre) - slope * fibre.Radius;
                shortening = double.MaxNative(zone.Material.FreeStrain - least, shortening);
            }
        }

        bool hasAxis = shortening > 0 && Bends(plane, plane with { Axial = 0 });
        return hasAxis ? shortening / slope : double.NaN;
    }

    /// <summary>Whether a curvature of a plane is more than a solver's rounding.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Bends(SectionVector plane, SectionVector curvature) =>
        StrainSize(curvature) > LeastBending * StrainSize(plane);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public SectionVector ToKernel(Forces forces) =>
        new(1e3 * forces.N, -1e6 * forces.Mz - 1e3 * forces.N * centroid.Y, 1e6 * forces.My - 1e3 * forces.N * centroid.Z);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public SectionVector ToKernel(StrainField plane) =>
        new(plane.Eps0 + (plane.ChiY * centroid.Z - plane.ChiZ * centroid.Y) / 1e3, -plane.ChiZ / 1e3, plane.ChiY / 1e3);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Forces ToForces(SectionVector forces) => new(
        NegativeZero.Clear(forces.Axial / 1e3), NegativeZero.Clear((forces.Z + forces.Axial * centroid.Z) / 1e6),
        NegativeZero.Clear((forces.Y + forces.Axial * centroid.Y) / -1e6));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public StrainField ToPlane(SectionVector plane) =>
        new(NegativeZero.Clear(
            plane.At(-1 * centroid)), NegativeZero.Clear(1e3 * plane.Z), NegativeZero.Clear(-1e3 * plane.Y));

    /// <summary>The largest strain of a plane over the section's bounding box.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double StrainSize(SectionVector plane) =>
        Math.Abs(plane.Axial) + Math.Abs(plane.Y) * _reachY + Math.Abs(plane.Z) * _reachZ;

    /// <summary>Forces as one number in N, with the moments as couples over the section.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double ForceSize(SectionVector forces) =>
        Math.Abs(forces.Axial) + Math.Abs(forces.Y) / _reachY + Math.Abs(forces.Z) / _reachZ;

    /// <summary>Whether a plane has met no limit but the kernels' stand-in for endless strain.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool IsEndless(SectionVector plane) => StrainSize(plane) > Scale.EndlessStrain / 2;

    public (Zone Zone, LimitKind Kind) Limit(double governing) => (Zones[(int)governing / 3], (LimitKind)((int)governing % 3));

    /// <summary>A kernel's governing limit in words, such as <c>rebar tension</c>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public string LimitName(double governing) =>
        governing >= 0 ? (_limitNames ??= NameLimits())[(int)governing] : governing == Peak ? "peak" : "axial cap";

    private string[] NameLimits() =>
    [
        .. Zones.SelectMany(zone => Enum.GetValues<LimitKind>().Select(kind => zone.Material.Name + kind switch
        {
            LimitKind.Compression => " compression",
            LimitKind.Tension => " tension",
            _ => " centric",
        })),
    ];
}

/// <summary>The axial forces in kN that a section carries without a moment about its reference point.</summary>
internal readonly record struct AxialRange(Outcome Outcome, double Compression, double Tension);
