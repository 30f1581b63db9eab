using System.Globalization;
using System.Text.RegularExpressions;
using GpuSections.Contracts.Jobs;

namespace GpuSections.Studies.Dxf;

/// <summary>A group code with its value, and the line of that value.</summary>
internal readonly record struct DxfTag(GroupCode Code, string Value, int Line);

/// <summary>The group codes that are read, from Autodesk's DXF reference. Meanings differ by entity.</summary>
internal enum GroupCode
{
    Type = 0,
    Name = 2,
    Layer = 8,
    Variable = 9,
    X = 10,
    EndX = 11,
    Y = 20,
    EndY = 21,
    Z = 30,
    EndZ = 31,
    Radius = 40,
    StartWidth = Radius,
    EndWidth = 41,
    ScaleX = EndWidth,
    Bulge = 42,
    ScaleY = Bulge,
    ConstantWidth = 43,
    ColumnSpacing = 44,
    RowSpacing = 45,
    Angle = 50,
    EndAngle = 51,
    Invisible = 60,
    Colour = 62,
    PaperSpace = 67,
    Flags = 70,
    Columns = Flags,
    Rows = 71,
    VertexCount = 90,
    NormalX = 210,
    NormalY = 220,
    NormalZ = 230,
}

/// <summary>An entity, a table entry or the start of a block: the tags from one group code 0 to the next.</summary>
internal sealed partial class DxfEntity(string type, Place place)
{
    public string Type => type;

    public Place Place => place;

    public List<DxfTag> Tags { get; } = [];

    /// <summary>The vertices of a POLYLINE, or the entities of a BLOCK.</summary>
    public List<DxfEntity> Children { get; } = [];

    public string Layer => field ??= Text(GroupCode.Layer) is { Length: > 0 } name ? name : "0";

    public string Name => field ??= Text(GroupCode.Name);

    public double this[GroupCode code, double fallback = 0] => Find(code) is { } tag ? Number(tag) : fallback;

    public bool HasFlag(int bits) => ((int)this[GroupCode.Flags] & bits) != 0;

    public double Require(GroupCode code) => Find(code) is { } tag
        ? Number(tag)
        : throw new InputException(place, "", $"the {type} lacks the group code {(int)code}. The file is damaged.");

    public double Number(DxfTag tag) =>
        double.TryParse(tag.Value, NumberStyles.Float, CultureInfo.InvariantCulture, out double value)
        && double.IsFinite(value)
            ? value
            : throw new InputException(
                place with { Line = tag.Line }, "", $"the {type} has '{DxfFile.Excerpt(tag.Value)}' for a number.");

    private DxfTag? Find(GroupCode code)
    {
        foreach (DxfTag tag in Tags)
        {
            if (tag.Code == code)
            {
                return tag;
            }
        }

        return null;
    }

    /// <summary>Files before AutoCAD 2007 write a letter that their code page lacks as \U+00E4.</summary>
    private string Text(GroupCode code) => Escape().Replace(
        Find(code)?.Value ?? "", match => $"{(char)Convert.ToUInt16(match.Groups[1].Value, 16)}");

    [GeneratedRegex(@"\\U\+([0-9A-Fa-f]{4})")]
    private static partial Regex Escape();
}
