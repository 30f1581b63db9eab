namespace GpuSections.Tests.Verification;

/// <summary>The corners of common outlines.</summary>
internal static class Drawn
{
    private const int Chords = 16;

    public static string List(IEnumerable<(double, double)> pairs) =>
        $"[{string.Join(", ", pairs.Select(pair => $"[{pair.Item1}, {pair.Item2}]"))}]";

    public static (double Y, double Z)[] Rectangle(double b, double h) => Mirrored([(b / 2, h / 2)]);

    public static (double Y, double Z)[] Rounded(double b, double h, double r) =>
        Mirrored([.. Arc(b / 2 - r, h / 2 - r, r, 0, 90)]);

    public static (double Y, double Z)[] Tee(double b, double h, double bw, double hf) =>
    [
        (-b / 2, -h / 2), (b / 2, -h / 2), (b / 2, hf - h / 2), (bw / 2, hf - h / 2),
        (bw / 2, h / 2), (-bw / 2, h / 2), (-bw / 2, hf - h / 2), (-b / 2, hf - h / 2),
    ];

    public static (double Y, double Z)[] Profile(double h, double b, double tw, double tf, double r) =>
        Mirrored([.. Arc(tw / 2 + r, h / 2 - tf - r, r, 180, 90), (b / 2, h / 2 - tf), (b / 2, h / 2)]);

    /// <summary>The chamber of a profile on the side of +y.</summary>
    public static (double Y, double Z)[] Chamber(double h, double b, double tw, double tf, double r)
    {
        (double Y, double Z)[] half = [.. Arc(tw / 2 + r, h / 2 - tf - r, r, 180, 90), (b / 2, h / 2 - tf)];
        return [.. half, .. Enumerable.Reverse(half).Select(point => (point.Y, -point.Z))];
    }

    public static (double Y, double Z)[] Turned(
        IEnumerable<(double Y, double Z)> points, double degrees, double y = 0, double z = 0)
    {
        (double sin, double cos) = double.SinCosPi(degrees / 180);
        return [.. points.Select(point => (y + point.Y * cos - point.Z * sin, z + point.Y * sin + point.Z * cos))];
    }

    public static (double Y, double Z)[] Ring(int count, double radius) =>
        [.. Enumerable.Range(0, count).Select(bar => Turned([(radius, 0)], 360.0 * bar / count)[0])];

    private static (double Y, double Z)[] Mirrored((double Y, double Z)[] quarter)
    {
        (double Y, double Z)[] half = [.. quarter, .. Enumerable.Reverse(quarter).Select(point => (-point.Y, point.Z))];
        return [.. half, .. half.Select(point => (-point.Y, -point.Z))];
    }

    /// <summary>The inner points stand out so far that the chords enclose the area of the arc.</summary>
    private static IEnumerable<(double Y, double Z)> Arc(double y, double z, double r, double from, double to) =>
        Enumerable.Range(0, Chords + 1).Select(i => Turned(
            [(i % Chords == 0 ? r : r * (1 + Math.Pow(Math.PI / 2 / Chords, 2) / 12 * Chords / (Chords - 1)), 0)],
            double.Lerp(from, to, (double)i / Chords), y, z)[0]);
}
