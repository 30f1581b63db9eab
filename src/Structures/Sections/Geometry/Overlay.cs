using Clipper2Lib;

namespace GpuSections.Structures.Sections.Geometry;

/// <summary>
/// Finds what each material covers when layers are laid over each other. A contour that meets no other has one material
/// all along its inside and one along its outside, so it is simply added to the first and taken from the second; circles stay
/// circles that way. Only a cluster of contours that touch or cross goes to Clipper.
/// </summary>
internal sealed class Overlay
{
    private const int NoPart = -1;

    private readonly List<Contour> _contours = [];
    private readonly List<int> _parts = [];
    private readonly List<MaterialArea> _areas = [];
    private readonly (string? Material, (int Contour, int Sign)[] Terms)[] _layers;
    private readonly double _tolerance;

    public Overlay(IReadOnlyList<Layer> layers, double tolerance)
    {
        _tolerance = tolerance;
        _layers = new (string?, (int, int)[])[layers.Count];
        for (int i = 0; i < layers.Count; i++)
        {
            ((Contour[] outlines, Contour[] holes), string? material, int part) = layers[i];
            _layers[i] = (material, new (int, int)[outlines.Length + holes.Length]);
            for (int j = 0; j < _layers[i].Terms.Length; j++)
            {
                _layers[i].Terms[j] = j < outlines.Length
                    ? (Index(outlines[j], part), 1)
                    : (Index(holes[j - outlines.Length], part), -1);
            }
        }

        for (int circle; (circle = FindCutCircle()) >= 0 && Vertices <= SectionLimits.Vertices;)
        {
            Vertices += (_contours[circle] = _contours[circle].AsPolygon()).Points!.Length;
        }

        // Two combs cross at millions of places, and Clipper would take minutes over them. Few edges cannot cross so often.
        if (Vertices * (Vertices + 1L) / 2 > SectionLimits.Vertices)
        {
            CountCrossings();
        }
    }

    /// <summary>With the chords of crossed circles and, where it may pass the limit, the crossings of outlines.</summary>
    public int Vertices { get; private set; }

    /// <summary>The materials that are left with an area, in the order of their names.</summary>
    public List<MaterialArea> Resolve()
    {
        int[] clusters = Clusters();
        var within = new bool[_contours.Count];
        for (int i = 0; i < clusters.Length; i++)
        {
            if (clusters[i] != i)
            {
                continue;
            }

            for (int other = 0; other < within.Length; other++)
            {
                within[other] = clusters[other] != i && _contours[other].Encloses(_contours[i]);
            }

            if (clusters.AsSpan().Count(i) == 1)
            {
                AddLone(i, within);
            }
            else
            {
                AddCluster(clusters, i, within);
            }
        }

        _areas.Sort((a, b) => string.CompareOrdinal(a.Material, b.Material));
        return _areas;
    }

    /// <summary>Equal circles, such as a bore and the core that fills it, share one index.</summary>
    private int Index(Contour contour, int part)
    {
        for (int i = 0; i < _contours.Count; i++)
        {
            (Contour known, Circle a, Circle b) = (_contours[i], _contours[i].Circle, contour.Circle);
            if (known == contour || (known.Points is null && contour.Points is null
                && (a.Centre - b.Centre).Length + Math.Abs(a.Radius - b.Radius) <= _tolerance))
            {
                return i;
            }
        }

        _contours.Add(contour);
        _parts.Add(contour.Points is null ? NoPart : part);
        Vertices += contour.Points?.Length ?? 0;
        return _contours.Count - 1;
    }

    private void CountCrossings()
    {
        for (int i = 0; i < _contours.Count; i++)
        {
            for (int j = 0; j < i && Vertices <= SectionLimits.Vertices; j++)
            {
                if (MayMeet(i, j))
                {
                    Vertices += Outline.Crossings(_contours[i].Points!, _contours[j].Points!, SectionLimits.Vertices);
                }
            }
        }
    }

    /// <summary>Whether two contours are polygons of different parts that lie near each other.</summary>
    private bool MayMeet(int i, int j) =>
        (_parts[i] != _parts[j] || _parts[i] == NoPart) && _contours[i].Points is not null && _contours[j].Points is not null
        && _contours[j].Bounds.Grown(_tolerance).Meets(_contours[i].Bounds);

    /// <summary>A circle that another contour crosses, or through which polygons on both of its sides may touch.</summary>
    private int FindCutCircle()
    {
        for (int i = 0; i < _contours.Count; i++)
        {
            ((Point centre, double radius, _), bool inside, bool outside) = (_contours[i].Circle, false, false);
            Bounds near = _contours[i].Bounds.Grown(_tolerance);
            for (int j = 0; j < _contours.Count && _contours[i].Points is null; j++)
            {
                if (j == i || !near.Meets(_contours[j].Bounds))
                {
                    continue;
                }

                (double least, double greatest) = _contours[j].Reach(centre);
                inside |= _contours[j].Points is not null && Math.Abs(greatest - radius) <= _tolerance;
                outside |= _contours[j].Points is not null && Math.Abs(least - radius) <= _tolerance;
                if ((least < radius - _tolerance && greatest > radius + _tolerance) || (inside && outside))
                {
                    return i;
                }
            }
        }

        return -1;
    }

    /// <summary>For each contour, the index of one contour that stands for its cluster.</summary>
    private int[] Clusters()
    {
        var clusters = new int[_contours.Count];
        for (int i = 0; i < clusters.Length; i++)
        {
            clusters[i] = i;
            for (int j = 0; j < i; j++)
            {
                if (clusters[j] != clusters[i] && MayMeet(i, j)
                    && Outline.Meet(_contours[j].Points!, _contours[i].Points!, _tolerance).Kind != Contact.Apart)
                {
                    clusters.AsSpan(0, i).Replace(clusters[j], i);
                }
            }
        }

        return clusters;
    }

    private void AddLone(int index, bool[] within)
    {
        string? outside = MaterialAt(within);
        within[index] = true;
        string? inside = MaterialAt(within);
        if (inside != outside)
        {
            Add(inside, _contours[index], 1);
            Add(outside, _contours[index], -1);
        }
    }

    private void Add(string? material, Contour contour, int sign)
    {
        if (material is not null && contour.Points is { } points)
        {
            AreaOf(material).Outlines.Add(sign > 0 ? [.. points] : Outline.Reversed(points));
        }
        else if (material is not null)
        {
            AreaOf(material).Circles.Add(contour.Circle with { Sign = sign });
        }
    }

    /// <summary>Seen from the cluster, any other contour covers either the whole plane or nothing.</summary>
    private void AddCluster(int[] clusters, int cluster, bool[] within)
    {
        List<int> members = [.. Enumerable.Range(0, clusters.Length).Where(index => clusters[index] == cluster)];
        var grid = new ClipperGrid([.. members.Select(index => _contours[index].Points!)], _tolerance);
        (string? Material, Paths64 Paths)[] layers =
        [
            .. _layers.Select(layer => (layer.Material, new Paths64(layer.Terms
                .Where(term => clusters[term.Contour] == cluster)
                .Select(term => (term.Sign, Path: grid.Paths[members.IndexOf(term.Contour)]))
                .Select(term => term.Sign > 0 ? term.Path : Clipper.ReversePath(term.Path))
                .Concat(Covers(layer.Terms, within) ? [grid.Frame] : [])))),
        ];

        foreach (string material in layers.Select(layer => layer.Material).OfType<string>().Distinct())
        {
            var visible = new Paths64(layers.SelectMany((layer, index) => layer.Material != material ? [] : Clipper.Difference(
                layer.Paths,
                new Paths64(layers.Skip(index + 1).Where(later => later.Material != material).SelectMany(later => later.Paths)),
                FillRule.Positive)));
            foreach (Point[] outline in grid.Outlines(Clipper.Union(visible, FillRule.Positive)))
            {
                AreaOf(material).Outlines.Add(outline);
            }
        }
    }

    /// <summary>The material at a place that lies within these contours and no others.</summary>
    private string? MaterialAt(bool[] within)
    {
        int top = _layers.Length - 1;
        while (top >= 0 && !Covers(_layers[top].Terms, within))
        {
            top--;
        }

        return top < 0 ? null : _layers[top].Material;
    }

    private static bool Covers((int Contour, int Sign)[] terms, bool[] within)
    {
        int depth = 0;
        foreach ((int contour, int sign) in terms)
        {
            depth += within[contour] ? sign : 0;
        }

        return depth > 0;
    }

    private MaterialArea AreaOf(string material)
    {
        foreach (MaterialArea area in _areas)
        {
            if (area.Material == material)
            {
                return area;
            }
        }

        _areas.Add(new MaterialArea(material, [], []));
        return _areas[^1];
    }
}
