using GpuSections.Structures.Analyses.Columns;
using GpuSections.Studies.Reports.Cases;
using GpuSections.Studies.Reports.Figures;
using GpuSections.Studies.Reports.Pages;
using GpuSections.Studies.Reports.Rows;

namespace GpuSections.Studies.Reports.Sheets;

/// <summary>The calculation sheet of one case: inputs, steps, pictures and verdict.</summary>
internal static class CalculationSheet
{
    private const int MostLoads = 30, MostRelated = 60, MostColumns = 8;

    // A kind without steps of its own lists its results by name.
    private static readonly Dictionary<string, Action<Calculation>> Kinds = new()
    {
        ["resistance"] = SectionSteps.Resistance,
        ["moment-curvature"] = SectionSteps.MomentCurvature,
        ["service"] = SectionSteps.Service,
        ["column"] = ColumnSteps.Write,
    };

    private static readonly Dictionary<string, Action<Calculation>> Designs = new()
    {
        ["required-steel"] = DesignSteps.RequiredSteel,
        ["optimise"] = DesignSteps.Optimise,
    };

    private static readonly string[] Drawn = ["curves", "kerns", "pareto"];

    private static readonly string[] LoadColumns =
    [
        "member", "load", "N_kN", "My_kNm", "Mz_kNm", "My_Ed_kNm", "Mz_Ed_kNm", "load_factor", "wk_mm", "utilisation", "passes",
        "status",
    ];

    public static Html Of(Case shown, IEnumerable<Diagram> diagrams)
    {
        var sheet = new Calculation(shown);
        InputSteps.Basis(sheet);
        InputSteps.Materials(sheet);
        InputSteps.Geometry(sheet);
        Designs.GetValueOrDefault(shown.Given.Job.Kind)?.Invoke(sheet);
        InputSteps.Load(sheet);
        Kinds.GetValueOrDefault(shown.Job.Kind)?.Invoke(sheet);
        SectionSteps.State(sheet);
        sheet.Part(Kinds.ContainsKey(shown.Job.Kind) ? "Further results" : "Results");
        sheet.Skip("utilisation", "governing_check");
        sheet.Skip(shown.Frame is null ? [] : ["length", .. MemberColumns.Names]);
        sheet.Remaining();
        Related(sheet);

        sheet.Part("Diagrams");
        Html[] figures =
            [.. diagrams.Select(diagram => Html.Of($"<figure>{InlineSvg.Of(DiagramPicture.Draw(diagram))}</figure>"))];
        sheet.Add(figures.Length > 0 ? Html.Of($"<div class=beside>{figures}</div>") : Html.None);
        OtherLoads(sheet);
        Verdict(sheet);
        return Html.Of($"""
            <article class=sheet><header><div><h1>Calculation sheet</h1><p>{shown.Job.Manifest.JobFile}: {shown.Title}</div>
            {Badge(shown.Row)}</header>{Caveats.ToHtml(shown.Job.Manifest)}{sheet.ToHtml()}{Footer(shown.Job)}</article>
            """);
    }

    private static Html Badge(ResultRow row)
    {
        string verdict = row.Status != "ok" ? row.Status : row.Table.Verdict is null ? "" : row.Fails ? "fails" : "passes";
        verdict = row.Status == "ok" && row.Table.Verdict?.Name == "within_limits" ? row.Fails
            ? "beyond the limits" : "within the limits" : verdict;
        string used = double.IsNaN(row["utilisation"]) ? "" : $", utilisation {Quantity.Utilisation(row["utilisation"])}";
        return verdict == ""
            ? Html.None
            : Html.Of($"<p class=\"verdict {(row.Fails ? "fails" : "passes")}\">{verdict}{used}</p>");
    }

    private static void Related(Calculation sheet)
    {
        foreach ((string name, ResultRow[] rows) in sheet.Case.Related.Where(each =>
            !Drawn.Contains(each.Key) && each.Value.Length > 0))
        {
            sheet.Part($"Table {name}");

            // A table that is too wide for the paper is cut into several, each with the first column.
            string[] names = [.. rows[0].Table.Results.Select(column => column.Name).Except(["member"])];
            IEnumerable<Html> tables = names.Skip(1).Chunk(names.Length > MostColumns ? MostColumns - 2 : MostColumns)
                .Select(part => RowTable.Of([.. rows.Take(MostRelated)], [names[0], .. part, "reason"]));
            sheet.Add(Html.Of($"<div data-figure=table>{tables}</div>"));
            sheet.Say(rows.Length > MostRelated ? $"These are the first {MostRelated} of {rows.Length:N0} rows." : "");
        }
    }

    private static void OtherLoads(Calculation sheet)
    {
        (IReadOnlyList<ResultRow> rows, long count) = sheet.Case.Loads;
        if (count > 1)
        {
            ResultRow[] worst = [.. rows.OrderByDescending(row => row.Severity).Take(MostLoads)];
            sheet.Part(sheet.Case.Row.Member is null || sheet.Case.Job.SharesSection
                ? "Loads of this variant" : "Loads of this member");
            sheet.Add(RowTable.Of(worst, LoadColumns));
            sheet.Say(worst.Length < count ? $"These are the worst {worst.Length} of {count:N0} loads." : "");
        }
    }

    private static void Verdict(Calculation sheet)
    {
        (Case shown, ResultRow row) = (sheet.Case, sheet.Case.Row);
        sheet.Part("Verdict");
        int others = shown.Loads.Rows.Count(other => other.Fails && other.Id != row.Id);
        string?[] remarks =
        [
            row.Status == "ok" ? row.Reason : $"This row is {row.Status}. {row.Reason}",
            !row.Fails && others > 0 ? "This load passes, but other loads do not: see the table above." : null, .. shown.Notes,
        ];
        Array.ForEach([.. remarks.OfType<string>()], remark => sheet.Add(Html.Of($"<p class=remark>{remark}</p>")));
        sheet.Stored("governing_check", "Governing check");
        OnRay(sheet);
        sheet.Stored("utilisation", "Utilisation", (shown.Job.Kind, shown.Method) switch
        {
            ("resistance", _) when shown.Flat is { NeedsLoad: true } =>
                "On the ray from zero, the greater of load over resistance and least load over load; at most 1",
            ("resistance", _) => "The load over the resistance on its ray from zero, at most 1",
            ("column", "general") => "The required load factor over α_{ult}, or the section check if worse; at most 1",
            ("column", _) => "The worst check; for the section, the design forces over the resistance on their ray. At most 1",
            _ => "At most 1",
        });
        sheet.Stored("passes", "Passes");
    }

    /// <summary>The division that gives the utilisation, which a reader would otherwise take for MEd / MRd.</summary>
    private static void OnRay(Calculation sheet)
    {
        Case shown = sheet.Case;
        if (shown is not { Job.Kind: "resistance" or "column", State.Forces: var limit }
            || shown.Demand(shown.Row) is not { } load)
        {
            return;
        }

        (string symbol, string unit, double acting, double resisting) = new[]
        {
            ("N_{", "kN", load.N, limit.N), ("M_{y,", "kNm", load.My, limit.My), ("M_{z,", "kNm", load.Mz, limit.Mz),
        }.MaxBy(force => Math.Abs(force.Item3));
        bool Gives(double ratio) => Math.Abs(ratio / shown.Row["utilisation"] - 1) < 3e-3;
        if (Gives(acting / resisting))
        {
            sheet.Derived(acting, unit, "Design value", $"{symbol}Ed}}");
            sheet.Derived(resisting, unit, "Resistance on the ray", $"{symbol}R}}, the sum under the strains above");
        }
        else if (shown.Flat is { NeedsLoad: true } && Gives(resisting / acting))
        {
            sheet.Derived(acting, unit, "Design value", $"{symbol}Ed}}");
            sheet.Derived(resisting, unit, "Least load on the ray", $"{symbol}min}}, the sum under the strains above");
        }
    }

    private static Html Footer(StoredJob job) => Html.Of($"""
        <footer><div class=signatures><span>Prepared by, date</span><span>Checked by, date</span></div>
        <p>{(job.Code is null ? "Laws are used as given, with no safety factor."
            : $"Clauses are those of {job.Code.Name}; their numbers come from secondary sources.")}
        Computed by GpuSections {job.Manifest.Product} from input {string.Concat(job.Manifest.InputHash.Take(23))}.
        </footer>
        """);
}
