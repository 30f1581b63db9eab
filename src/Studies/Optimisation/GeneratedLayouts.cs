using GpuSections.Contracts.Jobs;
using GpuSections.Structures.Analyses;
using GpuSections.Structures.Analyses.Detailing;
using GpuSections.Structures.Analyses.Optimise;
using GpuSections.Structures.Detailing;
using GpuSections.Structures.Registration;
using GpuSections.Structures.Sections.Bars;
using GpuSections.Structures.Settings;
using static GpuSections.Structures.Analyses.Optimise.LayoutKeys;

namespace GpuSections.Studies.Optimisation;

/// <summary>
/// Gives bars to an <c>optimise</c> job that lists none. It writes them into the job as a user would, with their size and
/// numbers in the sweep, so that they are candidates and result columns like any other.
/// </summary>
internal sealed class GeneratedLayouts
{
    private const string Diameter = "bar_diameter", Size = "bar_size";

    private readonly SettingsMap _analysis, _options;
    private readonly DesignCode? _code;
    private readonly Place _place;

    /// <summary>The code's named sizes, unless the job lists diameters.</summary>
    private readonly UsBar[]? _named;

    private GeneratedLayouts(JobMap job)
    {
        var settings = new SettingsMap(job, []);
        (_analysis, _code) = (settings.Map("analysis"), DesignCodes.Bind(settings));
        _options = _analysis.MapOrEmpty(Layouts);
        _place = _options.Place;
        _named = _options.Has(Diameters) ? null : _code?.NamedBars;
    }

    /// <summary>Returns any other job as it is.</summary>
    public static JobMap Apply(JobMap job, Action<string> warn)
    {
        if (job.Find("analysis") is not JobMap analysis || !Says(analysis, "kind", "optimise")
            || job.Find("section") is not JobMap section || job.Find("sweep") is JobList or JobScalar { Text: not "" })
        {
            return job;
        }

        JobNode? asked = analysis.Find(Layouts);
        JobMap outer =
            (section.Find("parts") is JobList { Items: [var first, ..] } ? first : section.Find("parts")) as JobMap ?? section;
        bool isSteel = Says(outer, "shape", "I") || Says(outer, "shape", "tube") || Says(outer, "shape", "box");
        bool hasRebar = (job.Find("materials") as JobMap)?.Find("rebar") is not null;
        if ((section.Find("bars") ?? section.Find("drawing")) is not null || isSteel || !hasRebar)
        {
            return asked is null ? job : throw new InputException(asked.Place, $"analysis.{Layouts}",
                "bars are generated only for a concrete section without 'bars' or 'drawing', "
                + "in a job with a material named 'rebar'.");
        }

        if (!Says(outer, "shape", "rectangle") && !Says(outer, "shape", "circle"))
        {
            throw new InputException(section.Place, "section",
                "bars are generated only for a rectangle or a circle. Give 'bars', or 'bars: []' for a section without any.");
        }

        (JobEntry[] axes, JobMap group) = new GeneratedLayouts(job).Make(Says(outer, "shape", "circle"), warn);
        JobMap sweep = job.Find("sweep") as JobMap ?? new JobMap(group.Place, []);
        if (sweep.Entries.FirstOrDefault(entry => axes.Any(axis => axis.Key == entry.Key)) is { } taken)
        {
            throw new InputException(
                taken.Place, $"sweep.{taken.Key}", "generated bars need this name. Rename it, or give the section 'bars'.");
        }

        job = job.With("sweep", sweep with { Entries = [.. sweep.Entries, .. axes] });
        job = job.With("section", section.With("bars", new JobList(group.Place, [group])));
        return job.With("analysis", analysis.With(Layouts, asked ?? new JobMap(analysis.Place, [])));
    }

    private static bool Says(JobMap map, string key, string word) =>
        map.Find(key) is JobScalar value && value.Text.Trim().Equals(word, StringComparison.OrdinalIgnoreCase);

    private JobScalar ByDiameter(double[] diameters, Func<double, double> value)
    {
        string Term(double size, int index) => $"{Setting.Show(value(size))} * "
            + (_named is null ? $"({Diameter} == {Setting.Show(size)})" : $"({Size} == '{_named[index].Name}')");
        return new JobScalar(_place, "=" + string.Join(" + ", diameters.Select(Term)));
    }

    private double LinkFor(double bar) => _code?.Detailing?.LinkFor(bar) ?? BarSizes.UsualLink(bar);

    private (JobEntry[] Axes, JobMap Group) Make(bool isRound, Action<string> warn)
    {
        double[] diameters = _options.Find(Diameters) is { } list
            ? [.. _options.List(list, Diameters, 30)
                .Select(item => _options.Number(item, Diameters, Diameters.Rule)[[]]).Distinct()]
            : _named?.Select(bar => bar.Diameter).ToArray() ?? _code?.BarDiameters ?? BarSizes.Usual;
        int most = diameters.Length > 0
            ? _options.Number(PerFace).Whole([])
            : throw _options.JobFault(Diameters, "the list is empty.");
        double[] counts = [.. Enumerable.Range(2, most - 1).Select(count => (double)count)];
        double[] inRing = [.. Enumerable.Range(3, 2 * most - 3).Select(pairs => 2.0 * pairs)];
        JobEntry sizes = _named is null
            ? Axis(Diameter, diameters)
            : new(_place, Size, new JobList(_place, [.. _named.Select(bar => new JobScalar(_place, bar.Name))]));
        JobEntry[] axes = isRound
            ? [sizes, Axis("bar_count", inRing)]
            : [sizes, Axis("bars_y", counts), Axis("bars_z", counts)];

        JobMap detailing = _analysis.Find(DetailingGate.Key) as JobMap ?? new JobMap(_place, []);
        JobNode link =
            (detailing.Find("links") as JobMap)?.Find("diameter") ?? ByDiameter(diameters, LinkFor);
        JobEntry[] inset =
        [
            new(_place, "cover", _options.Find(Cover) ?? CoverFor(detailing, diameters, warn)), new(_place, "link", link),
        ];
        JobEntry layout = isRound
            ? new(_place, "ring", new JobMap(_place, [Reads("count", "bar_count"), .. inset]))
            : new(_place, "perimeter", new JobMap(_place, [Reads("ny", "bars_y"), Reads("nz", "bars_z"), .. inset]));
        JobEntry size = _named is null ? Reads("diameter", Diameter) : Reads("size", Size);
        return (axes, new JobMap(_place, [size, layout]));
    }

    /// <summary>The least cover to the links, in steps of 5 mm, that suits both them and the bars.</summary>
    private JobScalar CoverFor(JobMap detailing, double[] diameters, Action<string> warn)
    {
        static bool IsFormula(JobNode node) =>
            node is JobScalar { Text: ['=', ..] } || (node is JobMap map && map.Entries.Any(entry => IsFormula(entry.Value)));

        if (IsFormula(detailing))
        {
            throw _options.JobFault(Cover, "this key is needed, since 'detailing' has a formula.");
        }

        bool isGiven = (detailing.Find("exposure") ?? detailing.Find("c_nom")) is not null;
        double usual = _code?.Detailing?.UsualCover ?? BarSizes.UsualCover;
        if (!isGiven)
        {
            string given = _code?.Detailing is { HasExposures: false } ? "c_nom: 40" : "exposure: XC3";
            warn($"{_place}: analysis: the generated bars get a cover of {usual} mm or more. Give another as "
                + $"'layouts: {{cover: 40}}', or under a code as 'detailing: {{{given}}}'.");
        }

        var rules = _code?.Detailing as ConcreteDetailing;
        DetailingOptions? member = rules is not null
            ? new DetailingSettings(_analysis.Map(DetailingGate.Completed(detailing), DetailingGate.Key), _code!)
            .Read([])
            : null;
        bool hasLinks = (detailing.Find("links") as JobMap)?.Find("diameter") is not null;
        return ByDiameter(diameters, bar =>
        {
            double link = hasLinks && member is not null ? member.Links.Diameter : LinkFor(bar);
            double Needed(double size) => rules?.NominalCover(member!, size) ?? size + 10;
            double needed = Math.Max(Needed(link), Needed(bar) - link);
            return 5 * Math.Ceiling(Math.Max(isGiven ? 0 : usual, needed) / 5 - 1e-9);
        });
    }

    private JobEntry Axis(string name, double[] values) =>
        new(_place, name, new JobList(_place, [.. values.Select(value => new JobScalar(_place, Setting.Show(value)))]));

    private JobEntry Reads(string key, string parameter) => new(_place, key, new JobScalar(_place, $"={parameter}"));
}
