namespace GpuSections.Studies.Tables.Loads.Members.Models;

/// <summary>The frames, piers and spandrels of an ETABS workbook. Each is named by its storey and label.</summary>
internal sealed class EtabsModel(ModelSheets sheets)
{
    private static readonly string[] Labels = ["LABEL", "COLUMNBAY", "BEAMBAY", "BRACEBAY", "PIER", "SPANDREL"];

    private readonly Dictionary<string, ModelRow> _points = sheets.Rows(["POINTOBJECTCONNECTIVITY"], "UNIQUENAME");

    /// <summary>
    /// A frame, a pier and a spandrel may have the same label. It then means the one whose forces the workbook holds.
    /// </summary>
    public ModelledMember[] Read()
    {
        (IEnumerable<ModelledMember> Members, bool HasForces)[] kinds =
        [
            (Frames(), sheets.Titled("ELEMENTFORCESCOLUMNS", "ELEMENTFORCESBEAMS", "ELEMENTFORCESBRACES").Any()),
            (Piers(), sheets.Titled("PIERFORCES").Any()),
            (Spandrels(), sheets.Titled("SPANDRELFORCES").Any()),
        ];
        return
        [
            .. kinds.SelectMany(kind => kind.Members, (kind, member) => (Member: member, kind.HasForces))
                .GroupBy(each => each.Member.Name)
                .Select(alike => alike.Where(each => each.HasForces || alike.Count() == 1).ToArray() is [var only]
                    ? only.Member
                    : new ModelledMember(alike.Key) { Storey = alike.First().Member.Storey }),
        ];
    }

    private static string? NameOf(ModelRow row) =>
        (row.Text("STORY"), row.Text(Labels)) is ({ } storey, { } label) ? $"{storey}/{label}" : null;

    /// <summary>A label stands for one place in plan, on every storey.</summary>
    private static ModelledMember Member(string name, ModelRow row) =>
        new(name) { Storey = row.Text("STORY"), Stack = row.Text(Labels) };

    /// <summary>A wall that tapers has no single size.</summary>
    private static ModelledSection Wall(ModelRow row, string depth, string first, string second)
    {
        double Size(string word) =>
            row.Millimetres(word + first) is var size && size == row.Millimetres(word + second) ? size : double.NaN;
        return new ModelledSection(null, row.Text("MATERIAL")) { B = Size("THICKNESS"), H = Size(depth) };
    }

    private IEnumerable<ModelledMember> Frames()
    {
        Dictionary<string, ModelRow> assigned =
            sheets.Rows(["FRAMEASSIGNSSECTPROP", "FRAMEASSIGNMENTSSECTIONPROPERTIES"], NameOf);
        Dictionary<string, ModelRow> summary = sheets.Rows(["FRAMEASSIGNSSUMMARY", "FRAMEASSIGNMENTSSUMMARY"], NameOf);
        Dictionary<string, ModelRow> connected =
            sheets.Rows(["COLUMNOBJECTCONNECTIVITY", "BEAMOBJECTCONNECTIVITY", "BRACEOBJECTCONNECTIVITY"], NameOf);
        Dictionary<string, ModelRow> overwrites = sheets.Rows(["FRAMEASSIGNMENTSMATERIALOVERWRITES"], NameOf);
        Dictionary<string, ModelledSection> sections = Sections();
        Dictionary<string, (double Level, double Height)> storeys = StoreyLevels();
        ILookup<string, ModelRow> frames =
            connected.Concat(summary).Concat(assigned).ToLookup(each => each.Key, each => each.Value);
        foreach (IGrouping<string, ModelRow> rows in frames)
        {
            string? Text(params string[] words) =>
                rows.Select(row => row.Text(words)).FirstOrDefault(text => text is not null);
            ModelledMember member = Member(rows.Key, rows.First()) with
            {
                Length = rows.Select(row => row.Millimetres("LENGTH")).Aggregate(double.MaxNumber),
                Section = Text("SECTIONPROPERTY", "ANALYSISSECTION") is { } section
                    ? sections.GetValueOrDefault(section, new ModelledSection(section))
                    : null,
            };
            if (member.Section is { } own && overwrites.GetValueOrDefault(rows.Key)?.Text("MATERIAL") is { } material)
            {
                member = member with { Section = own with { Material = material } };
            }

            member = member.Between(Point(Text("UNIQUEPTI")), Point(Text("UNIQUEPTJ")));
            if (member.Ends is null && storeys.TryGetValue(member.Storey!, out (double Level, double Height) storey))
            {
                // ETABS labels its columns C1, C2 and so on. Without a length of its own, one is as high as its storey.
                bool spansStorey = double.IsNaN(member.Length) && member.Stack is ['C', ..];
                member = member with { Level = storey.Level, Length = spansStorey ? storey.Height : member.Length };
            }

            yield return member;
        }
    }

    /// <summary>A pier's width lies along its local axis 2, as the depth of a frame does.</summary>
    private IEnumerable<ModelledMember> Piers() =>
        sheets.Rows(["PIERSECTIONPROPERTIES"], NameOf).Select(pier => Member(pier.Key, pier.Value) with
        {
            Level = pier.Value.Millimetres("CGTOPZ"),
            Length = pier.Value.Millimetres("CGTOPZ") - pier.Value.Millimetres("CGBOTTOMZ"),
            Section = Wall(pier.Value, "WIDTH", "BOTTOM", "TOP"),
        });

    private IEnumerable<ModelledMember> Spandrels() =>
        sheets.Rows(["SPANDRELSECTIONPROPERTIES"], NameOf).Select(spandrel => Member(spandrel.Key, spandrel.Value) with
        {
            Length = spandrel.Value.Millimetres("LENGTH"),
            Section = Wall(spandrel.Value, "DEPTH", "LEFT", "RIGHT"),
        });

    private Dictionary<string, ModelledSection> Sections()
    {
        const string Long = "FRAMESECTIONPROPERTYDEFINITIONSCONCRETE";
        string[] titles = ["FRAMESECDEFCONCRECT", $"{Long}RECTANGULAR", "FRAMESECDEFCONCCIRCLE", $"{Long}CIRCLE"];
        return sheets.Rows(titles, "NAME").ToDictionary(each => each.Key, each =>
            new ModelledSection(each.Key, each.Value.Text("MATERIAL"))
            {
                B = each.Value.Millimetres("WIDTH"),
                H = each.Value.Millimetres("DEPTH"),
                D = each.Value.Millimetres("DIAMETER"),
            });
    }

    /// <summary>
    /// A storey lies at its highest point. Their definitions, listed from the top, count from the base.
    /// </summary>
    private Dictionary<string, (double Level, double Height)> StoreyLevels()
    {
        Dictionary<string, (double Level, double Height)> storeys = [];
        double below = double.NaN;
        foreach ((string name, double level) in _points.Values.GroupBy(point => point.Text("STORY") ?? "")
            .Select(points => (points.Key, Level: points.Max(point => point.Millimetres("Z"))))
            .OrderBy(each => each.Level))
        {
            storeys[name] =
                (level, level > below ? Math.Round(level - below, ModelTable.Decimals) : double.NaN);
            below = level;
        }

        double aboveBase = 0;
        foreach ((string name, ModelRow row) in sheets.Rows(["STORYDEFINITIONS"], "NAME")
            .OrderByDescending(each => each.Value.Cells.Line))
        {
            double height = row.Millimetres("HEIGHT");
            aboveBase += height;
            double byPoints = storeys.GetValueOrDefault(name, (Level: double.NaN, Height: height)).Level;
            storeys[name] = (_points.Count == 0 ? aboveBase : byPoints, height);
        }

        return storeys;
    }

    private Joint? Point(string? name) => name is not null && _points.TryGetValue(name, out ModelRow? point)
        ? new Joint(point.Millimetres("X"), point.Millimetres("Y"), point.Millimetres("Z"))
        : null;
}
