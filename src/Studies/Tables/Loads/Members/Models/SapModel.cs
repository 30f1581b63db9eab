namespace GpuSections.Studies.Tables.Loads.Members.Models;

/// <summary>The frames of a SAP2000 workbook.</summary>
internal static class SapModel
{
    public static ModelledMember[] Read(ModelSheets sheets)
    {
        Dictionary<string, ModelRow> frames = sheets.Rows(["CONNECTIVITYFRAME"], "FRAME");
        Dictionary<string, ModelRow> assigned = sheets.Rows(["FRAMESECTIONASSIGNMENTS"], "FRAME");
        Dictionary<string, ModelRow> joints = sheets.Rows(["JOINTCOORDINATES"], "JOINT");
        Dictionary<string, ModelRow> sections =
            sheets.Rows(["FRAMEPROPS01GENERAL", "FRAMESECTIONPROPERTIES01GENERAL"], "SECTIONNAME");
        Joint? At(string? name) => joints.GetValueOrDefault(name ?? "") is { } joint
            ? new Joint(joint.Millimetres("GLOBALX", "XORR", "X"), joint.Millimetres("GLOBALY", "Y"),
                joint.Millimetres("GLOBALZ", "Z"))
            : null;
        ModelledMember Member(string name)
        {
            ModelRow? frame = frames.GetValueOrDefault(name);
            return new ModelledMember(name)
            {
                Length = frame?.Millimetres("LENGTH") ?? double.NaN,
                Section = assigned.TryGetValue(name, out ModelRow? assignment) ? Section(assignment, sections) : null,
            }.Between(At(frame?.Text("JOINTI")), At(frame?.Text("JOINTJ")));
        }

        return Storeys.Assign([.. frames.Keys.Union(assigned.Keys).Select(Member)], []);
    }

    /// <summary>The forces are those of the section that was analysed. Its t3 lies along local axis 2.</summary>
    private static ModelledSection Section(ModelRow assignment, Dictionary<string, ModelRow> sections)
    {
        string? name = assignment.Text("ANALSECT");
        ModelRow? row = sections.GetValueOrDefault(name ?? "");
        string? material = assignment.Text("MATPROP") is { } own and not "Default" ? own : row?.Text("MATERIAL");
        var section = new ModelledSection(name, material);
        return row?.Text("SHAPE")?.ToUpperInvariant() switch
        {
            "RECTANGULAR" => section with { B = row.Millimetres("T2"), H = row.Millimetres("T3") },
            "CIRCLE" => section with { D = row.Millimetres("T3") },
            _ => section,
        };
    }
}
