using System.Text.RegularExpressions;
using GpuSections.Contracts.Jobs;
using GpuSections.Structures.Analyses;
using GpuSections.Structures.Analyses.Actions;
using GpuSections.Structures.Columns;
using GpuSections.Structures.Materials;
using GpuSections.Structures.Materials.Laws;
using GpuSections.Structures.Mechanics;
using GpuSections.Structures.Sections;
using GpuSections.Structures.Sections.Bars;
using GpuSections.Structures.Sections.Geometry;
using GpuSections.Studies.Reports.Cases;
using GpuSections.Studies.Reports.Figures;
using GpuSections.Studies.Reports.Markup;
using static GpuSections.Structures.Analyses.Columns.ColumnFields;

namespace GpuSections.Studies.Reports.Sheets;

/// <summary>The parts with which every sheet begins: what was asked, the materials, the section and the load.</summary>
internal static partial class InputParts
{
    private const int MostActions = 12, MostLetters = 600;

    public static void Basis(Calculation sheet)
    {
        (StoredJob job, RebuiltVariant variant) = (sheet.Case.Given.Job, sheet.Case.Given);
        sheet.Part("Basis");
        string parameters = string.Join(
            ", ",
            variant.Row.Table.Parameters.Select(column => $"{column.Name} = {Quantity.Given(variant.Row.Cell(column.Name))}"));
        sheet.Add(Pairs(
            ("Code", job.CodeName), ("National values set", variant.Show(job.Tree.Find("national"))), ("Parameters", parameters),
            ("Analysis", variant.Show(job.Analysis.Without("loads", "planes", "actions", "curves", "rates"))),
            ("Time", variant.Show(job.Tree.Find("time"))),
            ("Conventions", "Lengths in mm. Tension is positive. y points right, z down; +My stretches the bottom.")));
    }

    public static void Materials(Calculation sheet)
    {
        Section? section = sheet.Case.Flat?.Section ?? sheet.Case.Section;
        IEnumerable<Material> materials = section is null ? [] : section.Regions.Select(region => region.Material)
            .Concat(section.Bars.Select(bar => bar.Material)).DistinctBy(material => material.Name);
        foreach (Material material in materials)
        {
            JobNode? given = (sheet.Case.Job.Tree.Find("materials") as JobMap)?.Find(material.Name);
            sheet.Part($"Material {material.Name}");
            sheet.Add(Pairs(("Given as", sheet.Case.Variant.Show(given)),
                ("Law", sheet.Case.Flat is null || material.Grade is null ? "" : Describe(material.Law))));
            if (sheet.Case.Job.Code is { } code)
            {
                Design(sheet, code, material, key => (given as JobMap)?.Find(key) is not null);
            }

            sheet.Add(material.FreeStrain == 0 ? double.NaN : 1e3 * material.FreeStrain, "‰", "Free strain", "");
            if (sheet.Case.Flat is { IsPlastic: false } flat)
            {
                StrainLimits(sheet, Array.Find(flat.Zones, zone => zone.Material.Name == material.Name)!);
            }
        }
    }

    public static void Geometry(Calculation sheet)
    {
        sheet.Part("Section");
        Html given = Pairs(("Given as", sheet.Case.Given.Show(sheet.Case.Given.Job.Tree.Find("section"))));
        if (sheet.Case.Section is not { } section)
        {
            sheet.Add(sheet.Case.Job.Tree.Find("section") is null ? Html.None : given);
            return;
        }

        IEnumerable<(string, string)> bars = section.Bars.GroupBy(bar => bar.Group).Select(group =>
            ($"Bar group {group.Key + 1}", $"{group.Count()} × " + (group.First().Diameter is { } diameter
                ? UsBar.Of(group.First())?.Name ?? $"Ø {Quantity.Show(diameter)}"
                : $"{Quantity.Show(group.First().Area)} mm²") + $" = {Quantity.Show(group.Sum(bar => bar.Area))} mm²"));
        sheet.Add(Html.Of($"""
            <div class=beside><figure data-figure=section>{InlineSvg.Of(SectionPicture.Draw(section))}</figure>
            <div>{given}{Pairs([.. bars.Take(MostActions)])}</div></div>
            """));
        foreach (Region region in section.Regions)
        {
            sheet.Add(region.Moments().A, "mm²",
                $"Gross area of {region.Material.Name}",
                region.Material.Role == MaterialRole.Concrete ? "A_{c}" : "A_{a}");
        }

        sheet.Add(section.Bars.Count > 0
            ? section.Bars.Sum(bar => bar.Area) : double.NaN, "mm²", "Area of the bars", "A_{s}");
        if (sheet.Case is { Flat: { } flat, IsColumn: true } && new ColumnSection(flat) is { Unfit: null } gross)
        {
            BentSection? Bent(Axis axis) => double.IsNaN(sheet.Case.Row[L0[axis]]) ? null : gross[axis];
            sheet.Add(axis => Bent(axis)?.I, "mm⁴", "Second moment, gross", "I_{c}");
            sheet.Add(axis => Bent(axis)?.Radius, "mm", "Radius of gyration", "i = √(I_{c} / A_{c})");
        }
    }

    public static void Load(Calculation sheet)
    {
        RebuiltVariant variant = sheet.Case.Given;
        JobNode? actions = variant.Job.Analysis.Find("actions");
        sheet.Part("Load");
        IEnumerable<(string, string)> rows = actions is null
            ? [("Given as", variant.Row.Text(Fields.ColumnLoad) ?? variant.Show(variant.InlineLoad()))]
            : variant.InlineLoads().Where(variant.IsOfMember).Take(MostActions)
                .Select(row => ($"Action {variant.Show(row.Find("name"))}", variant.Show(row.Without("name", "member"))));
        string table = variant.InlineLoads().Any() ? "" : variant.Show(variant.Job.Analysis.Find("loads"));
        sheet.Add(Pairs(
            [("From the table", table), ("Actions", variant.Show(actions)), .. rows,
                (actions is null ? "" : "Combination", variant.Row.Load)]));
        sheet.Omit(Fields.ColumnLoad, CombinedAnalysis.Governs, CombinedAnalysis.Governing, Fields.Moment);
        sheet.Show(Fields.N);
        if (sheet.Case.Row.Table.Result(Top.Y) is null)
        {
            sheet.Show(Fields.Moment);
        }

        sheet.Show(Top);
        sheet.Show(Bottom);
        sheet.Omit(Span);
        if (Math.Abs(sheet.Case.Row[Span.Y]) > 0 || Math.Abs(sheet.Case.Row[Span.Z]) > 0)
        {
            sheet.Show(Span);
        }
    }

    /// <summary>Pairs without a name or a value are left out.</summary>
    private static Html Pairs(params (string Name, string Value)[] pairs)
    {
        Html lines = Html.Join(pairs.Where(pair => pair is ({ Length: > 0 }, { Length: > 0 })).Select(pair => Html.Of(
            $"<dt>{pair.Name}<dd>{(pair.Value.Length > MostLetters ? pair.Value[..MostLetters] + " …" : pair.Value)}")));
        return lines == Html.None ? lines : Html.Of($"<dl>{lines}</dl>");
    }

    private static void Design(Calculation sheet, DesignCode code, Material material, Func<string, bool> isGiven)
    {
        void Value(string key, double value, string meaning, (string Symbol, string Formula) rule, string? clause) =>
            sheet.Add(
                value, "MPa", meaning, rule.Symbol + (isGiven(key) ? ", as given" : rule.Formula),
                isGiven(key) ? null : clause);

        (Clauses clauses, MaterialRules rules) = (code.Clauses, code.Materials);
        if (material.Grade is ConcreteGrade concrete)
        {
            sheet.Add(concrete.Fck, "MPa", rules.Terms.Strength, rules.Terms.Concrete, clauses.ConcreteClasses);
            Value("fcd", concrete.Fcd, rules.Terms.Used, rules.StrengthFormula(concrete), clauses.ConcreteStrength);
            Value("E", concrete.E, "Modulus", (rules.Terms.Modulus, ""), clauses.ConcreteModulus);
        }
        else if (material.Grade is RebarGrade rebar)
        {
            sheet.Add(rebar.Fyk, "MPa", rules.Terms.Strength, rules.Terms.Rebar);
            Value("fyd", rebar.Fyd, rules.Terms.Used, rules.StrengthFormula(rebar), clauses.RebarStrength);
            Value("E", rebar.E, "Modulus", ("E_{s}", ""), clauses.RebarModulus);
        }
        else if (material.Grade is SteelGrade steel)
        {
            sheet.Add(steel.Fy, "MPa", "Yield strength", "f_{y}");
            Value("fyd", steel.Fyd, "Design strength", rules.StrengthFormula(steel), clauses.SteelStrength);
            Value("E", steel.E, "Modulus", ("E_{a}", ""), null);
        }
    }

    /// <summary>In total strains, so with creep and free strain.</summary>
    private static void StrainLimits(Calculation sheet, Zone zone)
    {
        bool own = sheet.Case.Job.Analysis.Find("limits") is not null || sheet.Case.IsTraced
            || zone.Material.Grade is null;
        Clauses clauses = own ? Clauses.None : sheet.Clauses;
        sheet.Add(1e3 * zone.Bounds.Lowest, "‰", "Strain limit in compression",
            sheet.Case.IsTraced && zone.Material.Role == MaterialRole.Concrete
                ? "With creep and shrinkage"
                : "", clauses.StrainLimits);
        sheet.Add(1e3 * zone.Bounds.Pivot, "‰", "Limit in centric compression", "", clauses.CentricStrainLimit);
        sheet.Add(1e3 * zone.Bounds.Highest, "‰", "Strain limit in tension", "", clauses.StrainLimits);
    }

    /// <summary>The law as it was used, in the keys of a job.</summary>
    private static string Describe(Law law)
    {
        static string Values(string name, params (string Key, double? Value)[] values) => string.Join(", ", values
            .Where(each => each.Value is { } value && double.IsFinite(value))
            .Select(each => $"{each.Key} = {Quantity.Show(each.Value)}").Prepend(name));
        return law switch
        {
            ParabolaRectangle it =>
                Values("parabola-rectangle", ("fc", it.Fc), ("eps_c", it.EpsC), ("eps_cu", it.EpsCu), ("n", it.N)),
            Bilinear it => Values("bilinear", ("fc", it.Fc), ("eps_c", it.EpsC), ("eps_cu", it.EpsCu)),
            StressBlock it => Values("block", ("fc", it.Fc), ("depth", it.Depth), ("eps_cu", it.EpsCu)),
            Sargin it => Values("sargin", ("fc", it.Fc), ("E", it.E), ("eps_c", it.EpsC), ("eps_cu", it.EpsCu)),
            ICodeLaw it => Values(it.Name, it.Values),
            ElasticPlastic it => Values("elastic-plastic", ("fy", it.Fy), ("E", it.E), ("ft", it.Ft), ("eps_u", it.EpsU)),
            _ => Values(
                WordStart().Replace(law.GetType().Name, "-").ToLowerInvariant(), ("strength", law.Strength.Compression),
                ("first slope", law.Modulus)),
        };
    }

    [GeneratedRegex("(?<=[a-z])(?=[A-Z])")]
    private static partial Regex WordStart();
}
