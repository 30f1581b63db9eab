namespace GpuSections.Kernels.Solvers;

/// <summary>
/// A ray with two directions across it, from the inputs of <see cref="RayKernel"/>. The directions are scaled by the
/// section's size, so that their components compare.
/// </summary>
internal struct RayFrame<T, TTables>
    where T : unmanaged, ILane<T>
    where TTables : struct, ITables<T>
{
    /// <summary>A unit ray with less moment is purely axial, and its rounding gives no direction.</summary>
    public const double AxialOnly = 1e-12;

    /// <summary>The half depth of a rectangle over its radius of gyration.</summary>
    private const double ReachPerRadius = 1.7;

    /// <summary>Perpendicular, and of length 1. Untwisted, the last is a pure curvature across the moment.</summary>
    public Triple<T> Along, Inward, Sideways;

    /// <summary>Not scaled.</summary>
    public Triple<T> Start;

    /// <summary>The scales, which are zero along an axis that is held.</summary>
    public T PerY, PerZ;

    /// <summary>Of the direction that was given, once it is scaled.</summary>
    public T Length;

    [MethodImpl(AggressiveOptimization)]
    public void Aim(in TTables tables)
    {
        PerY = ReachPerRadius * tables.Input(RayKernel.FreeY) / tables.Section(Scale.Y);
        PerZ = ReachPerRadius * tables.Input(RayKernel.FreeZ) / tables.Section(Scale.Z);
        Start = Access<T, TTables>.Input(tables, RayKernel.Start);
        Along = Access<T, TTables>.Input(tables, RayKernel.Direction).Scaled(PerY, PerZ);
        Length = T.Sqrt(Along.Dot(Along));
        Along = 1 / Length * Along;
        T moment = T.Sqrt(T.Fma(Along.Y, Along.Y, Along.Z * Along.Z)), bent = moment > AxialOnly;
        T y = T.Select(bent, Along.Y / moment, 0), z = T.Select(bent, Along.Z / moment, 1);
        Inward = new(moment, -(Along.Axial * y), -(Along.Axial * z));
        Sideways = new(0, -z, y);
    }

    /// <summary>Turns the two directions about the ray by twice the arc tangent of <paramref name="twist"/>.</summary>
    [MethodImpl(AggressiveOptimization)]
    public void Turn(T twist)
    {
        T scale = 1 / T.Fma(twist, twist, 1), cos = scale * (1 - twist * twist), sin = 2 * scale * twist;
        Triple<T> inward = Inward;
        Inward = (cos * inward).Plus(sin, Sideways);
        Sideways = (cos * Sideways).Plus(-sin, inward);
    }

    /// <summary>The scaled way from the start to some forces.</summary>
    [MethodImpl(AggressiveInlining)]
    public readonly Triple<T> WayTo(in Triple<T> forces) => (forces - Start).Scaled(PerY, PerZ);
}
