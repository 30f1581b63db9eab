namespace GpuSections.Kernels.Sections;

/// <summary>From a strain plane, its three inputs, to the forces.</summary>
internal readonly struct PlaneKernel : IKernel
{
    /// <summary>Outputs: three forces, the usage of the strain limits, and the governing limit.</summary>
    public const int Forces = 0, Usage = 3, Governing = 4;

    /// <summary>Further outputs of <see cref="SetupWithTangent"/>, in the order of <see cref="Response{T}"/>.</summary>
    public const int Tangent = 5;

    /// <summary>The one setting.</summary>
    private const int WantsTangent = 0;

    public static KernelSetup Setup { get; } = new KernelSetup<PlaneKernel>(3, Tangent, settings: [0]);

    public static KernelSetup SingleSetup { get; } =
        new KernelSetup<PlaneKernel>(3, Tangent, settings: [0]) { Precision = Precision.Single };

    public static KernelSetup SetupWithTangent { get; } = new KernelSetup<PlaneKernel>(3, Tangent + 6, settings: [1]);

    [MethodImpl(AggressiveOptimization)]
    public void Run<T, TTables>(in TTables tables)
        where T : unmanaged, ILane<T>
        where TTables : struct, ITables<T>
    {
        Triple<T> plane = Access<T, TTables>.Input(tables, 0);
        Response<T> response;
        if (tables.Setting(WantsTangent) == 0)
        {
            OnePlane<T, TTables, ForcesOnly>.Integrate(tables, plane, out response);
        }
        else
        {
            OnePlane<T, TTables, WithTangent>.Integrate(tables, plane, out response);
            Access<T, TTables>.Output(tables, Tangent, new(response.E, response.EY, response.EZ));
            Access<T, TTables>.Output(tables, Tangent + 3, new(response.EYY, response.EYZ, response.EZZ));
        }

        Access<T, TTables>.Output(tables, Forces, response.Forces);
        tables.Output(Usage, StrainLimits<T, TTables>.Usage(tables, plane, out T governing));
        tables.Output(Governing, governing);
    }
}
