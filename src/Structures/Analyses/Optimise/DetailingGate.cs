using GpuSections.Contracts.Jobs;
using GpuSections.Structures.Analyses.Detailing;
using GpuSections.Structures.Detailing;
using GpuSections.Structures.Materials;
using GpuSections.Structures.Sections;
using GpuSections.Structures.Sections.Geometry;
using GpuSections.Structures.Settings;
using static GpuSections.Structures.Analyses.Detailing.DetailingSettings;

namespace GpuSections.Structures.Analyses.Optimise;

/// <summary>Which detailing rules a member must meet, beyond those for the cover and spacing of its bars.</summary>
internal enum MemberRules
{
    Bars,
    Beam,
    Column,
}

/// <summary>The job's <c>detailing</c>, bound. What it leaves open of the links is chosen to suit each candidate.</summary>
internal sealed class DetailingGate
{
    private static readonly Key[] LinkKeys = [DiameterKey, SpacingKey, HoldsKey];

    private static readonly ChoiceKey<MemberRules> RulesKey = new("rules", "Which detailing rules apply.",
        [("column", MemberRules.Column), ("beam", MemberRules.Beam), ("bars", MemberRules.Bars)]);

    public static readonly Key Key = new("detailing",
        "What the detailing rules need to know, or none to leave them out.")
    { Words = ["none"], Children = [RulesKey, .. Keys.Except([RulesKey])] };

    private readonly AnalysisInput _input;
    private readonly SettingsMap? _map;
    private readonly DetailingSettings? _options;
    private readonly bool[] _linksGiven = [false, false, false];
    private readonly bool _checksCover, _isGenerated;
    private readonly AnalysisNotes _notes;

    public DetailingGate(AnalysisInput input, bool isColumn)
    {
        SettingsMap analysis = input.Settings;
        _notes = new AnalysisNotes(input);
        (_input, _isGenerated, Rules) = (input, analysis.Has(LayoutKeys.Layouts), isColumn ? MemberRules.Column : null);
        if (analysis.Find(Key) is JobScalar)
        {
            analysis.Choice<bool>(Key, [("none", false), ("false", false)]);
        }
        else if (input.Code is { Detailing: not null } code)
        {
            SettingsMap given = analysis.MapOrEmpty(Key);
            Rules = given.Has(RulesKey) ? given.Choice(RulesKey).Fixed() : Rules;
            if (code.Detailing.RefusesBeams)
            {
                Rules = Rules == MemberRules.Beam
                    ? throw given.JobFault(RulesKey, $"the rules of {code.Title} for beams are not built.")
                    : Rules ?? MemberRules.Column;
            }

            _checksCover = given.Has(Exposure.Key) || given.Has(CoverKey);
            _linksGiven = Array.ConvertAll(LinkKeys, key => given.Has(LinksKey) && given.Map(LinksKey.Name).Has(key));
            _map = analysis.Map(Completed(analysis.Find(Key) as JobMap ?? new JobMap(analysis.Place, [])), Key);
            _options = new DetailingSettings(_map, code, _checksCover ? input.Warn : null);
            if (!_checksCover && !_isGenerated && input.Sections.GivesBars)
            {
                _notes.Warn("the cover of the bars is not checked. Give 'detailing' with 'exposure' or 'c_nom'.");
            }
        }
        else if (analysis.Has(Key))
        {
            throw analysis.JobFault(Key, input.Codes.Needs(each => each.Detailing is not null));
        }
        else if (input.Code is not null && input.Sections.GivesBars)
        {
            _notes.Warn(
                $"there are no detailing rules of {input.Code.Name} here, so candidates are not held against any.");
        }
    }

    /// <summary>Null where each member's loads decide.</summary>
    public MemberRules? Rules { get; }

    /// <summary>Whether a rule may depend on a member's loads.</summary>
    public bool ReadsLoads => _options is not null;

    public IEnumerable<int> Parameters => _map?.ParametersRead ?? [];

    /// <summary>Fills in what <see cref="DetailingSettings"/> insists on, with values that bind nobody.</summary>
    public static JobMap Completed(JobMap given)
    {
        JobNode links = given.Find(LinksKey) ?? new JobMap(given.Place, []);
        links = links is JobMap map ? map.WithDefault(DiameterKey, "8").WithDefault(SpacingKey, "10") : links;
        JobMap all = given.Without(RulesKey).With(LinksKey, links);
        return all.Find(Exposure.Key) is null ? all.WithDefault(CoverKey, "4") : all;
    }

    public CandidateRules Prepare(Section section, ReadOnlySpan<double> variant)
    {
        bool hasConcrete = section.Regions.Any(region => region.Material.Role == MaterialRole.Concrete);
        RuleCheck[] own = _isGenerated ? [.. Buildable(section)] : [];
        if (_options is null || !hasConcrete)
        {
            return new CandidateRules(own);
        }

        if (_input.Code!.Detailing is CompositeDetailing composite)
        {
            return new CandidateRules([.. Composite(composite, section, _options.Read(variant)), .. own]);
        }

        var rules = (ConcreteDetailing)_input.Code.Detailing!;
        if (section is { Regions.Count: 1, Bars.Count: 0 })
        {
            return new CandidateRules([RuleCheck.AtLeast("number of bars", "reinforced concrete", 0, 1, null)]);
        }

        if (section.Regions is not [{ Material.Grade: ConcreteGrade }]
            || section.Bars.Any(bar => bar.Diameter is null || bar.Material.Grade is not RebarGrade))
        {
            _notes.Warn(section.Regions.Count > 1
                ? "the detailing rules are for one concrete with bars, and are left out for sections of several materials."
                : "only the least and most steel is checked. The other detailing rules need grades, and bars with a 'diameter'.");
            return new CandidateRules(own) { Steel = CodeSteel.Of(rules, section) };
        }

        var cage = new Cage(section);
        DetailingOptions member = WithLinks(rules, cage, _options.Read(variant));
        if (cage.Column is null && Rules is null or MemberRules.Column)
        {
            _notes.Warn("the rules for a column's sides, corners and links are left out for all but solid rectangles "
                + "and circles.");
        }

        RuleCheck[] Bars(bool isColumn) => [.. rules.ForBars(cage, member with { IsColumn = isColumn })
            .Where(check => _checksCover || !check.Rule.StartsWith("cover", StringComparison.Ordinal)), .. own];
        return new CandidateRules(Bars(Rules == MemberRules.Column))
        {
            Steel = CodeSteel.Of(rules, section),
            Column = new ColumnRulesOf(rules, cage, member, Bars(true)),
        };
    }

    /// <summary>What a generated layout must meet under any code, or none.</summary>
    private static IEnumerable<RuleCheck> Buildable(Section section)
    {
        const string Source = "generated layouts";
        IReadOnlyList<Bar> bars = section.Bars;
        double diameter = bars[0].Diameter!.Value;
        double[] nearest = [.. bars.Select((bar, i) => bars.Where((_, j) => j != i).Min(other => (other.At - bar.At).Length))];
        yield return RuleCheck.AtLeast("clear spacing", Source, nearest.Min() - diameter, Math.Max(diameter, 20));
        yield return RuleCheck.AtMost("bar spacing", Source, ColumnCage.Of(section)?.WidestSpacing ?? nearest.Max(), 400);
        double gross = section.Regions.Sum(region => region.Moments().A);
        yield return RuleCheck.AtMost("most steel", Source, bars.Sum(bar => bar.Area), 0.08 * gross, "mm2");
        yield return RuleCheck.AtLeast(
            "bars in concrete", Source, bars.Count(bar => bar.Host.Role == MaterialRole.Concrete) / bars.Count, 1, null);
    }

    /// <summary>A job without <c>bars</c> leaves the nominal ones open, as it may the links.</summary>
    private IEnumerable<RuleCheck> Composite(CompositeDetailing rules, Section section, DetailingOptions member)
    {
        if (rules.WhyUnfit(section) is { } unfit)
        {
            _notes.Warn($"some candidates are held against no detailing rules: {unfit}");
            return [];
        }

        bool leavesBarsOpen = !_input.Sections.GivesBars && rules.IsEncased(section);
        if (leavesBarsOpen)
        {
            _notes.Warn(
                $"an encased profile also needs bars and links to {rules.EncasedClause}, which this job leaves open.");
        }

        return rules.ForSection(section, member).Where(check => check.Rule switch
        {
            "cover of bars" or "cover of links" => _checksCover,
            "least steel" => !leavesBarsOpen,
            _ => true,
        });
    }

    private DetailingOptions WithLinks(ConcreteDetailing rules, Cage cage, DetailingOptions member)
    {
        Links links = member.Links;
        links = _linksGiven[0] ? links : links with { Diameter = rules.LinkFor(cage.Thickest) };
        IEnumerable<RuleCheck> Checks(Links tried, string rule) =>
            rules.ForColumn(cage, member with { Links = tried }, 0)
                .Where(check => check.Rule.EndsWith(rule, StringComparison.Ordinal));

        if (!_linksGiven[1])
        {
            double widest = Checks(links, "link spacing").Select(check => check.Limit).DefaultIfEmpty(double.NaN).Min();
            links = links with { Spacing = 10 * Math.Floor(widest / 10 + 1e-9) };
        }

        while (!_linksGiven[2] && links.Holds < HeldBars.All && Checks(links, "held bars").Any(check => check.Utilisation > 1))
        {
            links = links with { Holds = links.Holds + 1 };
        }

        return member with { Links = links };
    }
}
