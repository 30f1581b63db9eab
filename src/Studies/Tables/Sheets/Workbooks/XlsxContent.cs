using System.Xml;

namespace GpuSections.Studies.Tables.Sheets.Workbooks;

/// <summary>Reads what a cell or a shared text holds, without making a string of it.</summary>
internal sealed class XlsxContent(XmlReader xml)
{
    /// <summary>A surrogate pair is never split between two pieces.</summary>
    private const int LeastRoom = 2;

    /// <summary>Far above the 32,767 that a spreadsheet program allows.</summary>
    private const int MostLetters = 1 << 22;

    private char[] _letters = new char[256];
    private int _length;

    /// <summary>The value as it is stored, with the runs of a formatted text joined.</summary>
    public ReadOnlySpan<char> Value => _letters.AsSpan(0, _length);

    /// <summary>The value, with escapes such as <c>_x000D_</c> resolved.</summary>
    public ReadOnlySpan<char> Text =>
        Value.Contains("_x", StringComparison.Ordinal) ? XmlConvert.DecodeName(Value.ToString()) : Value;

    /// <summary>Null for a cell without one.</summary>
    public string? Formula { get; private set; }

    /// <summary>Reads the element at hand to its end.</summary>
    public void Read()
    {
        (_length, Formula) = (0, null);
        int depth = xml.IsEmptyElement ? 0 : 1;
        string element = "";
        bool isPhonetic = false;
        while (depth > 0 && xml.Read())
        {
            switch (xml.NodeType)
            {
                case XmlNodeType.Element:
                    element = xml.LocalName;
                    isPhonetic |= element == "rPh";
                    Formula = element == "f" ? "" : Formula;
                    depth += xml.IsEmptyElement ? 0 : 1;
                    element = xml.IsEmptyElement ? "" : element;
                    break;
                case XmlNodeType.EndElement:
                    depth--;
                    element = "";
                    break;
                case XmlNodeType.Comment:
                    break;
                case var _ when element == "f":
                    Formula = xml.Value;
                    break;
                case var _ when element == "v" || (element == "t" && !isPhonetic):
                    AppendValue();
                    break;
            }
        }
    }

    private void AppendValue()
    {
        for (int count = 1; count > 0; _length += count)
        {
            if (_letters.Length - _length < LeastRoom)
            {
                int size =
                    _length < MostLetters ? 2 * _letters.Length : throw new InvalidDataException("a cell is too long");
                Array.Resize(ref _letters, size);
            }

            count = xml.ReadValueChunk(_letters, _length, _letters.Length - _length);
        }
    }
}
