using System.Text.RegularExpressions;

namespace GpuSections.Studies.Tables.Loads.Members.Models;

/// <summary>The members of an RFEM or RSTAB workbook in English.</summary>
internal static partial class RfemModel
{
    private static readonly string[] Start =
        ["SECTIONSTARTI", "SECTIONNOSTARTI", "CROSSSECTIONNOSTART", "CROSSSECTIONSTART"];
    private static readonly string[] End = ["SECTIONENDJ", "SECTIONNOENDJ", "CROSSSECTIONNOEND", "CROSSSECTIONEND"];
    private static readonly string[] Within = ["SECTIONINTERNALK", "SECTIONNOINTERNALK", "INTERNALK"];

    public static ModelledMember[] Read(ModelSheets sheets)
    {
        // A user's own sheet may be called Members too, but has neither lines nor sections by number.
        Dictionary<string, ModelRow> members =
            sheets.Rows(["MEMBERS"], row => row.Text(["LINENO", .. Start]) is null ? null : row.Text("MEMBERNO"));
        if (members.Count == 0)
        {
            return [];
        }

        Dictionary<string, ModelRow> lines = sheets.Rows(["LINES"], "LINENO");
        Dictionary<string, ModelRow> sections =
            sheets.Rows(["SECTIONS", "CROSSSECTIONS"], "SECTIONNO", "CROSSSECTIONNO");
        Dictionary<string, Joint> nodes = Nodes(sheets);
        Joint? At(string? number) => nodes.TryGetValue(number ?? "", out Joint node) ? node : null;
        ModelledMember Member(string name, ModelRow row)
        {
            string[] along = Numbers(lines.GetValueOrDefault(row.Text("LINENO") ?? "")?.Text("NODESNO", "NODES"));
            (string? first, string? last) =
                along is [] ? (row.Text("NODENOSTART"), row.Text("NODENOEND")) : (along[0], along[^1]);
            var member = new ModelledMember(name)
            {
                Length = row.Millimetres("LENGTHL", "LENGTH"),
                Section = Section(row, sections),
            };
            return member.Between(At(first), At(last));
        }

        return Storeys.Assign([.. members.Select(each => Member(each.Key, each.Value))], []);
    }

    /// <summary>
    /// Z points downwards unless the user has changed that, and no table says so. A building stands above its origin.
    /// </summary>
    private static Dictionary<string, Joint> Nodes(ModelSheets sheets)
    {
        static Joint Place(ModelRow node) => new(
            node.Millimetres("X", "COORDINATEX"),
            node.Millimetres("Y", "COORDINATEY"),
            node.Millimetres("Z", "COORDINATEZ"));
        var nodes = sheets.Rows(["NODES"], "NODENO").ToDictionary(each => each.Key, each => Place(each.Value));
        bool pointsUp = nodes.Values.Select(node => node.Up).Aggregate(0.0, double.MaxMagnitudeNumber) > 0;
        return pointsUp ? nodes : nodes.ToDictionary(each => each.Key, each => each.Value with { Up = -each.Value.Up });
    }

    /// <summary>A member that tapers has no single size.</summary>
    private static ModelledSection? Section(ModelRow member, Dictionary<string, ModelRow> sections)
    {
        if (Numbers(member.Text(Start)) is not [var number, ..] || !sections.TryGetValue(number, out ModelRow? row))
        {
            return null;
        }

        string name = row.Text("SECTIONNAME", "NAME", "CROSSSECTIONDESCRIPTION", "DESCRIPTION") ?? number;
        var section =
            new ModelledSection(name, Material().Match(row.Text("MATERIAL", "MATERIALNO") ?? "").Groups[1].Value);
        double Size(string word, string symbol) => row.Millimetres(word + symbol, word);
        bool Differs(string[] words) => Numbers(member.Text(words)) is [var other, ..] && other != number;
        return Differs(End) || Differs(Within) ? section
            : Rectangle().IsMatch(name) ? section with { B = Size("WIDTH", "B"), H = Size("DEPTH", "H") }
            : Circle().IsMatch(name) ? section with { D = Size("DEPTH", "H") }
            : section;
    }

    private static string[] Numbers(string? list) => [.. Number().Matches(list ?? "").Select(match => match.Value)];

    [GeneratedRegex(@"\d+")]
    private static partial Regex Number();

    /// <summary>The name within <c>2 - C20/25 | Isotropic | Linear Elastic</c>.</summary>
    [GeneratedRegex(@"^(?:\d+ - )?([^|]*?)\s*(?:\||$)")]
    private static partial Regex Material();

    [GeneratedRegex(@"^(R_M1|SQ_M1|Rectangle) \d")]
    private static partial Regex Rectangle();

    [GeneratedRegex(@"^(CIRCLE_M1|Circle) \d")]
    private static partial Regex Circle();
}
