using GpuSections.Structures.Registration;
using GpuSections.Structures.Settings;
using GpuSections.Worker.Starters;

namespace GpuSections.Tests.Worker;

/// <summary>A choice or a flag is read from the words that it offers. Any other key has a reader of its own.</summary>
public sealed class OfferedWordTests
{
    private const string Word = "WORD";

    private const string Job = """
        code: CODE
        materials: {concrete: C30/37, rebar: B500B, steel: {law: elastic, E: 210000}, other: C30/37}
        section: {shape: rectangle, b: 300, h: 300, bars: {diameter: 20, at: [0, 100]}}
        analysis: {kind: resistance, loads: {name: G, N: -100}}
        """;

    private const string Resistance = "resistance, loads: {name: G, N: -100}";

    /// <summary>What to replace in the job, so that a key of this name has the word.</summary>
    private static readonly Dictionary<string, (string Old, string New)> Uses = new()
    {
        ["code"] = ("CODE", Word),
        ["annex"] = ("CODE", "CODE\nannex: WORD"),
        ["grade"] = ("other: C30/37", "other: WORD"),
        ["law"] = ("other: C30/37", "other: {law: WORD}"),
        ["shape"] = ("rectangle", Word),
        ["profile"] = ("rectangle, b: 300, h: 300", "I, profile: WORD"),
        ["fill"] = ("rectangle,", "box, t: 10, fill: WORD,"),
        ["material"] = ("rectangle,", "rectangle, material: WORD,"),
        ["LAYER"] = ("shape: rectangle, b: 300, h: 300", "drawing: a.dxf, layers: {A: WORD}"),
        ["limits"] = ("resistance,", "resistance, limits: WORD,"),
        ["type"] = ("resistance,", "resistance, actions: {G: WORD},"),
        ["combination"] = ("resistance,", "resistance, actions: {G: permanent}, combination: WORD,"),
        ["exposure"] = ("resistance,", "service, exposure: WORD,"),
        ["method"] = ("resistance,", "column, length: 3000, supports: pinned, method: WORD,"),
        ["minimise"] = ("resistance,", "optimise, minimise: WORD,"),
        ["detailing"] = ("resistance,", "optimise, detailing: WORD,"),
        ["diagram"] = (Resistance, "chart, diagram: WORD"),
        ["encoding"] = ("{name: G, N: -100}", "{file: loads.csv, encoding: WORD}"),
        ["model"] = ("{name: G, N: -100}", "{file: loads.csv, model: WORD}"),
    };

    [Fact]
    public void Every_word_that_the_schema_offers_is_known_to_its_reader_under_some_code()
    {
        using var folder = new TempFolder();
        folder.Write("loads.csv", "name,N\nG,-100");
        string[] codes = [.. DesignCodes.Register.All.Select(code => code.Name)];
        codes = [.. codes, $"{codes[0]}\nsituation: accidental"];

        // A job may lack the keys that go with a word. Only a refusal that quotes the word is about the word itself.
        bool Knows(string key, string word, string code)
        {
            (string old, string use) = Uses[key];
            string job = Job.Replace(old, use).Replace("CODE", code).Replace(Word, word);
            job = word == "sia262" && key == "law" ? job.Replace("{law: sia262", "{grade: C30/37, law: sia262") : job;
            Exception fault = Record.Exception(() => Study.Load(folder.Write("job.yaml", job)));
            return fault is null || (fault is InputException && !fault.Message.Contains($"'{word}'"));
        }

        IEnumerable<(string Key, string Word)> offered = JobOutline.Top
            .Concat(AnalysisKinds.All.SelectMany(JobOutline.Of))
            .SelectMany(WithDescendants)
            .Where(key => key is not (FlagKey or { Name: "NAME" }) && !key.GetType().IsGenericType)
            .SelectMany(key => key.Words.Select(word => (key.Name, word)))
            .Distinct();

        Assert.False(Knows("limits", "bogus", codes[0]));
        Assert.DoesNotContain(offered, each => !codes.Any(code => Knows(each.Key, each.Word, code)));
    }

    private static IEnumerable<Key> WithDescendants(Key key) =>
        JobOutline.Within(key).Append(key.Entry).OfType<Key>().SelectMany(WithDescendants).Prepend(key);
}
