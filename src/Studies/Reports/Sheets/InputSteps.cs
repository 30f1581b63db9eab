using System.Text.RegularExpressions;
using GpuSections.Contracts.Jobs;
using GpuSections.Structures.Analyses;
using GpuSections.Structures.Codes.En1992;
using GpuSections.Structures.Codes.En1994;
using GpuSections.Structures.Codes.Sia262;
using GpuSections.Structures.Columns;
using GpuSections.Structures.Materials;
using GpuSections.Structures.Materials.Laws;
using GpuSections.Structures.Mechanics;
using GpuSections.Structures.Sections;
using GpuSections.Structures.Sections.Geometry;
using GpuSections.Structures.Settings;
using GpuSections.Studies.Reports.Cases;
using GpuSections.Studies.Reports.Figures;
using GpuSections.Studies.Reports.Pages;

namespace GpuSections.Studies.Reports.Sheets;

/// <summary>The parts with which every sheet begins: what was asked, the materials, the section and the load.</summary>
internal static partial class InputSteps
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

            sheet.Derived(material.FreeStrain == 0 ? double.NaN : 1e3 * material.FreeStrain, "‰", "Free strain", "");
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
                ? $"Ø {Quantity.Show(diameter)}"
                : $"{Quantity.Show(group.First().Area)} mm²") + $" = {Quantity.Show(group.Sum(bar => bar.Area))} mm²"));
        sheet.Add(Html.Of($"""
            <div class=beside><figure data-figure=section>{InlineSvg.Of(SectionPicture.Draw(section))}</figure>
            <div>{given}{Pairs([.. bars.Take(MostActions)])}</div></div>
            """));
        foreach (Region region in section.Regions)
        {
            sheet.Derived(AreaMoments.Of(region.Outlines, region.Circles, default).A, "mm²",
                $"Gross area of {region.Material.Name}",
                region.Material.Role == MaterialRole.Concrete ? "A_{c}" : "A_{a}");
        }

        sheet.Derived(section.Bars.Count > 0
            ? section.Bars.Sum(bar => bar.Area) : double.NaN, "mm²", "Area of the bars", "A_{s}");
        if (sheet.Case is { Flat: { } flat, Frame: not null } && new ColumnSection(flat) is { Unfit: null } gross)
        {
            sheet.PerAxis(axis => gross[Of(axis)].I, "mm⁴", "Second moment, gross", "I_{c}");
            sheet.PerAxis(axis => gross[Of(axis)].Radius, "mm", "Radius of gyration", "i = √(I_{c} / A_{c})");
        }
    }

    public static void Load(Calculation sheet)
    {
        RebuiltVariant variant = sheet.Case.Given;
        JobNode? actions = variant.Job.Analysis.Find("actions");
        sheet.Part("Load");
        IEnumerable<(string, string)> rows = actions is null
            ? [("Given as", variant.Row.Text("column_load") ?? variant.Show(variant.InlineLoad()))]
            : variant.InlineLoads().Where(variant.IsOfMember).Take(MostActions)
                .Select(row => ($"Action {variant.Show(row.Find("name"))}", variant.Show(row.Without("name", "member"))));
        string table = variant.InlineLoads().Any() ? "" : variant.Show(variant.Job.Analysis.Find("loads"));
        sheet.Add(Pairs(
            [("From the table", table), ("Actions", variant.Show(actions)), .. rows,
                (actions is null ? "" : "Combination", variant.Row.Load)]));
        sheet.Skip("column_load", "governs", "governing_combination");
        sheet.Stored("N_kN", "Axial force", "N");
        if (sheet.Case.Row.Table.Result("My_top_kNm") is null)
        {
            sheet.Stored("M*_kNm", "Moment", "M");
            return;
        }

        sheet.Stored("M*_top_kNm", "First-order moment at the head", "M_{top}");
        sheet.Stored("M*_bottom_kNm", "First-order moment at the foot", "M_{bottom}");
        sheet.Skip("My_kNm", "Mz_kNm");
    }

    public static Axis Of(string axis) => axis == "y" ? Axis.Y : Axis.Z;

    /// <summary>Pairs without a name or a value are left out.</summary>
    private static Html Pairs(params (string Name, string Value)[] pairs)
    {
        Html lines = Html.Join(pairs.Where(pair => pair is ({ Length: > 0 }, { Length: > 0 })).Select(pair => Html.Of(
            $"<dt>{pair.Name}<dd>{(pair.Value.Length > MostLetters ? pair.Value[..MostLetters] + " …" : pair.Value)}")));
        return lines == Html.None ? lines : Html.Of($"<dl>{lines}</dl>");
    }

    private static void Design(Calculation sheet, DesignCode code, Material material, Func<string, bool> isGiven)
    {
        string Factors(params (string Symbol, NationalValue Value)[] factors) =>
            string.Concat(factors.Where(each => code.National.Has(each.Value))
            .Select(each => $"; {each.Symbol} = {Quantity.Given(code.National[each.Value])}"));
        void Value(string key, double value, string meaning, string symbol, string formula, Clause clause) =>
            sheet.Derived(value, "MPa", meaning, symbol + (isGiven(key) ? ", as given" : formula), isGiven(key)
                ? default : clause);

        if (material.Grade is ConcreteGrade concrete)
        {
            string formula = code.Materials is Sia262Materials ? " = η_{fc} η_{t} f_{ck} / γ_{c}"
                : code.National.Has(En1992Of2023Materials.KTc) ? " = η_{cc} k_{tc} f_{ck} / γ_{c}"
                : code.National.Has(En1992Parameters.AlphaCc) ? " = α_{cc} f_{ck} / γ_{c}" : " = f_{ck} / γ_{c}";
            formula += Factors(("α_{cc}", En1992Parameters.AlphaCc), ("k_{tc}", En1992Of2023Materials.KTc),
                ("η_{t}", Sia262Materials.EtaT),
                ("γ_{c}", En1992Parameters.GammaC), ("γ_{c}", Sia262Materials.GammaC));
            sheet.Derived(concrete.Fck, "MPa", "Characteristic strength", "f_{ck}", "Table 3.1");
            Value("fcd", concrete.Fcd, "Design strength", "f_{cd}", formula, new("3.1.6 (1)", "5.1.6 (1)", "2.3.2", "2.4.1.2"));
            Value("E", concrete.E, "Modulus", "E_{cm}", "", new("Table 3.1", "5.1.4", "3.1.2"));
        }
        else if (material.Grade is RebarGrade rebar)
        {
            string formula =
                " = f_{yk} / γ_{s}" + Factors(("γ_{s}", En1992Parameters.GammaS), ("γ_{s}", Sia262Materials.GammaS));
            sheet.Derived(rebar.Fyk, "MPa", "Characteristic strength", "f_{yk}");
            Value("fyd", rebar.Fyd, "Design strength", code.Materials is Sia262Materials or En1994Materials
                ? "f_{sd}" : "f_{yd}", formula, new("3.2.7 (2)", "5.2.4", "4.2.2", "2.4.1.2"));
            Value("E", rebar.E, "Modulus", "E_{s}", "", "3.2.7 (4)");
        }
        else if (material.Grade is SteelGrade steel)
        {
            string formula = " = f_{y} / γ_{M0}" + Factors(("γ_{M0}", En1994Materials.GammaM0));
            sheet.Derived(steel.Fy, "MPa", "Yield strength", "f_{y}");
            Value("fyd", steel.Fyd, "Design strength", "f_{yd}", formula, new(En1994: "2.4.1.2"));
            Value("E", steel.E, "Modulus", "E_{a}", "", default);
        }
    }

    /// <summary>In total strains, so with creep and free strain.</summary>
    private static void StrainLimits(Calculation sheet, Zone zone)
    {
        bool own = sheet.Case.Job.Analysis.Find("limits") is not null || sheet.Case.Method == "general"
            || zone.Material.Grade is null;
        Clause clause = own ? default : new Clause("6.1 (3)");
        sheet.Derived(1e3 * zone.Bounds.Lowest, "‰", "Strain limit in compression",
            sheet.Case.Method == "general" && zone.Material.Role == MaterialRole.Concrete
                ? "With creep and shrinkage"
                : "", clause);
        sheet.Derived(1e3 * zone.Bounds.Pivot, "‰", "Limit in centric compression", "", own ? default : new Clause("6.1 (6)"));
        sheet.Derived(1e3 * zone.Bounds.Highest, "‰", "Strain limit in tension", "", clause);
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
            SiaCurve it => Values("sia262", ("fc", it.Fc), ("Ecd", it.Ecd), ("eps_cu", it.EpsCu)),
            ElasticPlastic it => Values("elastic-plastic", ("fy", it.Fy), ("E", it.E), ("ft", it.Ft), ("eps_u", it.EpsU)),
            _ => Values(
                WordStart().Replace(law.GetType().Name, "-").ToLowerInvariant(), ("strength", law.Strength.Compression),
                ("first slope", law.Modulus)),
        };
    }

    [GeneratedRegex("(?<=[a-z])(?=[A-Z])")]
    private static partial Regex WordStart();
}
