using System.Text;
using GpuSections.Contracts.Jobs;
using GpuSections.Kernels.Backends;
using GpuSections.Structures.Analyses;
using GpuSections.Structures.Analyses.Planes;
using GpuSections.Structures.Mechanics;
using GpuSections.Structures.Registration;
using GpuSections.Structures.Settings;
using GpuSections.Studies.Dxf;
using GpuSections.Studies.Jobs;

namespace GpuSections;

/// <summary>
/// The strain Eps0 + ChiY z - ChiZ y about a section's reference point. Tension is positive; y points right, z down.
/// </summary>
/// <param name="Eps0">A plain number, such as -0.002.</param>
/// <param name="ChiY">In 1/m. A positive one stretches the bottom.</param>
/// <param name="ChiZ">In 1/m. A positive one stretches the left side.</param>
public readonly record struct StrainPlane(double Eps0, double ChiY, double ChiZ);

/// <summary>The forces of a strain plane, about the section's reference point.</summary>
/// <param name="N">In kN. Tension is positive.</param>
/// <param name="My">In kNm.</param>
/// <param name="Mz">In kNm.</param>
/// <param name="WithinLimits">Whether the plane keeps to all strain limits.</param>
public readonly record struct SectionForces(double N, double My, double Mz, bool WithinLimits);

/// <summary>One section with its materials, for programs that integrate strain planes in memory. Threads may share it.</summary>
public sealed class CrossSection
{
    private static readonly CpuBackend Cpu = new();

    [ThreadStatic]
    private static (PlaneForces Integrator, double[] Columns)? _buffers;

    private readonly FlatSection _section;

    private CrossSection(InputFiles files, Action<string> warn)
    {
        JobMap job = JobReader.Read(files, warn).Job;
        JobKeys.RefuseUnknown(job, "", AnalysisKinds.JobKeys.Except([JobPrecision.Key]));
        var settings = new SettingsMap(job, []);
        var sections = DesignCodes.BindSections(settings, new(warn, new DxfDrawings(files, warn, _ => { })));
        SettingsMap analysis =
            settings.Map(job.Find("analysis") ?? new JobMap(job.Place, []), "analysis").Only(Limits.Key);
        _section = new FlatSections(sections, analysis, LawUse.Strains).Flatten(sections.Build([]), []);
    }

    /// <summary>
    /// Reads a job file without variants. Of its <c>analysis</c>, which may be missing, only <c>limits</c> counts.
    /// </summary>
    /// <param name="path">The job file.</param>
    /// <param name="warn">Receives warnings.</param>
    /// <exception cref="InputException">The job is bad.</exception>
    public static CrossSection Load(string path, Action<string>? warn = null) => new(new InputFiles(path), warn ?? (_ => { }));

    /// <summary>Like <see cref="Load"/>, from the text of a job.</summary>
    /// <param name="job">YAML or JSON.</param>
    /// <param name="warn">Receives warnings.</param>
    /// <exception cref="InputException">The job is bad.</exception>
    public static CrossSection Parse(string job, Action<string>? warn = null) => new(
        new InputFiles(new JobBundle("job", Encoding.UTF8.GetBytes(job), new Dictionary<string, byte[]>())), warn ?? (_ => { }));

    /// <summary>Computes the forces of each plane on the calling thread, with the same numbers as <c>kind: planes</c>.</summary>
    /// <param name="planes">The more there are at a time, the faster each is, up to about a thousand.</param>
    /// <param name="forces">Receives one value for each plane.</param>
    /// <exception cref="ArgumentException">The spans differ in length, or a plane is not finite or far too large.</exception>
    public void Integrate(ReadOnlySpan<StrainPlane> planes, Span<SectionForces> forces)
    {
        ArgumentOutOfRangeException.ThrowIfNotEqual(forces.Length, planes.Length, nameof(forces));
        int size = Cpu.GroupSize;
        (PlaneForces integrator, double[] all) = _buffers ??= (new PlaneForces(Cpu), new double[7 * size]);
        Span<double> Column(int index) => all.AsSpan(index * size, size);
        Components strains = new(Column(0), Column(1), Column(2)), found = new(Column(3), Column(4), Column(5));
        for (int first = 0; first < planes.Length; first += size)
        {
            int count = Math.Min(size, planes.Length - first);
            for (int row = 0; row < count; row++)
            {
                StrainPlane plane = planes[first + row];
                (strains.Axial[row], strains.AboutY[row], strains.AboutZ[row]) =
                    PlanesAnalysis.Takes(plane.Eps0, plane.ChiY, plane.ChiZ)
                    ? plane
                    : throw new ArgumentException(
                        $"Plane {first + row} is {plane}. Strains are plain numbers, and curvatures are in 1/m.", nameof(planes));
            }

            Span<double> within = Column(6);
            integrator.Integrate([new SectionRun(_section, count)], strains, found, within);
            for (int row = 0; row < count; row++)
            {
                forces[first + row] = new SectionForces(found.Axial[row], found.AboutY[row], found.AboutZ[row], within[row] != 0);
            }
        }
    }
}
