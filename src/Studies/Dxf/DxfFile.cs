using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using GpuSections.Contracts.Jobs;
using GpuSections.Studies.Jobs;

namespace GpuSections.Studies.Dxf;

/// <summary>The unit, layers, blocks and entities of a DXF file in text form, of any version.</summary>
internal sealed partial class DxfFile
{
    private const int LongestExcerpt = 40;

    /// <summary>The header comes first, and is far shorter than this many bytes.</summary>
    private const int HeaderBytes = 1 << 16;

    private const string SaveAsText = "Save it from the CAD program as DXF in text form (ASCII).";

    public DxfFile(string path, byte[] bytes)
    {
        Path = path;
        string section = "";
        List<DxfEntity>? owner = null;
        DxfEntity? polyline = null;
        foreach (DxfEntity entity in Split(Open(bytes)))
        {
            polyline = entity.Type == "VERTEX" ? polyline : null;
            switch (entity.Type)
            {
                case "SECTION":
                    section = entity.Name.ToUpperInvariant();
                    owner = section == "ENTITIES" ? Entities : null;
                    ReadHeader(entity);
                    break;
                case "LAYER" when section == "TABLES":
                    Layers[entity.Name] = entity;
                    break;
                case "BLOCK" when section == "BLOCKS":
                    Blocks[entity.Name] = entity;
                    owner = entity.Children;
                    break;
                case "ENDBLK" when section == "BLOCKS":
                case "ENDSEC":
                    owner = null;
                    break;
                case "SPATIAL_FILTER":
                    ClipsBlocks = true;
                    break;
                case "VERTEX" when polyline is not null:
                    polyline.Children.Add(entity);
                    break;
                case not "SEQEND":
                    owner?.Add(entity);
                    polyline = entity.Type == "POLYLINE" ? entity : null;
                    break;
            }
        }
    }

    public string Path { get; }

    /// <summary>The header's $INSUNITS; 0 where there is none.</summary>
    public int UnitCode { get; private set; }

    /// <summary>Whether any block reference has been clipped with XCLIP.</summary>
    public bool ClipsBlocks { get; }

    public Dictionary<string, DxfEntity> Layers { get; } = new(StringComparer.OrdinalIgnoreCase);

    public Dictionary<string, DxfEntity> Blocks { get; } = new(StringComparer.OrdinalIgnoreCase);

    public List<DxfEntity> Entities { get; } = [];

    /// <summary>The start of a text, fit for a message.</summary>
    public static string Excerpt(string text) =>
        string.Concat(text.Take(LongestExcerpt).Select(letter => char.IsControl(letter) ? '?' : letter));

    public bool IsFrozen(string layer) => Layers.TryGetValue(layer, out DxfEntity? entry) && entry.HasFlag(1);

    public bool IsOff(string layer) => Layers.TryGetValue(layer, out DxfEntity? entry) && entry[GroupCode.Colour] < 0;

    private void ReadHeader(DxfEntity section)
    {
        int units = section.Tags.FindIndex(tag => tag is { Code: GroupCode.Variable, Value: "$INSUNITS" });
        if (units >= 0 && section.Tags.ElementAtOrDefault(units + 1) is { Code: GroupCode.Flags } value)
        {
            UnitCode = (int)section.Number(value);
        }
    }

    /// <summary>Since AutoCAD 2007 files are UTF-8, whatever code page they name. Some older ones are too.</summary>
    private StreamReader Open(byte[] bytes)
    {
        string header = Encoding.Latin1.GetString(bytes, 0, Math.Min(bytes.Length, HeaderBytes));
        if (header.StartsWith("AutoCAD Binary DXF", StringComparison.Ordinal))
        {
            throw Fault(0, $"this is a binary DXF file. {SaveAsText}");
        }

        if (header is ['A', 'C', '1' or '2', ..])
        {
            throw Fault(0, $"this is a DWG file. {SaveAsText}");
        }

        Encoding encoding = TextEncoding.Detect(() => new MemoryStream(bytes));
        if (TextEncoding.IsGuess(encoding) && CodePage().Match(header) is { Success: true } named)
        {
            encoding = TextEncoding.Named(named.Groups[1].Value) ?? encoding;
        }

        return new StreamReader(new MemoryStream(bytes), encoding);
    }

    private IEnumerable<DxfEntity> Split(StreamReader text)
    {
        DxfEntity? entity = null;
        int line = 0;
        while (text.ReadLine() is { } first)
        {
            line++;
            if (string.IsNullOrWhiteSpace(first))
            {
                continue;
            }

            if (!int.TryParse(first, NumberStyles.Integer, CultureInfo.InvariantCulture, out int code))
            {
                throw Fault(line, $"expected a group code, but found '{Excerpt(first)}'. "
                    + (entity is null ? $"This is no DXF file. {SaveAsText}" : "The file is damaged."));
            }

            var tag = new DxfTag((GroupCode)code, text.ReadLine()?.Trim() ?? "", ++line);
            if (tag.Code == GroupCode.Type)
            {
                if (entity is not null)
                {
                    yield return entity;
                }

                entity = new DxfEntity(Excerpt(tag.Value).ToUpperInvariant(), new Place(Path, line));
                if (entity.Type == "EOF")
                {
                    yield break;
                }
            }
            else if (Enum.IsDefined(tag.Code))
            {
                entity?.Tags.Add(tag);
            }
        }

        throw Fault(line, line == 0 ? "the file is empty." : "the file ends without EOF, so it has been cut short.");
    }

    private InputException Fault(int line, string problem) => new(new Place(Path, line), "", problem);

    [GeneratedRegex(@"\$DWGCODEPAGE\s+3\s+(?:ANSI_|DOS)([0-9]{3,4})\s", RegexOptions.IgnoreCase)]
    private static partial Regex CodePage();
}
