using GpuSections.Structures.Mechanics;
using GpuSections.Structures.Sections;
using GpuSections.Structures.Sections.Elasticity;
using GpuSections.Structures.Sections.Geometry;

namespace GpuSections.Structures.Codes.En1992.Service;

/// <summary>
/// A cracked section under one load. EN 1992-1-1 7.3.4 checks the tension face of a beam and not its sides, yet every
/// face of a tie. To join the two without a jump, the strain that counts at a face is at most <see cref="Tie"/> plus
/// <see cref="Allowance"/>.
/// </summary>
internal sealed class CrackedState
{
    /// <summary>
    /// A face takes up to this many times the strain that its own moment gives the bars. That is more than its strains
    /// alone would allow it, so a second moment, which stiffens the section against the first, cannot lessen it.
    /// </summary>
    private const double MomentFactor = 5;

    /// <summary>
    /// Whatever the moments, a face takes the whole strain once the strains across the section toward it make up half
    /// of their range, which holds for at least one face. That begins to count at a quarter.
    /// </summary>
    private const double LeastShare = 0.25, FullShare = 0.5;

    private const double NewtonsPerKilonewton = 1e3, NewtonMillimetresPerKilonewtonMetre = 1e6;

    private readonly Section _section;
    private readonly double _range, _greatest;

    /// <summary>In N mm, pointing to the side that it stretches.</summary>
    private readonly Point _moment;

    /// <param name="section">Of one concrete, with graded bars.</param>
    /// <param name="plane">Which carries the load.</param>
    /// <param name="load">In kN and kNm.</param>
    public CrackedState(Section section, StrainField plane, Forces load)
    {
        (_section, Plane) = (section, plane);
        Region concrete = section.Regions[0];
        FreeStrain = concrete.Material.FreeStrain;
        _range = Size(plane.Gradient);
        _greatest = plane.Eps0 - FreeStrain + Farthest(plane.Gradient);

        (double stiffness, Point firstMoment) = (0, default);
        foreach (Bar bar in section.Bars)
        {
            stiffness += Stiffness(bar);
            firstMoment += Stiffness(bar) * bar.At;
        }

        // Tension bends nothing where it acts at the centroid of the bars, and compression at that of the concrete.
        double force = NewtonsPerKilonewton * load.N;
        Point centre = force > 0 && stiffness > 0
            ? 1 / stiffness * firstMoment
            : concrete.Moments().Centroid;
        Tie = stiffness > 0 ? force / stiffness : 0;
        _moment = (NewtonMillimetresPerKilonewtonMetre * new Point(-load.Mz, load.My)) - (force * centre);
    }

    public StrainField Plane { get; }

    /// <summary>Of the concrete: its shrinkage.</summary>
    public double FreeStrain { get; }

    /// <summary>The strain of bars that carry N alone, and all alike.</summary>
    public double Tie { get; }

    /// <summary>x, at right angles to the neutral axis; across the thickness where the strain is uniform.</summary>
    public double CompressionDepth
    {
        get
        {
            const double Uniform = 1e-6;
            bool isBent = _range > Uniform * Math.Abs(_greatest);
            return isBent ? Math.Clamp(_range - _greatest, 0, _range) / Plane.Gradient.Length
                : _greatest > 0 ? 0
                : Math.Min(Size(new Point(1, 0)), Size(new Point(0, 1)));
        }
    }

    /// <summary>The most strain that bending adds at a face which looks along this unit vector.</summary>
    public double Allowance(Point outward)
    {
        double share = _range > 0 ? Plane.Gradient.Dot(outward) * Size(outward) / _range : 0;
        double byStrains = _range * Math.Clamp((share - LeastShare) / (FullShare - LeastShare), 0, 1);

        // The bars' moment about the far side of the section, for a unit strain in the one with the longest lever.
        (double farSide, double inertia, double lever) = (Farthest(-1 * outward), 0, 0);
        foreach (Bar bar in _section.Bars)
        {
            double arm = farSide + bar.At.Dot(outward);
            inertia += Stiffness(bar) * arm * arm;
            lever = Math.Max(lever, arm);
        }

        double byMoment = inertia > 0 ? MomentFactor * _moment.Dot(outward) * lever / inertia : 0;
        return Math.Max(byStrains, byMoment);
    }

    private static double Stiffness(Bar bar) => bar.Area * bar.Material.Grade!.E;

    /// <summary>The size of the concrete in a direction, times that vector's length.</summary>
    private double Size(Point direction) => Farthest(direction) + Farthest(-1 * direction);

    private double Farthest(Point direction)
    {
        (Region concrete, double farthest) = (_section.Regions[0], double.NegativeInfinity);
        for (int outline = 0; outline < concrete.Outlines.Count; outline++)
        {
            foreach (Point corner in concrete.Outlines[outline])
            {
                farthest = Math.Max(farthest, corner.Dot(direction));
            }
        }

        for (int circle = 0; circle < concrete.Circles.Count; circle++)
        {
            (Point centre, double radius, _) = concrete.Circles[circle];
            farthest = Math.Max(farthest, centre.Dot(direction) + (radius * direction.Length));
        }

        return farthest;
    }
}
