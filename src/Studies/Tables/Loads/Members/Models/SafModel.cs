namespace GpuSections.Studies.Tables.Loads.Members.Models;

/// <summary>The members of a workbook in the Structural Analysis Format.</summary>
internal sealed class SafModel(ModelSheets sheets)
{
    private readonly Dictionary<string, ModelRow> _nodes = sheets.Rows(["STRUCTURALPOINTCONNECTION"], "NAME");
    private readonly Dictionary<string, ModelRow> _sections = sheets.Rows(["STRUCTURALCROSSSECTION"], "NAME");
    private readonly Dictionary<string, ModelRow> _materials = sheets.Rows(["STRUCTURALMATERIAL"], "NAME");

    /// <summary>Such as <c>Z vertical</c> or <c>minus Y vertical</c>.</summary>
    private readonly string _vertical = Setting(sheets, "GLOBALCOORDINATESYSTEM") ?? "ZVERTICAL";

    /// <summary>
    /// The specification draws its shapes for ZYX. Where y comes first, it does not say along which axis H lies.
    /// </summary>
    private readonly bool _heightIsAlongZ =
        Setting(sheets, "LCSOFCROSSSECTION")?.Replace("MINUS", "", StringComparison.Ordinal) is null or ['Z', ..];

    public ModelledMember[] Read() => Storeys.Assign(
        [.. sheets.Rows(["STRUCTURALCURVEMEMBER"], "NAME").Select(each => Member(each.Key, each.Value))],
        [.. sheets.Rows(["STRUCTURALSTOREY"], "NAME")
            .Select(each => (each.Key, each.Value.Millimetres("HEIGHTLEVEL")))]);

    /// <summary>The sheet Model holds a setting in each row.</summary>
    private static string? Setting(ModelSheets sheets, string word) =>
        sheets.Titled("MODEL").SelectMany(sheet => sheet.Top)
        .Where(row => TableColumn.Simplify(row[0].ToString()) == word && !row[1].IsEmpty)
        .Select(row => TableColumn.Simplify(row[1].ToString())).FirstOrDefault();

    private ModelledMember Member(string name, ModelRow row)
    {
        string[] along = row.Text("NODES")?.Split(';', StringSplitOptions.TrimEntries) ?? [];
        return new ModelledMember(name) { Length = row.Millimetres("LENGTH"), Section = Section(row) }
            .Between(
                At(row.Text("BEGINNODE") ?? along.FirstOrDefault()), At(row.Text("ENDNODE") ?? along.LastOrDefault()));
    }

    private Joint? At(string? name)
    {
        if (!_nodes.TryGetValue(name ?? "", out ModelRow? node))
        {
            return null;
        }

        double Along(char axis) => node.Millimetres($"COORDINATE{axis}", $"{axis}");
        double sign = _vertical.StartsWith("MINUS", StringComparison.Ordinal) ? -1 : 1;
        return _vertical.Contains('X', StringComparison.Ordinal) ? new Joint(Along('Y'), Along('Z'), sign * Along('X'))
            : _vertical.Contains('Y', StringComparison.Ordinal) ? new Joint(Along('Z'), Along('X'), sign * Along('Y'))
            : new Joint(Along('X'), Along('Y'), sign * Along('Z'));
    }

    /// <summary>A member with an arbitrary definition changes its section along its length.</summary>
    private ModelledSection? Section(ModelRow member)
    {
        if (member.Text("CROSSSECTION") is not { } name)
        {
            return null;
        }

        ModelRow? row = _sections.GetValueOrDefault(name);
        string? material = row?.Text("MATERIAL");
        var section =
            new ModelledSection(name, _materials.GetValueOrDefault(material ?? "")?.Text("QUALITY") ?? material);
        string? shape = member.Text("ARBITRARYDEFINITION") is null ? row?.Text("SHAPE")?.ToUpperInvariant() : null;
        double[] sizes = shape is "RECTANGLE" or "CIRCLE" ? row!.Table.ListOfMillimetres(row.Cells, "PARAMETERS") : [];
        return (shape, sizes) switch
        {
            ("RECTANGLE", [var h, var b]) when _heightIsAlongZ || h == b => section with { B = b, H = h },
            ("CIRCLE", [var d]) => section with { D = d },
            _ => section,
        };
    }
}
