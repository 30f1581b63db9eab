using System.Text.RegularExpressions;
using GpuSections.Contracts.Jobs;

namespace GpuSections.Studies.Tables.Loads.Members.Models;

/// <summary>The members of an analysis model, from the tables that its program exports beside the forces.</summary>
internal sealed partial class Model(string program, Place place, Dictionary<string, ModelledMember> members)
{
    /// <summary>A parameter takes it where its name is taken, or would mislead.</summary>
    public const string Prefix = "model_";

    private static readonly string Key = LoadOptions.ModelKey;

    private static readonly (string Program, Func<ModelSheets, ModelledMember[]> Read)[] Programs =
    [
        ("ETABS", sheets => new EtabsModel(sheets).Read()),
        ("SAP2000", SapModel.Read),
        ("RFEM", RfemModel.Read),
        ("SAF", sheets => new SafModel(sheets).Read()),
    ];

    private static readonly (string Name, Func<ModelledMember, string?> Of)[] Texts =
    [
        ("storey", member => member.Storey),
        ("stack", member => member.Stack),
        ("section", member => member.Section?.Name),
        ("shape", member => member.Section?.Shape),
        ("material", member => member.Section?.Material),
        ("grade", member => GradeIn(member.Section?.Material)),
    ];

    private static readonly (string Name, Func<ModelledMember, double?> Of)[] Numbers =
    [
        ("level", member => member.Level),
        ("length", member => member.Length > 0 ? member.Length : null),
        ("b", member => member.Section is { Shape: "rectangle" } section ? section.B : null),
        ("h", member => member.Section is { Shape: "rectangle" } section ? section.H : null),
        ("d", member => member.Section is { Shape: "circle" } section ? section.D : null),
    ];

    public static string[] Sizes { get; } = ["shape", "b", "h", "d"];

    public static string[] OfSection { get; } = [.. Sizes, "section", "material", "grade"];

    public string Program => program;

    /// <summary>Its workbook.</summary>
    public Place Place => place;

    /// <summary>Whether a model may have a parameter of this name.</summary>
    public static bool Offers(string name) => Texts.Select(each => each.Name).Concat(Numbers.Select(each => each.Name))
        .Any(own => name == own || name == Prefix + own);

    /// <summary>
    /// The model that <c>model</c> names, or else that in the workbooks of the loads. Null if none is wanted or found.
    /// </summary>
    /// <param name="loads">What the job says of its loads.</param>
    /// <param name="files">Opens them.</param>
    /// <param name="isAskedFor">Whether a formula reads a parameter that only a model can give.</param>
    /// <param name="helps">Whether the job would use a model, but can do without.</param>
    public static Model? Find(TableOptions loads, TableFiles files, bool isAskedFor, bool helps)
    {
        JobNode? given = loads.Find(Key);
        string? word = (given as JobScalar)?.Text.ToUpperInvariant();
        if (given is not null)
        {
            return word is "FALSE" or "NO" ? null
                : Read(word is "TRUE" or "YES" ? loads : new TableOptions(given, $"{loads.Key}.{Key}"), files)
                    ?? throw loads.Fault(
                        given, Key, "no sheet lists the members of an ETABS, SAP2000, RFEM or SAF model. "
                        + "Export the model's tables of members, sections and nodes to a workbook.");
        }

        try
        {
            return isAskedFor || helps ? Read(loads, files) : null;
        }
        catch (InputException fault) when (!isAskedFor && files.WorkbookSheets(loads).Length > 0)
        {
            files.Warn($"{fault.Message} So the model is not read. 'model: false' leaves it out without this warning.");
            return null;
        }
    }

    /// <summary>Those of which at least one member has a value.</summary>
    public IEnumerable<MemberValues> Columns() => Texts
        .Select(text => MemberValues.OfTexts(text.Name, place, members.Select(each => (each.Key, text.Of(each.Value)))))
        .Concat(Numbers.Select(number =>
            MemberValues.OfNumbers(
                number.Name, place, members.Select(each => (each.Key, number.Of(each.Value) ?? double.NaN)))))
        .OfType<MemberValues>();

    public double? LengthOf(string member) =>
        members.GetValueOrDefault(member) is { Length: > 0 } found ? found.Length : null;

    /// <summary>Warns of members with loads that it lacks, or whose size it lacks if the job reads that.</summary>
    public void WarnOfGaps(string[] loaded, bool readsSizes, Action<string> warn)
    {
        if (Array.FindAll(loaded, member => !members.ContainsKey(member)) is [_, ..] missing)
        {
            warn($"{place}: the model lacks some members of the loads, so it gives them no data. Members: "
                + $"{Listing.Of(missing)}.");
        }

        bool LacksSize(string member) => members.GetValueOrDefault(member) is { Section: null or { Shape: null } };
        if (readsSizes && Array.FindAll(loaded, LacksSize) is [_, ..] shapeless)
        {
            warn($"{place}: the model gives some members no solid rectangle or circle of one size, so their rows are "
                + $"invalid. Check them in a job of their own. Members: {Listing.Of(shapeless)}.");
        }
    }

    private static Model? Read(TableOptions source, TableFiles files)
    {
        var sheets = new ModelSheets(files.WorkbookSheets(source), files.Warn);
        foreach ((string name, Func<ModelSheets, ModelledMember[]> read) in Programs)
        {
            if (read(sheets) is [_, ..] found)
            {
                return new Model(name, new Place(sheets.Book!, 0), found.ToDictionary(member => member.Name));
            }
        }

        return null;
    }

    /// <summary>The class of concrete within a material's name, as in <c>Concrete C30_37</c>.</summary>
    private static string? GradeIn(string? material) =>
        Grade().Match(material ?? "") is { Success: true, Groups: var parts } ? $"C{parts[1]}/{parts[2]}" : null;

    [GeneratedRegex(@"(?<![A-Za-z])C ?(\d{2,3})[/_-](\d{2,3})(?!\d)")]
    private static partial Regex Grade();
}
