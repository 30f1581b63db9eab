using GpuSections.Contracts.Results;
using GpuSections.Structures.Analyses;
using GpuSections.Structures.Analyses.Columns;
using GpuSections.Structures.Analyses.Time;
using GpuSections.Studies.Reports.Cases;
using GpuSections.Studies.Reports.Figures;
using GpuSections.Studies.Reports.Markup;
using GpuSections.Studies.Reports.Rows;

namespace GpuSections.Studies.Reports.Sheets;

/// <summary>The calculation sheet of one case: inputs, steps, pictures and verdict.</summary>
internal static class CalculationSheet
{
    private const int MostLoads = 30, MostRelated = 60, MostColumns = 8;

    /// <summary>The share within which the forces on the ray must give the stored utilisation, to be shown.</summary>
    private const double RayAgreement = 3e-3;

    private const string Unconfirmed = "Run again by itself, this load does not give every stored value, as where "
        + "the row does not hold a line load or the rules have changed. The stored values are shown, without the steps "
        + "that would contradict them.";

    public static Html Of(Case shown, IEnumerable<Diagram> diagrams)
    {
        var sheet = new Calculation(shown);
        InputParts.Basis(sheet);
        InputParts.Materials(sheet);
        InputParts.Geometry(sheet);
        sheet.Parts.AddRange(shown.Choice?.Parts ?? []);
        InputParts.Load(sheet);
        sheet.Parts.AddRange(shown.Rerun?.ConfirmedParts ?? []);
        StatePart.Write(sheet);
        OtherResults(sheet);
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
        string verdict = row switch
        {
            { Status: not "ok" } => row.Status,
            { Table.Verdict: null } => "",
            { Table.JudgesStrains: true } => row.Fails ? "beyond the limits" : "within the limits",
            _ => row.Fails ? "fails" : "passes",
        };
        string used =
            row.Result(Fields.Utilisation) is double value ? $", utilisation {Quantity.Utilisation(value)}" : "";
        return verdict == ""
            ? Html.None
            : Html.Of($"<p class=\"verdict {(row.Fails ? "fails" : "passes")}\">{verdict}{used}</p>");
    }

    private static void OtherResults(Calculation sheet)
    {
        Case shown = sheet.Case;
        sheet.Part(shown.Rerun?.Steps.Parts.Count > 0 ? "Further results" : "Results");
        sheet.Omit(Fields.Member, Fields.Utilisation, Fields.Passes, Fields.GoverningCheck);
        sheet.Omit([.. shown.Choice?.Omitted ?? [], .. shown.Rerun?.Steps.Omitted.Where(shown.Rerun.Agrees) ?? []]);
        if (shown.IsColumn)
        {
            sheet.Omit(MemberColumns.Names.Append("length").Select(name => new Field(name)));
        }

        IEnumerable<Field> own = shown.Rerun?.Analysis.Tables[0].Columns.Select(column => column.Field) ?? [];
        sheet.ShowRemaining([.. own, .. TimeSource.Columns, Fields.PhiEf]);
    }

    private static void Related(Calculation sheet)
    {
        foreach ((string name, ResultRow[] rows) in sheet.Case.Related.Where(each =>
            sheet.Case.Listed.Contains(each.Key) && each.Value.Length > 0))
        {
            sheet.Part($"Table {name}");

            // A table that is too wide for the paper is cut into several, each with the first column.
            string[] names = [.. rows[0].Table.Results.Select(column => column.Name).Except([Fields.Member.Name])];
            IEnumerable<Html> tables = names.Skip(1).Chunk(names.Length > MostColumns ? MostColumns - 2 : MostColumns)
                .Select(part => RowTable.Of([.. rows.Take(MostRelated)], [names[0], .. part, "reason"]));
            sheet.Add(Html.Of($"<div data-figure=table>{tables}</div>"));
            if (rows.Length > MostRelated)
            {
                sheet.Say($"These are the first {MostRelated} of {rows.Length:N0} rows.");
            }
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
            Field[] results =
                [Fields.N, Fields.My, Fields.Mz, .. sheet.Case.Job.Kind.LoadResults, Fields.Utilisation, Fields.Passes];
            sheet.Add(
                RowTable.Of(worst, [Fields.Member.Name, "load", .. results.Select(field => field.Name), "status"]));
            if (worst.Length < count)
            {
                sheet.Say($"These are the worst {worst.Length} of {count:N0} loads.");
            }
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
            !row.Fails && others > 0 ? "This load passes, but other loads do not: see the table above." : null,
            shown.Rerun is { Contradicts: true } ? Unconfirmed : null, .. shown.Notes,
        ];
        Array.ForEach([.. remarks.OfType<string>()], remark => sheet.Add(Html.Of($"<p class=remark>{remark}</p>")));
        sheet.Show(Fields.GoverningCheck);
        OnRay(sheet);
        sheet.Show(Fields.Utilisation, formula: shown.Rerun?.Steps.Utilisation);
        sheet.Show(Fields.Passes);
    }

    /// <summary>The division that gives the utilisation, which a reader would otherwise take for MEd / MRd.</summary>
    private static void OnRay(Calculation sheet)
    {
        Case shown = sheet.Case;
        if (shown is not { IsOnRay: true, State.Forces: var limit }
            || shown.Demand(shown.Row) is not { } load)
        {
            return;
        }

        (string symbol, string unit, double acting, double resisting) = new[]
        {
            ("N_{", "kN", load.N, limit.N), ("M_{y,", "kNm", load.My, limit.My), ("M_{z,", "kNm", load.Mz, limit.Mz),
        }.MaxBy(force => Math.Abs(force.Item3));
        bool Gives(double ratio) => Math.Abs(ratio / shown.Row[Fields.Utilisation] - 1) < RayAgreement;
        if (shown.Flat is { IsReduced: true })
        {
            sheet.Add(acting, unit, "Factored load", $"{symbol}u}}");
            sheet.Add(resisting, unit, "Nominal strength on the ray", $"{symbol}n}}, the sum under the strains above");
            sheet.Add(
                acting / shown.Row[Fields.Utilisation], unit, "Design strength on the ray",
                $"φ {symbol}n}}, within the cap");
        }
        else if (Gives(acting / resisting))
        {
            sheet.Add(acting, unit, "Design value", $"{symbol}Ed}}");
            sheet.Add(resisting, unit, "Resistance on the ray", $"{symbol}R}}, the sum under the strains above");
        }
        else if (shown.Flat is { NeedsLoad: true } && Gives(resisting / acting))
        {
            sheet.Add(acting, unit, "Design value", $"{symbol}Ed}}");
            sheet.Add(resisting, unit, "Least load on the ray", $"{symbol}min}}, the sum under the strains above");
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
