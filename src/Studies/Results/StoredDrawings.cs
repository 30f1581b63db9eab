using System.Text.Json;
using System.Text.Json.Nodes;
using GpuSections.Structures.Sections;
using GpuSections.Structures.Sections.Drawings;
using GpuSections.Structures.Sections.Geometry;
using GpuSections.Structures.Settings;

namespace GpuSections.Studies.Results;

/// <summary>The outlines from a job's drawings. A manifest keeps them, so a report needs no DXF file.</summary>
internal sealed class StoredDrawings(IReadOnlyList<DrawnLayer> kept) : IDrawings
{
    public static StoredDrawings None { get; } = new([]);

    public static StoredDrawings Parse(JsonNode? layers) => new([.. layers?.AsArray().Select(ReadLayer) ?? []]);

    public DrawnLayer[] Read(LayerName[] layers, Setting namedAt) => Array.ConvertAll(layers, name =>
        kept.FirstOrDefault(layer => layer.Source == name)
        ?? throw namedAt.JobFault($"the result set does not hold the layer '{name.Name}' of '{name.File}'."));

    public JsonArray ToJson() => [.. kept.Select(layer => new JsonObject
    {
        ["file"] = layer.Source.File,
        ["layer"] = layer.Source.Name,
        ["unit_mm"] = layer.Unit,
        ["unit_from_job"] = layer.Source.StatedUnit is not null,
        ["outlines"] = new JsonArray([.. layer.Outlines.Select(ToJson)]),
    })];

    private static JsonObject ToJson(DrawnOutline outline) => new()
    {
        ["line"] = outline.Line,
        ["width"] = outline.Width,
        ["vertices"] =
            new JsonArray([.. outline.Edges.Select(edge => new JsonArray(edge.From.Y, edge.From.Z, edge.Bulge))]),
    };

    private static DrawnLayer ReadLayer(JsonNode? layer)
    {
        double unit = (double)Entry(layer, "unit_mm");
        double? stated = (bool)Entry(layer, "unit_from_job") ? unit : null;
        var name = new LayerName((string)Entry(layer, "file")!, (string)Entry(layer, "layer")!, stated);
        return new DrawnLayer(name, unit, [.. Items(layer, "outlines").Select(ReadOutline)]);
    }

    private static DrawnOutline ReadOutline(JsonNode? outline)
    {
        (Point At, double Bulge)[] vertices = [.. Items(outline, "vertices").Select(ReadVertex)];
        Arc[] edges =
            [.. vertices.Zip([.. vertices[1..], vertices[0]], (from, to) => new Arc(from.At, to.At, from.Bulge))];
        return new DrawnOutline((int)Entry(outline, "line"), edges, (double)Entry(outline, "width"));
    }

    private static (Point At, double Bulge) ReadVertex(JsonNode? vertex) =>
        vertex is JsonArray and [{ } y, { } z, { } bulge]
            ? (new Point((double)y, (double)z), (double)bulge)
            : throw new JsonException("A vertex of a drawing is not [y, z, bulge].");

    private static JsonArray Items(JsonNode? node, string key) =>
        Entry(node, key) is JsonArray { Count: > 0 } items
            ? items
            : throw new JsonException($"A drawing has no {key}.");

    private static JsonNode Entry(JsonNode? node, string key) =>
        node?[key] ?? throw new JsonException($"A drawing has no '{key}'.");
}
