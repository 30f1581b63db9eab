using GpuSections.Studies.Reports.Rows;

namespace GpuSections.Studies.Reports.Sheets;

/// <summary>What a design has chosen. The steps of its check follow.</summary>
internal static class DesignSteps
{
    public static void RequiredSteel(Calculation sheet)
    {
        ResultRow row = sheet.Case.Row;
        sheet.Part("Required steel");
        sheet.Say(
            "The least area, with the bars in their places, that carries every load of the member. The load below governs.");
        sheet.Stored("As_mm2", "Required area", "A_{s}");
        for (int group = 1; row.Table.Result($"As_{group}_mm2") is not null; group++)
        {
            sheet.Stored($"As_{group}_mm2", $"Of that, in bar group {group}");
        }

        string? clause = row.Text("As_clause");
        sheet.Stored("steel_ratio", "Steel ratio", "A_{s} / A_{c}");
        sheet.Stored("As_min_mm2", "The code's least area", "A_{s,min}");
        sheet.Stored("As_max_mm2", "The code's greatest area", "A_{s,max}");
        sheet.Skip("As_clause");
        if (clause is not null)
        {
            sheet.Say($"The code's limits are those of {clause}."
                + (row["As_mm2"] < row["As_min_mm2"] ? " The least area governs over the required one." : "")
                + (row["As_mm2"] > row["As_max_mm2"] ? " The required area is above the greatest, so the member fails." : ""));
        }
    }

    public static void Optimise(Calculation sheet)
    {
        double type = sheet.Case.Row[SheetRow.Type];
        sheet.Part(sheet.Case.Row.Status != "ok" ? "The nearest miss"
            : double.IsFinite(type) ? $"Section type {type}"
            : sheet.Case.Given.Job.Analysis.Find("types") is null ? "The chosen candidate"
            : "The member's own best candidate, which need not be its section type");
        sheet.Say("The steps below check its strength under the governing load. "
            + "For the detailing rules, run this section with 'kind: detailing'.");
        sheet.Stored("bars", "Bars");
        sheet.Stored("links", "Links");
        sheet.Stored("cover_mm", "Cover to the links");
        sheet.Stored("objective", "What was minimised");
        sheet.Stored("steel_kg_per_m", "Steel");
        sheet.Stored("cost_per_m", "Cost per metre");
        sheet.Stored("co2_kg_per_m", "CO₂");
        sheet.Stored("steel_kg", "Steel of the member");
        sheet.Stored("cost", "Cost of the member");
        sheet.Stored("co2_kg", "CO₂ of the member");
        sheet.Skip(SheetRow.Type, "section", "materials", "As_mm2", "length_mm");
    }
}
