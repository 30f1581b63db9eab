using System.Globalization;
using GpuSections.Structures.Mechanics;
using GpuSections.Structures.Sections;

namespace GpuSections.Tests.Structures.Codes.En1992;

/// <summary>A seeded section for <c>kind: service</c>, kept as bare points so that it can be turned.</summary>
internal sealed class CrackedSample
{
    private const int RandomLoads = 9;

    private readonly Random _random;
    private readonly Point[] _outline, _hole, _bars;
    private readonly double _b, _h, _edge, _diameter;
    private readonly string _top;

    public CrackedSample(string shape, int seed, bool mayShrink)
    {
        _random = new Random((100 * seed) + Array.IndexOf(Shapes, shape));
        (_b, _h) = (_random.Next(300, 700), _random.Next(400, 900));
        (_edge, _diameter) = (_random.Next(40, 56), _random.Next(12, 21));
        string time = $"time: {{humidity: 60, shrinkage: {(mayShrink ? "true" : "false")}}}";
        _top = (seed % 3) switch { 1 => "annex: DE", 2 => time, _ => "" };
        (double y, double z, double web) = (_b / 2, _h / 2, _b / 4);
        (double top, double bottom, double soffit) = (_edge - z, z - _edge, 150 - z);
        Point[] box = [new(-y, -z), new(y, -z), new(y, z), new(-y, z)];
        Point[] halfT = [new(_b, -z), new(_b, soffit), new(web, soffit), new(web, z)];
        Point[] halfRibs = [new(_b, -z), new(_b, z), new(y, z), new(y, soffit)];
        (_outline, _bars) = shape switch
        {
            "column" or "box" => (box, Perimeter()),
            "beam" => (box, [.. Layer(-y, y, bottom, 4), .. Layer(-y, y, bottom - 45, 2), .. Layer(-y, y, top, 2)]),
            "chamfered" => ([.. box.SelectMany(Chamfer)], Perimeter()),
            "T" => (Mirrored(halfT), [.. Layer(-web, web, bottom, 2), .. Layer(-_b, _b, top, 6)]),
            "L" => (
                [.. halfT, new(-web, z), new(-web, -z)], [.. Layer(-web, web, bottom, 2), .. Layer(-web, _b, top, 4)]),
            "ribs" => (
                Mirrored(halfRibs),
                [.. Layer(y, _b, bottom, 2), .. Layer(-_b, -y, bottom, 2), .. Layer(-_b, _b, top, 6)]),
            "octagon" => (Ring(8, z), Ring(8, bottom - 5)),
            _ => (Array.Empty<Point>(), Ring(4 * _random.Next(2, 5), bottom)),
        };
        _hole = shape == "box" ? [.. box.Select(corner => corner - (110 * Signs(corner)))] : [];
    }

    public static string[] Shapes { get; } =
        ["column", "beam", "chamfered", "T", "L", "ribs", "box", "octagon", "circle"];

    /// <summary>In kN, of the size that the bars carry in service.</summary>
    public double Force => 0.15 * _bars.Length * _diameter * _diameter;

    /// <summary>Likewise, in kNm.</summary>
    public double Moment => Force * Math.Min(_b, _h) / 2500;

    /// <summary>Each force is often exactly zero, since that is where a rule would change.</summary>
    public Forces[] Loads()
    {
        double Part(double size) => _random.Next(3) == 0 ? 0 : size * ((2 * _random.NextDouble()) - 1);
        return
        [
            new(Force, 0, 0), new(0, Moment, 0), new(0, 0, Moment),
            .. Enumerable.Range(0, RandomLoads).Select(_ => new Forces(Part(Force), Part(Moment), Part(Moment))),
        ];
    }

    /// <summary><paramref name="move"/> turns or mirrors the section, and the loads with it.</summary>
    public double[] Widths(IEnumerable<Forces> loads, Func<Point, Point> move = null)
    {
        move ??= point => point;
        string Line(Forces load)
        {
            // Tension at (y, z) has My = N z and Mz = -N y.
            Point arm = move(new Point(-load.Mz, load.My));
            return string.Create(CultureInfo.InvariantCulture, $"{load.N:F9},{arm.Z:F9},{-arm.Y:F9}\n");
        }

        List<Row> rows = TestJob.Run(Job(move), ("loads.csv", "N,My,Mz\n" + string.Concat(loads.Select(Line))));
        Assert.All(rows, row => Assert.Equal("ok", row.Status));
        return [.. rows.Select(row => row["wk_mm"])];
    }

    private static Point Signs(Point corner) => new(Math.Sign(corner.Y), Math.Sign(corner.Z));

    private static Point[] Mirrored(Point[] half) =>
        [.. half, .. Enumerable.Reverse(half).Select(point => point with { Y = -point.Y })];

    private static Point[] Chamfer(Point corner)
    {
        Point inner = corner - (20 * Signs(corner));
        Point[] cut = [corner with { Z = inner.Z }, corner with { Y = inner.Y }];
        return corner.Y * corner.Z > 0 ? cut : [cut[1], cut[0]];
    }

    private static Point[] Ring(int count, double radius) =>
        [.. Enumerable.Range(0, count).Select(index => radius * Point.Direction(360.0 * (index + 0.5) / count))];

    private string Job(Func<Point, Point> move)
    {
        static string Pair(Point point) => string.Create(CultureInfo.InvariantCulture, $"[{point.Y:R}, {point.Z:R}]");
        string List(Point[] points) => $"[{string.Join(", ", points.Select(move).Select(Pair))}]";
        string holes = _hole.Length == 0 ? "" : $", holes: [{List(_hole)}]";
        string shape = _outline.Length == 0 ? $"circle, d: {_h}" : $"polygon, points: {List(_outline)}{holes}";
        return $$"""
            code: EN1992-1-1:2004
            {{_top}}
            materials: {concrete: C30/37, rebar: B500B}
            section: {shape: {{shape}}, bars: [{diameter: {{_diameter}}, at: {{List(_bars)}}}]}
            analysis: {kind: service, combination: quasi-permanent, loads: loads.csv}
            """;
    }

    private Point[] Layer(double left, double right, double z, int count) =>
    [
        .. Enumerable.Range(0, count)
            .Select(index => new Point(double.Lerp(left + _edge, right - _edge, index / (count - 1.0)), z)),
    ];

    private Point[] Perimeter()
    {
        // No face gets a second layer, which the code lets into hc,eff with a step.
        int Count(double side) => _random.Next(2, 2 + (int)Math.Min(4, (side - (2 * _edge)) / (1.6 * _edge)));
        (int across, int rows) = (Count(_b), Count(_h));
        double Level(int row) => double.Lerp(_edge - (_h / 2), (_h / 2) - _edge, row / (rows - 1.0));
        Point[] RowOf(int row) => Layer(-_b / 2, _b / 2, Level(row), row % (rows - 1) == 0 ? across : 2);
        return [.. Enumerable.Range(0, rows).SelectMany(RowOf)];
    }
}
