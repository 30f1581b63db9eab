using SkiaSharp;

namespace GpuSections.Studies.Drawing;

/// <summary>Writes pictures as PNG, and as the pages of a vector PDF with the font embedded.</summary>
internal static class SkiaWriter
{
    private const double PointsPerInch = 72;

    public static void WritePng(Picture picture, Stream stream, double dotsPerInch = 200)
    {
        double scale = dotsPerInch / PointsPerInch;
        using var bitmap = new SKBitmap(
            (int)Math.Round(scale * picture.Width), (int)Math.Round(scale * picture.Height), SKColorType.Rgba8888,
            SKAlphaType.Opaque);
        using (var canvas = new SKCanvas(bitmap))
        {
            canvas.Clear(SKColors.White);
            canvas.Scale((float)scale);
            Draw(picture, canvas);
        }

        // Filters take time, and make a line drawing larger.
        using SKPixmap pixels = bitmap.PeekPixels();
        using SKData png = pixels.Encode(new SKPngEncoderOptions(SKPngEncoderFilterFlags.None, 5))
            ?? throw new InvalidOperationException("The picture could not be encoded as PNG.");
        stream.Write(png.AsSpan());
    }

    /// <summary>Each picture is dropped once its page is written.</summary>
    public static void WritePdf(IEnumerable<Picture> pages, string title, Stream stream)
    {
        // An exception cannot pass through native code, so Skia writes to memory and a full disk is met here.
        using var memory = new SKDynamicMemoryWStream();
        var about = new SKDocumentPdfMetadata(72) { Title = title, Creator = "GpuSections" };
        using (var document = SKDocument.CreatePdf(memory, about))
        {
            foreach (Picture page in pages)
            {
                Draw(page, document.BeginPage((float)page.Width, (float)page.Height));
                document.EndPage();
            }

            document.Close();
        }

        using SKData pdf = memory.DetachAsData();
        stream.Write(pdf.AsSpan());
    }

    private static SKPoint Point(PlotPoint point) => new((float)point.X, (float)point.Y);

    private static SKPaint Paint(uint colour) => new() { Color = new SKColor(0xFF000000 | colour), IsAntialias = true };

    private static void Draw(Picture picture, SKCanvas canvas)
    {
        foreach (Mark mark in picture.Marks)
        {
            switch (mark)
            {
                case PathMark path:
                    Draw(path, canvas);
                    break;
                case DiscMark disc:
                    FillAndStroke(disc.Fill, disc.Pen, paint => canvas.DrawCircle(Point(disc.Centre), (float)disc.Radius, paint));
                    break;
                case TextMark text:
                    Draw(text, canvas);
                    break;
            }
        }
    }

    private static void Draw(PathMark mark, SKCanvas canvas)
    {
        // Skia fills one path of many long lines far more slowly than each of them alone.
        foreach (IReadOnlyList<PlotPoint[]> lines in mark.Closed ? [mark.Lines] : mark.Lines.Chunk(
            1).Cast<IReadOnlyList<PlotPoint[]>>())
        {
            using var builder = new SKPathBuilder();
            foreach (PlotPoint[] line in lines)
            {
                builder.AddPoly(Array.ConvertAll(line, Point).AsSpan(), mark.Closed);
            }

            using SKPath path = builder.Detach();
            FillAndStroke(mark.Fill, mark.Pen, paint => canvas.DrawPath(path, paint));
        }
    }

    private static void FillAndStroke(uint? fill, Pen? pen, Action<SKPaint> draw)
    {
        if (fill is { } colour)
        {
            using SKPaint paint = Paint(colour);
            draw(paint);
        }

        if (pen is not null)
        {
            using SKPaint paint = Paint(pen.Colour);
            using SKPathEffect? dashes = pen.Dash > 0 ? SKPathEffect.CreateDash([(float)pen.Dash, (float)pen.Gap], 0) : null;
            paint.IsStroke = true;
            paint.StrokeWidth = (float)pen.Width;
            paint.StrokeJoin = SKStrokeJoin.Round;
            paint.PathEffect = dashes;
            draw(paint);
        }
    }

    private static void Draw(TextMark text, SKCanvas canvas)
    {
        canvas.Save();
        canvas.Translate(Point(text.Start));
        canvas.RotateDegrees((float)text.Angle);
        using SKPaint paint = Paint(text.Line.Style.Colour);
        using var builder = new SKTextBlobBuilder();
        foreach (GlyphRun run in text.Line.Runs)
        {
            using SKFont font = Typeface.Of(text.Line.Style.Bold).Font(run.Size);
            font.SkewX = (float)-run.Slant;
            builder.AddPositionedRun(run.Glyphs, font, Array.ConvertAll(run.Places, Point));
        }

        using SKTextBlob? blob = builder.Build();
        if (blob is not null)
        {
            canvas.DrawText(blob, 0, 0, paint);
        }

        canvas.Restore();
    }
}
