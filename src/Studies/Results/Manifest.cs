using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using GpuSections.Contracts.Results;
using GpuSections.Studies.Results.Parts;

namespace GpuSections.Studies.Results;

internal sealed record StoredTable(string Name, IReadOnlyList<StoredColumn> Columns);

/// <summary>What <c>manifest.json</c> says about a result set.</summary>
internal sealed record Manifest(
    string JobFile, string JobText, string InputHash, ChunkPlan Chunks, IReadOnlyList<StoredTable> Tables)
{
    public const string FileName = "manifest.json";
    public const int Format = 1;

    private static readonly string[] TypeNames = ["double", "bigint", "boolean", "varchar"];

    public static string CurrentProduct { get; } = typeof(Manifest).Assembly.GetName().Version!.ToString(3);

    public string Product { get; init; } = CurrentProduct;

    /// <summary>The design code with every national value as used; null without a code. It is written, never read.</summary>
    public JsonObject? Code { get; init; }

    /// <summary>Every back end that has worked on it.</summary>
    public IReadOnlyList<string> Backends { get; init; } = [];

    public string Precision { get; init; } = "double";

    /// <summary>Of the job, and at least of every chunk that is stored. Version 0.1.0 kept none.</summary>
    public IReadOnlyList<string> Warnings { get; init; } = [];

    /// <summary>Of the file that the job names under <c>national</c>, so that a report does not need it.</summary>
    public string? NationalText { get; init; }

    public StoredDrawings Drawings { get; init; } = StoredDrawings.None;

    /// <summary>The name of a column's type, in the manifest and in SQL.</summary>
    public static string TypeName(ColumnType type) => TypeNames[(int)type];

    public static Manifest Read(string folder) =>
        Parse(File.ReadAllText(Path.Combine(folder, FileName)), Path.Combine(folder, FileName));

    public static Manifest Parse(string text, string path)
    {
        try
        {
            JsonNode root = JsonNode.Parse(text) ?? throw new JsonException("It is empty.");
            if ((int)Entry(root, "format_version") is not Format and var format)
            {
                throw new InputException(
                    $"{path}: the result set has format {format}, and this version reads format {Format}. Update gpusections.");
            }

            JsonNode job = Entry(root, "job"), chunks = Entry(root, "chunks");
            var plan = new ChunkPlan(
                (long)Entry(chunks, "variants"), (int)Entry(chunks, "loads"),
                Math.Max(1, (long)Entry(chunks, "variants_per_chunk")), Math.Max(1, (int)Entry(chunks, "loads_per_chunk")));
            StoredTable[] tables = [.. Entry(root, "tables").AsObject().Select(table => ReadTable(table.Key, table.Value))];
            return new Manifest(
                (string)Entry(job, "file")!, (string)Entry(job, "text")!, (string)Entry(root, "input_hash")!, plan, tables)
            {
                Product = (string)Entry(root, "product_version")!,
                Backends = [.. Entry(root, "backends").AsArray().Select(name => (string)name!)],
                Precision = (string?)root["precision"] ?? "double",
                Warnings = [.. root["warnings"]?.AsArray().Select(text => (string?)text).OfType<string>() ?? []],
                NationalText = (string?)job["national"],
                Drawings = StoredDrawings.Parse(root["drawings"]),
            };
        }
        catch (Exception error) when (error is JsonException or InvalidOperationException or FormatException or ArgumentException)
        {
            throw new InputException($"{path}: this is not the manifest of a result set. {error.Message}");
        }
    }

    public void Write(Stream stream, int chunksDone)
    {
        using var json =
            new Utf8JsonWriter(stream, new() { Indented = true, Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping });
        new JsonObject
        {
            ["format_version"] = Format,
            ["product_version"] = Product,
            ["job"] = new JsonObject { ["file"] = JobFile, ["text"] = JobText, ["national"] = NationalText },
            ["input_hash"] = InputHash,
            ["warnings"] = new JsonArray([.. Warnings.Select(text => (JsonNode)text)]),
            ["code"] = Code?.DeepClone(),
            ["backends"] = new JsonArray([.. Backends.Select(name => (JsonNode)name)]),
            ["precision"] = Precision,
            ["chunks"] = new JsonObject
            {
                ["variants"] = Chunks.Variants,
                ["loads"] = Chunks.Loads,
                ["variants_per_chunk"] = Chunks.VariantsPerChunk,
                ["loads_per_chunk"] = Chunks.LoadsPerChunk,
            },
            ["progress"] =
                new JsonObject { ["chunks"] = Chunks.Count, ["done"] = chunksDone, ["complete"] = chunksDone == Chunks.Count },
            ["tables"] = new JsonObject(Tables.Select(table => KeyValuePair.Create(table.Name, (JsonNode?)new JsonObject(
                table.Columns.Select(column => KeyValuePair.Create(column.Name, (JsonNode?)TypeName(column.Type))))))),
            ["drawings"] = Drawings.ToJson(),
        }.WriteTo(json);
    }

    /// <summary>True if parts written under either manifest fit together.</summary>
    public bool HasSameParts(Manifest other) =>
        Product == other.Product && Chunks == other.Chunks && Tables.Count == other.Tables.Count
        && Tables.Zip(other.Tables, (a, b) => a.Name == b.Name && a.Columns.SequenceEqual(b.Columns)).All(same => same);

    private static JsonNode Entry(JsonNode node, string key) => node[key] ?? throw new JsonException($"It has no '{key}'.");

    private static StoredTable ReadTable(string name, JsonNode? columns) =>
        columns is JsonObject types && name.All(c => char.IsAsciiLetterOrDigit(c) || c is '_' or '-')
            ? new StoredTable(name, [.. types.Select(column => new StoredColumn(column.Key, ReadType((string?)column.Value)))])
            : throw new JsonException($"'{name}' is not a table.");

    private static ColumnType ReadType(string? name) =>
        Array.IndexOf(TypeNames, name) is >= 0 and var type
            ? (ColumnType)type
            : throw new JsonException($"'{name}' is not a type.");
}
