using GpuSections.Kernels.Backends.Translation;
using GpuSections.Kernels.Columns;
using GpuSections.Kernels.Sections;
using GpuSections.Kernels.Solvers;

namespace GpuSections.Kernels.Backends.Trials;

/// <summary>Problems of one setup, made up to try a device on. The same count always gives the same ones.</summary>
/// <param name="Setup">The kernel.</param>
/// <param name="Sections">Of one layout.</param>
/// <param name="Inputs">Makes a problem from a source of numbers between -1 and 1.</param>
internal sealed record Sample(KernelSetup Setup, SectionTable[] Sections, Func<Func<double>, double[]> Inputs)
{
    public Batch Make(int count)
    {
        var random = new Random(1);
        var batch = new Batch(Setup, Sections[0].Layout);
        for (int problem = 0; problem < count; problem++)
        {
            batch.Add(Sections[problem * Sections.Length / count], Inputs(() => 2 * random.NextDouble() - 1));
        }

        batch.Pad();
        return batch;
    }
}

/// <summary>The register of kernels that may run on a device, each with the problems of its trial.</summary>
internal static class Samples
{
    private static readonly SectionTable[] Plain = [.. Enumerable.Range(0, 5).Select(size => Section(200 + 10 * size))];
    private static readonly SectionTable[] Composite = [Section(180, hasCore: true), Section(250, hasCore: true)];
    private static readonly SectionTable[] Residual = [Section(200, hasPlate: true), Section(240, hasPlate: true)];
    private static readonly SectionTable[] Block = [Section(200, hasBlock: true), Section(300, hasBlock: true)];

    /// <summary>The first sample of a kernel also measures its speed.</summary>
    public static ILookup<DeviceKernel, Sample> ByKernel { get; } = new Sample[]
    {
        new(PlaneKernel.Setup, Plain, Plane),
        new(PlaneKernel.Setup, Block, Plane),
        new(PlaneKernel.SetupWithTangent, Composite, Plane),
        new(PlaneKernel.SetupWithTangent, Residual, Plane),
        new(PlaneKernel.SingleSetup, Plain, Plane),
        new(PlaneKernel.SingleSetup, Composite, Plane),
        Sweep(Precision.Double, Plain),
        Sweep(Precision.Double, Composite),
        Sweep(Precision.Single, Plain),
        Sweep(Precision.Single, Composite),
        new(EquilibriumKernel.Setup, Plain, any => [.. Forces(any), 0, 0, 0, 0, 0, 0]),
        new(EquilibriumKernel.Setup, Composite, any => [.. Forces(any), 0, 0, 1e-5 * any(), 0, 0, 1]),
        new(RayKernel.Setup, Plain, any => [0, 0, 0, .. Forces(any), 0, Scale.EndlessStrain, 1, 1]),
        new(RayKernel.Setup, Block, any => [-1e6, 0, 0, 0, any(), any(), 0.4, Scale.EndlessStrain, 1, 1]),
        new(RayKernel.Setup, Composite, any => [0, 0, 0, .. Forces(any), 1, 0.003, 1, 1]),
        new(NewtonRayKernel.Setup, Plain, any => [0, 0, 0, .. Forces(any), 0, Scale.EndlessStrain, 1, 1]),
        new(NewtonRayKernel.Setup, Composite, any => [-1e6, 0, 0, 0, any(), any(), 0, Scale.EndlessStrain, 1, 1]),
        new(NewtonRayKernel.PlasticSetup, Plain, any => [0, 0, 0, .. Forces(any), 0, Scale.EndlessStrain, 0, 1]),
        Column(new(Supports.Pinned, 1, 9, Symmetric: true, WritesCurve: false, Stepping.ArcLength), Plain),
        Column(new(Supports.Fixed, 2, 15, Symmetric: false, WritesCurve: false, Stepping.ArcLength), Plain),
        Column(new(Supports.Cantilever, 2, 9, Symmetric: false, WritesCurve: true, Stepping.ArcLength), Composite),
        Column(new(Supports.Pinned, 1, 9, Symmetric: true, WritesCurve: false, Stepping.Load), Plain),
        Column(new(Supports.FixedPinned, 2, 9, Symmetric: false, WritesCurve: true, Stepping.Load), Plain),
        Column(new(Supports.Guided, 2, 9, Symmetric: false, WritesCurve: false, Stepping.ArcLength, Springs: true),
            Plain),
        Column(new(Supports.Guided, 2, 9, Symmetric: false, WritesCurve: false, Stepping.ToGoal, Springs: true),
            Plain),
        Column(new(Supports.FixedPinned, 1, 9, Symmetric: false, WritesCurve: false, Stepping.ArcLength), Composite),
        Column(SwayingOneWay(new(Supports.Fixed, Supports.Guided), Stepping.ArcLength), Plain),
        Column(SwayingOneWay(new(Supports.Cantilever, Supports.Pinned), Stepping.Load), Plain),
        Column(Continuous(Stepping.ArcLength), Residual),
        Column(Continuous(Stepping.Load), Plain),
        Column(new(Supports.Pinned, 1, 9, Symmetric: true, WritesCurve: false, Stepping.Direct), Plain),
        Column(new(Supports.Fixed, 2, 9, Symmetric: false, WritesCurve: false, Stepping.Direct), Composite),
        Column(new(Supports.Guided, 2, 9, Symmetric: false, WritesCurve: false, Stepping.DirectToGoal, Springs: true), Plain),
        Column(SwayingOneWay(new(Supports.Pinned, Supports.Cantilever), Stepping.Direct), Plain),
        Column(Continuous(Stepping.Direct), Residual),
        Column(Continuous(Stepping.Direct) with { IsInterim = true }, Plain),
        Refined(new(Supports.Cantilever, 2, 9, Symmetric: false, WritesCurve: false, Stepping.Direct) { CoarserStations = 5 }),
    }.ToLookup(sample => DeviceKernel.Of(sample.Setup));

    private static ColumnMesh Continuous(Stepping stepping) =>
        new(Supports.Pinned, 2, 5, Symmetric: false, WritesCurve: false, stepping) { Held = new(1, 0), HoldsAxial = true };

    private static ColumnMesh SwayingOneWay(EndSupports ends, Stepping stepping) =>
        new(ends, 2, 9, Symmetric: false, WritesCurve: false, stepping, Springs: true);

    /// <summary>Some are level, or bent about one axis.</summary>
    private static double[] Plane(Func<double> any) =>
        [0.002 * any(), any() < -0.5 ? 0 : 1e-5 * any(), any() < -0.5 ? 0 : 1e-5 * any()];

    private static double[] Forces(Func<double> any) => [-1.5e6 + 2e6 * any(), 2e8 * any(), 2e8 * any()];

    private static Sample Sweep(Precision precision, SectionTable[] sections) => new(
        SweepKernel.Setup([.. Enumerable.Range(0, 24).SelectMany(step => new[] { 0, 0, 1e-3 * (step - 12) })], precision),
        sections, any => [0.002 * any(), 0.01 * any(), 0, 20 * any(), 20 * any()]);

    private static Sample Column(ColumnMesh mesh, SectionTable[] sections) => new(
        mesh.Setup, mesh.Directions == 2 ? sections : [.. sections.Select(each => each.Projected(alongZ: true))], any =>
    {
        double length = 6000 + 3000 * any(), y = 1e8 + 9e7 * any(), z = mesh.Directions == 2 ? 5e7 * any() : 0;
        var inputs = new double[SpringInput.Count];
        inputs.AsSpan(SpringInput.ClampFlexibility..SpringInput.FootLoad).Fill(1e-15);
        (inputs[SpringInput.Wave], inputs[SpringInput.Sine], inputs[SpringInput.Offset]) = (Math.PI, -0.5, 0.5);
        inputs[SpringInput.FootFlexibility] *= mesh.Ends.Sway.AlongY ? 1 : 0;
        inputs[SpringInput.FootFlexibility + 1] *= mesh.Ends.Sway.AlongZ ? 1 : 0;
        (inputs[ColumnInput.Axial], inputs[ColumnInput.Thrust]) = (-1e6, 1e6 * length * length);
        (inputs[ColumnInput.Foot], inputs[ColumnInput.Foot + 1]) = (y, z);
        (inputs[ColumnInput.Head], inputs[ColumnInput.Head + 1]) = (y, z);
        (inputs[ColumnInput.Parabola + 1], inputs[ColumnInput.Mode]) = (z, 1e7);
        inputs[ColumnInput.CurveStep] = mesh.Stepping == Stepping.ArcLength ? 5e-4 : 0.2;
        return inputs;
    });

    /// <summary>It starts from a state near enough to the path: uniform compression, under a part of the load.</summary>
    private static Sample Refined(ColumnMesh mesh)
    {
        Sample column = Column(mesh, Plain);
        double[] station = [-3e-4, 0, 0, 0, 0];
        double[] state = [.. Enumerable.Repeat(station, mesh.CoarserStations).SelectMany(each => each), 0.5];
        return column with { Inputs = any => [.. column.Inputs(any)[..ColumnInput.Count], .. state] };
    }

    /// <summary>A square of concrete with eight bars; with a core, of a softening concrete around a round steel bar.</summary>
    private static SectionTable Section(double half, bool hasCore = false, bool hasBlock = false, bool hasPlate = false)
    {
        var table = new SectionTableBuilder();
        table.AddPiece(double.NegativeInfinity, hasBlock ? 0 : -0.002, 0, -20);
        if (!hasBlock)
        {
            table.AddPiece(-0.002, 0, 0, 0, hasCore ? 25_000 : 20_000, 5e6, 0, hasCore ? -250 : 0);
        }

        (double Y, double Z)[] corners = [(-half, -half), (half, -half), (half, half), (-half, half)];
        foreach (((double y, double z), (double toY, double toZ)) in corners.Zip([.. corners[1..], corners[0]]))
        {
            table.AddEdge(y, z, toY, toZ);
            table.AddFibre(y, z);
        }

        if (hasCore)
        {
            table.AddDisc(0, 0, 50, -1);
        }

        table.EndZone(new StrainBounds(-0.0035, double.PositiveInfinity, -0.002, 3.0 / 7), hasBlock ? 0.8 : null);
        table.AddPiece(double.NegativeInfinity, -0.002, 0, -400);
        table.AddPiece(-0.002, 0.002, 0, 0, 200_000);
        table.AddPiece(0.002, double.PositiveInfinity, 0, 400);
        foreach ((double y, double z) in corners)
        {
            table.AddPoint(0.7 * y, 0.7 * z, 500);
            table.AddPoint(0.35 * (y - z), 0.35 * (y + z), 500);
            table.AddFibre(0.7 * y, 0.7 * z);
        }

        if (hasCore)
        {
            table.AddDisc(0, 0, 50, 1);
        }

        table.EndZone(new StrainBounds(-0.045, 0.045));
        if (hasPlate)
        {
            table.AddPiece(-0.002, 0.002, 0, 0, 200_000);
            table.AddEdge(0, 0, 30, 0);
            table.AddEdge(30, 0, 0, 30);
            table.AddEdge(0, 30, 0, 0);
            table.EndOffsetZone(1e-4, -1e-5, 0);
        }

        return table.Build(8e4 * half * half + 8e8, 0.002);
    }
}
