using GpuSections.Contracts.Jobs;
using GpuSections.Structures.Analyses.Time;
using GpuSections.Structures.Materials;
using GpuSections.Structures.Materials.Laws;
using GpuSections.Structures.Sections;
using GpuSections.Structures.Sections.Bars;
using GpuSections.Structures.Sections.Geometry;
using GpuSections.Structures.Settings;

namespace GpuSections.Structures.Analyses;

/// <summary>Works something out from a section and from a variant that has it.</summary>
internal delegate T PerSection<out T>(Section section, ReadOnlySpan<double> variant);

/// <summary>The job's <c>materials</c> and <c>section</c>, bound. Threads share it, and each takes a cache of its own.</summary>
internal sealed class SectionSource
{
    private const int MaxMaterials = 1000;

    public static readonly Key MaterialsKey = new("materials",
        "Names of your choice. Sections look for concrete, rebar and steel.");

    private readonly Dictionary<string, MaterialSource> _materials;
    private readonly LayoutSource _layouts;
    private readonly BindingContext _context;

    public SectionSource(SettingsMap job, DesignCode? code, CodeRegister codes, BindingContext context)
    {
        Code = code;
        Codes = codes;
        _context = context;
        Signs = new MomentSigns(context.Warn);
        SettingsMap materials = job.Map(MaterialsKey);
        string[] names = [.. materials.Keys];
        if (names.Length > MaxMaterials)
        {
            throw materials.JobFault($"its {names.Length} entries are above the limit of {MaxMaterials}.");
        }

        if (materials.Has(Part.Void))
        {
            throw materials.JobFault(Part.Void, "this name is kept for parts that cut a hole.");
        }

        _materials = names.ToDictionary(
            name => name, name => new MaterialSource(materials, name, Code?.Materials, context.Warn));
        _layouts = new LayoutSource(job.Map(LayoutSource.Key), _materials, context);
        MaterialNames = [.. _layouts.Materials.Intersect(names).Order(StringComparer.Ordinal)];
        RefuseKeysOfOtherCodes(job);
        Time = job.Has(TimeSource.Key)
            ? new TimeSource(
                job.Map(TimeSource.Key), Code?.CreepModel, [Settings, .. MaterialNames.Select(MaterialSettings)])
            : null;
        ParametersRead = FindParameters();
    }

    /// <summary>Another section of a job's materials.</summary>
    public SectionSource(SectionSource job, SettingsMap section)
    {
        (Code, Codes, Time, _materials, _context, Signs) =
            (job.Code, job.Codes, job.Time, job._materials, job._context, job.Signs);
        _layouts = new LayoutSource(section, _materials, _context);
        MaterialNames = [.. _layouts.Materials.Intersect(_materials.Keys).Order(StringComparer.Ordinal)];
        ParametersRead = FindParameters();
    }

    /// <summary>Null for a job without <c>code</c>.</summary>
    public DesignCode? Code { get; }

    public CodeRegister Codes { get; }

    /// <summary>Null for a job without <c>time</c>.</summary>
    public TimeSource? Time { get; }

    public MomentSigns Signs { get; }

    /// <summary>The materials that the section has in at least one variant, at most, in ordinal order.</summary>
    public IReadOnlyList<string> MaterialNames { get; }

    /// <summary>Variants that agree in these parameters have the same section.</summary>
    public IReadOnlyList<int> ParametersRead { get; }

    /// <summary>The map under <c>section</c>, to blame for a fault.</summary>
    public SettingsMap Settings => _layouts.Settings;

    /// <inheritdoc cref="LayoutSource.BarGroups"/>
    public int BarGroups => _layouts.BarGroups;

    /// <summary>Whether the job says what bars there are, even if it says that there are none.</summary>
    public bool GivesBars => BarGroups > 0 || Settings.Has(LayoutSource.BarsKey);

    /// <inheritdoc cref="LayoutSource.WithBars"/>
    public JobMap WithBars(JobMap section, JobList groups, ReadOnlySpan<double> variant) =>
        _layouts.WithBars(section, groups, variant);

    public SettingsMap MaterialSettings(string name) => _materials[name].Settings;

    /// <summary>A fault at a material's <c>law</c>, such as one that an analysis cannot use.</summary>
    public InputException LawFault(Material material, string problem, params ReadOnlySpan<Setting?> others) =>
        _materials[material.Name].LawName.Fault(problem, [.. others, _layouts.Settings]);

    /// <summary>The steps of creep and shrinkage, in a job with <c>time</c>.</summary>
    public void RecordTime(Steps steps) => Time?.Record(steps);

    /// <summary>Builds one variant's section afresh.</summary>
    /// <exception cref="InputException">The variant, or the whole job, is bad.</exception>
    public Section Build(ReadOnlySpan<double> variant) => Assemble(_layouts.Build(variant), variant);

    /// <summary>A cache for one thread of what <paramref name="derive"/> makes of each section.</summary>
    public VariantCache<T> CreateCache<T>(Func<Section, T> derive) => CreateCache((section, _) => derive(section), []);

    /// <summary>
    /// As above, where <paramref name="derive"/> also reads <paramref name="otherParameters"/> from the variant.
    /// </summary>
    public VariantCache<T> CreateCache<T>(PerSection<T> derive, IEnumerable<int> otherParameters)
    {
        int[] parameters = [.. ParametersRead.Union(otherParameters)];
        PerVariant<Layout> layouts = _layouts.Build;
        if (parameters.Length > Settings.ParametersRead.Count)
        {
            // Sections that differ only in their materials share their outlines.
            var shared = new VariantCache<Layout>(Settings.ParametersRead, _layouts.Build, layout => layout.Weight);
            layouts = variant => shared[variant];
        }

        int lastWeight = 1;
        T Derive(ReadOnlySpan<double> variant)
        {
            Layout layout = layouts(variant);
            lastWeight = layout.Weight;
            return derive(Assemble(layout, variant), variant);
        }

        return new VariantCache<T>(parameters, Derive, _ => lastWeight);
    }

    private void RefuseKeysOfOtherCodes(SettingsMap job)
    {
        if (Code?.Reduction is null)
        {
            if (Settings.Has(LayoutSource.TransverseKey))
            {
                throw Settings.JobFault(LayoutSource.TransverseKey, Codes.Needs(each => each.Reduction is not null));
            }
        }
        else if (job.Has(TimeSource.Key))
        {
            throw job.JobFault(TimeSource.Key, $"creep and shrinkage are not built for {Code.Title}.");
        }
        else if (Code.National.IsAccidental)
        {
            throw job.JobFault("situation", $"{Code.Title} has the same strengths in every situation.");
        }
    }

    private int[] FindParameters() =>
    [
        .. _layouts.Settings.ParametersRead.Union(MaterialNames.SelectMany(name => MaterialSettings(name).ParametersRead))
            .Union(Time?.Settings.ParametersRead ?? []),
    ];

    private Section Assemble(Layout layout, ReadOnlySpan<double> variant)
    {
        var regions = new Region[layout.Areas.Count];
        for (int i = 0; i < regions.Length; i++)
        {
            MaterialArea area = layout.Areas[i];
            regions[i] = new Region(_materials[area.Material].Build(variant, inBars: false), area.Outlines, area.Circles);
            WarnOfNarrowingBlock(regions[i]);
        }

        if (Centimetres.DoubtSize(layout.Bounds, regions) is { } doubt)
        {
            _context.Warn(Settings.JobFault(doubt).Message);
        }

        var bars = new Bar[layout.Bars.Count];
        for (int i = 0; i < bars.Length; i++)
        {
            PlacedBar bar = layout.Bars[i];
            Material material = BarMaterial(bar.Material, bars.AsSpan(0, i), variant);
            bars[i] = new Bar(bar.At - layout.Reference, bar.Area, material, Host(bar.Host, regions), layout.Net, bar.Group)
            {
                Diameter = bar.Diameter,
            };
        }

        var section = new Section(regions, bars, layout.Reference)
        {
            Parts = layout.Parts,
            Transverse = layout.Transverse,
            Reduction = Code?.Reduction,
        };
        Signs.Check(section, layout.Bounds);
        section = Code?.CompleteSection?.Invoke(section) ?? section;
        return Time?.Apply(section, variant) ?? section;
    }

    /// <summary>Whether a compression zone narrows depends on the load, so the job must say.</summary>
    private void WarnOfNarrowingBlock(Region region)
    {
        if (region.Material is { Law: StressBlock, Grade: not null } concrete
            && Code!.Materials.AsksIfBlockNarrows && !MaterialSettings(concrete.Name).Has(GradeSource.NarrowsKey)
            && (region.Circles.Count > 0 || region.Outlines.Any(IsSlanted)))
        {
            _context.Warn(MaterialSettings(concrete.Name).JobFault(GradeSource.LawKey,
                "EN 1992-1-1 3.1.7 (3) takes 10 % off a block whose width "
                + "falls toward the compressed edge. Give 'narrows: true' or 'narrows: false'.").Message);
        }

        static bool IsSlanted(Point[] outline) =>
            outline.Zip(outline.Skip(1), (a, b) => b - a).Any(edge => Math.Abs(edge.Y * edge.Z) > 1e-6 * edge.Dot(edge));
    }

    /// <summary>Bars of one material share one instance.</summary>
    private Material BarMaterial(string name, ReadOnlySpan<Bar> earlier, ReadOnlySpan<double> variant)
    {
        for (int i = earlier.Length - 1; i >= 0; i--)
        {
            if (earlier[i].Material.Name == name)
            {
                return earlier[i].Material;
            }
        }

        return _materials[name].Build(variant, inBars: true);
    }

    private static Material Host(string name, Region[] regions)
    {
        int index = 0;
        while (regions[index].Material.Name != name)
        {
            index++;
        }

        return regions[index].Material;
    }
}
