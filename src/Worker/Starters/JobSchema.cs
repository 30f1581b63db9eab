using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using GpuSections.Structures.Analyses;
using GpuSections.Structures.Registration;
using GpuSections.Structures.Settings;

namespace GpuSections.Worker.Starters;

/// <summary>
/// The JSON Schema of a job. It refuses unknown keys and offers words, but takes any value, since each may be a
/// formula; <c>validate</c> is the judge of those.
/// </summary>
internal sealed class JobSchema
{
    public const string FileName = "gpusections.schema.json";

    private readonly JsonObject _definitions = [];
    private readonly Dictionary<string, string> _namesByContent = [];

    public static string Text()
    {
        var schema = new JobSchema();
        JsonObject job = schema.Map([], JobOutline.Top);
        JsonObject analysis = job["properties"]![AnalysisKinds.Key]!.AsObject();
        analysis["required"] = new JsonArray(AnalysisKind.Key.Name);
        analysis["properties"] =
            new JsonObject { [AnalysisKind.Key] = schema.Value([AnalysisKind.Key.Offering(StarterJobs.Kinds)]) };
        analysis["allOf"] = new JsonArray([.. AnalysisKinds.All.GroupBy(kind => kind.Name).Select(schema.Kind)]);
        job.Insert(0, "$schema", "http://json-schema.org/draft-07/schema#");
        job.Insert(1, "title", "GpuSections job");
        job["definitions"] = schema._definitions;
        return job.ToJsonString(
            new JsonSerializerOptions { WriteIndented = true, Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping });
    }

    private JsonObject Kind(IGrouping<string, AnalysisKind> kind) => new()
    {
        ["if"] = new JsonObject
        {
            ["required"] = new JsonArray(AnalysisKind.Key.Name),
            ["properties"] = new JsonObject { [AnalysisKind.Key] = new JsonObject { ["const"] = kind.Key } },
        },
        ["then"] = Map([], [new(AnalysisKind.Key, kind.First().Summary), .. kind.SelectMany(JobOutline.Of)]),
    };

    private JsonObject Map(JsonObject map, IEnumerable<Key> keys, Key? entry = null)
    {
        map["properties"] = new JsonObject(keys.GroupBy(key => key.Name)
            .Select(alike => KeyValuePair.Create(alike.Key, (JsonNode?)Value([.. alike]))));
        map["additionalProperties"] = entry is null ? false : Value([entry]);
        return map;
    }

    /// <summary>
    /// Takes the meanings of one name. A map is defined once, however often it is used, and also stands for the items
    /// of a list.
    /// </summary>
    private JsonObject Value(Key[] alike)
    {
        var value = new JsonObject { ["description"] = string.Join(' ', alike.Select(key => key.Hint).Distinct()) };
        JsonNode[] words =
        [
            .. alike.SelectMany(key => key.Words).Distinct()
                .Select(word => bool.TryParse(word, out bool flag) ? (JsonNode)flag : word),
        ];
        if (words.Length > 0)
        {
            value["anyOf"] = new JsonArray(new JsonObject { ["enum"] = new JsonArray(words) }, new JsonObject());
        }

        Key[] children = [.. alike.SelectMany(JobOutline.Within)];
        if (children.Length == 0 && alike[0].Entry is null)
        {
            return value;
        }

        string content = Map(value, children, alike[0].Entry).ToJsonString();
        if (!_namesByContent.TryGetValue(content, out string? name))
        {
            name = _namesByContent[content] = $"{alike[0]}-{_definitions.Count}";
            value["items"] = Reference(name);
            _definitions[name] = value;
        }

        return Reference(name);
    }

    private static JsonObject Reference(string name) => new() { ["$ref"] = $"#/definitions/{name}" };
}
