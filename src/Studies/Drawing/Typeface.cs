using System.Collections.Concurrent;
using SkiaSharp;

namespace GpuSections.Studies.Drawing;

/// <summary>
/// A weight of Inter (SIL Open Font License 1.1), from the package Avalonia.Fonts.Inter. No font of the machine is used.
/// </summary>
internal sealed class Typeface
{
    /// <summary>The size at which glyphs are measured and outlined.</summary>
    public const float Em = 1000;

    private static readonly Lazy<Typeface> Regular = new(() => new("Regular")), SemiBold = new(() => new("SemiBold"));

    private readonly SKTypeface _face;
    private readonly ConcurrentDictionary<int, (ushort, double)> _glyphs = new();
    private readonly ConcurrentDictionary<ushort, string> _outlines = new();

    private Typeface(string weight)
    {
        using Stream file = typeof(Typeface).Assembly.GetManifestResourceStream($"Inter-{weight}.ttf")!;
        using var data = SKData.Create(file);
        _face = SKTypeface.FromData(data) ?? throw new InvalidOperationException("The built-in font cannot be read.");
    }

    public static Typeface Of(bool bold) => (bold ? SemiBold : Regular).Value;

    public SKFont Font(double size) =>
        new(_face, (float)size) { Hinting = SKFontHinting.None, LinearMetrics = true, Subpixel = true, BaselineSnap = false };

    /// <summary>The glyph, which is 0 if the font lacks the character, and its advance at size 1.</summary>
    public (ushort Glyph, double Advance) Find(int character) => _glyphs.GetOrAdd(character, wanted =>
    {
        using SKFont font = Font(Em);
        ushort glyph = font.GetGlyph(wanted);
        return (glyph, font.MeasureText([glyph]) / Em);
    });

    /// <summary>As SVG path data, at the size <see cref="Em"/>.</summary>
    public string Outline(ushort glyph) => _outlines.GetOrAdd(glyph, wanted =>
    {
        using SKFont font = Font(Em);
        using SKPath? path = font.GetGlyphPath(wanted);
        return path is null ? "" : SvgWriter.Rounded(path.ToSvgPathData());
    });
}
