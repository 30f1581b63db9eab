using GpuSections.Structures.Sections;
using GpuSections.Structures.Sections.Drawings;
using GpuSections.Structures.Sections.Geometry;

namespace GpuSections.Studies.Dxf;

/// <summary>A line, arc, circle or polyline, in the section's coordinates.</summary>
/// <param name="Line">Where it starts in the file.</param>
/// <param name="Edges">Only those that have a length.</param>
/// <param name="Width">The greatest width of a polyline, in mm.</param>
internal sealed record DxfCurve(int Line, Arc[] Edges, double Width)
{
    private const int Closed = 1, SplineFit = 4, Spatial = 8, Mesh = 16 | 64;

    /// <summary>In mm. It admits map coordinates with a zone's number in front, and rounds to 1e-5 mm.</summary>
    private const double Farthest = 1e11;

    /// <summary>A larger bulge is a full circle but for rounding, and its ends do not tell its size.</summary>
    private const double LargestBulge = 1e6;

    public bool IsClosed => (Edges[0].From - Edges[^1].To).Length <= DrawnLayer.Gap;

    /// <summary>Whether its points differ in the drawing's z. It is then taken as seen from above.</summary>
    public bool Slopes { get; private init; }

    public static bool Reads(DxfEntity entity) => entity.Type is "LINE" or "ARC" or "CIRCLE" or "LWPOLYLINE"
        || (entity.Type == "POLYLINE" && !entity.HasFlag(SplineFit | Mesh));

    /// <summary>What to call an entity in a message.</summary>
    public static string Kind(DxfEntity entity) => entity.Type != "POLYLINE" || Reads(entity)
        ? entity.Type
        : $"POLYLINE ({(entity.HasFlag(Mesh) ? "a mesh" : "fitted as a spline")})";

    /// <param name="entity">One that it <see cref="Reads"/>.</param>
    /// <param name="outer">That of the block or the model space in which it stands.</param>
    /// <param name="fault">Makes a refusal from the end of a sentence about the entity.</param>
    public static DxfCurve Of(DxfEntity entity, Transform outer, Func<string, InputException> fault)
    {
        Transform plane = PlaneOf(entity, outer);
        List<Vertex> vertices = entity.Type switch
        {
            "LINE" => [Corner(entity), End(entity)],
            "ARC" or "CIRCLE" => OfArc(entity),
            "LWPOLYLINE" => OfLightPolyline(entity, fault),
            _ => [.. entity.Children.Select(vertex => OfVertex(vertex, entity))],
        };
        if (entity.Type is "LWPOLYLINE" or "POLYLINE" && entity.HasFlag(Closed) && vertices.Count > 0)
        {
            vertices.Add(vertices[0]);
        }

        Arc[] edges =
        [
            .. vertices.Zip(vertices.Skip(1), (from, to) =>
                new Arc(plane.Apply(from.X, from.Y), plane.Apply(to.X, to.Y), plane.Sense * from.Bulge)),
        ];
        double width = plane.Scale * vertices.Select(vertex => vertex.Width).DefaultIfEmpty().Max();
        Check(edges, width, plane, fault);
        return new DxfCurve(entity.Place.Line, Array.FindAll(edges, edge => edge.From != edge.To), width)
        {
            Slopes = vertices.Exists(vertex => plane.Scale * Math.Abs(vertex.Z - vertices[0].Z) > DrawnLayer.Gap),
        };
    }

    /// <summary>A point of any entity by which a user can find it, if it has one.</summary>
    public static Point? Locate(DxfEntity entity, Transform outer)
    {
        // The first point of these two only gives their elevation.
        int skipped = entity.Type is "HATCH" or "MPOLYGON" ? 1 : 0;
        DxfEntity source = entity.Children.FirstOrDefault(entity);
        double? First(GroupCode code) =>
            source.Tags.Where(tag => tag.Code == code).Skip(skipped).Select(tag => (double?)source.Number(tag))
                .FirstOrDefault();
        return (First(GroupCode.X), First(GroupCode.Y)) is ({ } x, { } y) ? PlaneOf(entity, outer).Apply(x, y) : null;
    }

    /// <summary>The points of some entities are in world coordinates, whatever their normal.</summary>
    private static Transform PlaneOf(DxfEntity entity, Transform outer) =>
        entity.Type is "LINE" or "SPLINE" or "ELLIPSE" || (entity.Type == "POLYLINE" && entity.HasFlag(Spatial))
            ? outer
            : outer.Within(entity);

    private static void Check(Arc[] edges, double width, Transform plane, Func<string, InputException> fault)
    {
        if (plane.IsTilted)
        {
            throw fault("does not lie in the x-y plane. Draw the section in the world coordinate system's top view.");
        }

        if (!plane.KeepsCircles && !Array.TrueForAll(edges, edge => edge.IsStraight))
        {
            throw fault("is in a block with unequal scales, which make its arcs elliptic. Give it equal scales.");
        }

        static bool IsInRange(Arc edge) =>
            edge.From.Length <= Farthest && edge.To.Length <= Farthest && Math.Abs(edge.Bulge) <= LargestBulge;
        if (!Array.TrueForAll(edges, IsInRange) || !(Math.Abs(width) <= Farthest))
        {
            throw fault("has a coordinate, a width or a bulge out of range. The limit is 1e11 mm from the origin.");
        }
    }

    private static Vertex Corner(DxfEntity entity) =>
        new(entity.Require(GroupCode.X), entity.Require(GroupCode.Y)) { Z = entity[GroupCode.Z] };

    private static Vertex End(DxfEntity line) =>
        new(line.Require(GroupCode.EndX), line.Require(GroupCode.EndY)) { Z = line[GroupCode.EndZ] };

    private static Vertex OfVertex(DxfEntity vertex, DxfEntity polyline)
    {
        double Width(GroupCode code) => vertex[code, polyline[code]];
        Vertex corner = Corner(vertex);
        return polyline.HasFlag(Spatial) ? corner : corner with
        {
            Z = 0,
            Bulge = vertex[GroupCode.Bulge],
            Width = Math.Max(Width(GroupCode.StartWidth), Width(GroupCode.EndWidth)),
        };
    }

    /// <summary>In two halves, since a bulge cannot describe a full circle.</summary>
    private static List<Vertex> OfArc(DxfEntity arc)
    {
        Vertex centre = Corner(arc);
        double radius = Math.Abs(arc.Require(GroupCode.Radius));
        double start = arc.Type == "ARC" ? arc.Require(GroupCode.Angle) : 0;
        double end = arc.Type == "ARC" ? arc.Require(GroupCode.EndAngle) : 360;
        double sweep = (end - start) % 360;
        sweep += sweep <= 0 && end != start ? 360 : 0;
        Vertex At(double degrees)
        {
            (double cos, double sin) = Point.Direction(degrees);
            return new(centre.X + radius * cos, centre.Y + radius * sin) { Bulge = double.TanPi(sweep / 8 / 180) };
        }

        return [At(start), At(start + sweep / 2), At(start + sweep)];
    }

    private static List<Vertex> OfLightPolyline(DxfEntity polyline, Func<string, InputException> fault)
    {
        List<Vertex> vertices = [];
        double width = polyline[GroupCode.ConstantWidth];
        foreach (DxfTag tag in polyline.Tags)
        {
            if (tag.Code == GroupCode.X)
            {
                vertices.Add(new Vertex(polyline.Number(tag), double.NaN) { Width = width });
            }
            else if (vertices is [.., var last])
            {
                vertices[^1] = tag.Code switch
                {
                    GroupCode.Y => last with { Y = polyline.Number(tag) },
                    GroupCode.Bulge => last with { Bulge = polyline.Number(tag) },
                    GroupCode.StartWidth or GroupCode.EndWidth =>
                        last with { Width = Math.Max(last.Width, polyline.Number(tag)) },
                    _ => last,
                };
            }
        }

        bool isWhole = polyline[GroupCode.VertexCount, vertices.Count] == vertices.Count;
        return isWhole && !vertices.Exists(vertex => double.IsNaN(vertex.Y))
            ? vertices
            : throw fault("does not have the vertices that it states. The file is damaged.");
    }

    /// <summary>In the entity's own coordinates. The bulge and the width are those of the edge that follows.</summary>
    private readonly record struct Vertex(double X, double Y)
    {
        public double Z { get; init; }

        public double Bulge { get; init; }

        public double Width { get; init; }
    }
}
