using GpuSections.Structures.Sections.Drawings;

namespace GpuSections.Studies.Dxf;

/// <summary>Collects the curves on some layers, with blocks in their places, and tells what it skips.</summary>
internal sealed class ModelSpace
{
    /// <summary>Blocks within arrays of blocks multiply. These bound the time and the memory of a reading.</summary>
    private const int MostVisits = 5_000_000, MostEdges = 50_000, DeepestBlock = 32;

    /// <summary>A long polyline or hatch takes as long as several small entities.</summary>
    private const int TagsPerVisit = 32;

    private const int ExternalReference = 4;

    private static readonly HashSet<string> Annotations =
    [
        "TEXT", "MTEXT", "ATTDEF", "ATTRIB", "DIMENSION", "ARC_DIMENSION", "LARGE_RADIAL_DIMENSION", "LEADER",
        "MLEADER", "MULTILEADER", "TOLERANCE", "ACAD_TABLE", "XLINE", "RAY", "VIEWPORT",
    ];

    /// <summary>These mostly decorate an outline, but they may be all that shows a part or a bar.</summary>
    private static readonly HashSet<string> Fills = ["HATCH", "SOLID", "TRACE", "POINT", "WIPEOUT", "IMAGE"];

    private readonly DxfFile _file;
    private readonly Dictionary<string, (DrawnLayer Layer, List<DxfCurve> Curves)> _used;
    private readonly OrderedDictionary<(DrawnLayer, string, string), (InputException First, int Count)> _doubts = [];
    private int _visits, _edges;

    /// <param name="file">The drawing.</param>
    /// <param name="layers">Those to read, as yet without outlines.</param>
    public ModelSpace(DxfFile file, DrawnLayer[] layers)
    {
        _file = file;
        _used = layers.ToDictionary(
            layer => layer.Source.Name, layer => (layer, new List<DxfCurve>()), StringComparer.OrdinalIgnoreCase);
        Visit(file.Entities, new Scope(Transform.OfModel(layers[0].Unit), "0"));
    }

    /// <summary>The layers that have something on them and were not asked for.</summary>
    public SortedSet<string> OtherLayers { get; } = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>The kinds of text and dimension that were skipped on the layers asked for.</summary>
    public SortedSet<string> SkippedAnnotations { get; } = new(StringComparer.Ordinal);

    /// <summary>The blocks that are inserted, but whose content is not in the file.</summary>
    public SortedSet<string> AbsentBlocks { get; } = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>One for each layer, kind of entity and cause.</summary>
    public IEnumerable<string> Warnings => _doubts.Values.Select(doubt =>
        doubt.First.Message + (doubt.Count > 1 ? $" The same holds for {doubt.Count - 1} more." : ""));

    public List<DxfCurve> CurvesOn(DrawnLayer layer) => _used[layer.Source.Name].Curves;

    private static InputException Fault(DrawnLayer layer, DxfEntity entity, Scope scope, string problem)
    {
        string at = DxfCurve.Locate(entity, scope.Transform) is { } point ? $" at {layer.Show(point)}" : "";
        string within = scope.Block is null ? "" : $" in the block '{scope.Block}'";
        return layer.Fault(entity.Place.Line, $"the {DxfCurve.Kind(entity)}{at}{within} {problem}");
    }

    private void Visit(List<DxfEntity> entities, Scope outer)
    {
        foreach (DxfEntity entity in entities)
        {
            Count(entity);
            string layer = entity.Layer == "0" ? outer.Layer : entity.Layer;
            Scope scope = outer with { Hidden = outer.Hidden ?? WhyHidden(entity, layer) };
            if (entity.Type == "INSERT")
            {
                Insert(entity, scope with { Layer = layer });
            }
            else if (_used.TryGetValue(layer, out (DrawnLayer Layer, List<DxfCurve> Curves) used))
            {
                Read(entity, scope, used.Layer, used.Curves);
            }
            else
            {
                OtherLayers.Add(layer);
                if (scope is { InsertedOn: { } host, Hidden: null } && !Annotations.Contains(entity.Type))
                {
                    Doubt(host, entity, scope, $"is skipped, since within the block it is on the layer '{layer}'.");
                }
            }
        }
    }

    /// <summary>Freezing the layer of a block reference hides all of the block. Turning it off does not.</summary>
    private string? WhyHidden(DxfEntity entity, string layer) => entity switch
    {
        _ when entity[GroupCode.PaperSpace] != 0 => "it is in paper space",
        _ when entity[GroupCode.Invisible] != 0 => "it is invisible",
        { Type: "INSERT" } when _file.IsFrozen(layer) && !_used.ContainsKey(layer) =>
            $"its block is inserted on the frozen layer '{layer}'",
        _ => null,
    };

    private void Read(DxfEntity entity, Scope scope, DrawnLayer layer, List<DxfCurve> curves)
    {
        if (Annotations.Contains(entity.Type))
        {
            SkippedAnnotations.Add(entity.Type);
        }
        else if (scope.Hidden is not null)
        {
            Doubt(layer, entity, scope, $"is skipped, since {scope.Hidden}.");
        }
        else if (Fills.Contains(entity.Type))
        {
            Doubt(layer, entity, scope, "is skipped. Only outlines and circles give parts and bars.");
        }
        else if (DxfCurve.Reads(entity))
        {
            ReadCurve(entity, scope, layer, curves);
        }
        else
        {
            throw Fault(layer, entity, scope,
                "cannot be read. Convert it to a polyline of lines and arcs, or move it to another layer.");
        }
    }

    private void ReadCurve(DxfEntity entity, Scope scope, DrawnLayer layer, List<DxfCurve> curves)
    {
        var curve = DxfCurve.Of(entity, scope.Transform, problem => Fault(layer, entity, scope, problem));
        _edges += Math.Max(1, curve.Edges.Length);
        if (_edges > MostEdges)
        {
            throw Fault(layer, entity, scope, $"brings the lines and arcs above the limit of {MostEdges}.");
        }

        if (curve.Edges.All(edge => (edge.To - curve.Edges[0].From).Length <= DrawnLayer.Gap))
        {
            Doubt(layer, entity, scope, "is skipped, since it has no length.");
            return;
        }

        curves.Add(curve);
        if (curve.Slopes)
        {
            Doubt(layer, entity, scope, "has points at different z. It is taken as seen from above.");
        }
    }

    private void Insert(DxfEntity insert, Scope scope)
    {
        DrawnLayer? host = _used.GetValueOrDefault(scope.Layer).Layer;
        if (!_file.Blocks.TryGetValue(insert.Name, out DxfEntity? block) || block.HasFlag(ExternalReference))
        {
            AbsentBlocks.Add(host is null || scope.Hidden is not null ? insert.Name : throw Fault(host, insert, scope,
                $"needs the block '{insert.Name}', which is not in the file. Bind external references first."));
            return;
        }

        if (scope.Depth == DeepestBlock)
        {
            throw new InputException(insert.Place, "",
                $"the block '{insert.Name}' contains itself, or is nested deeper than the limit of {DeepestBlock}.");
        }

        // The rows and columns of an array turn with the reference, but are not scaled with it.
        Transform grid = scope.Transform.Within(insert).Moved(insert[GroupCode.X], insert[GroupCode.Y])
            .Turned(insert[GroupCode.Angle]);
        Scope inner =
            scope with { Block = insert.Name, Depth = scope.Depth + 1, InsertedOn = host ?? scope.InsertedOn };
        for (int row = 0; row < Math.Max(1, insert[GroupCode.Rows]); row++)
        {
            for (int column = 0; column < Math.Max(1, insert[GroupCode.Columns]); column++)
            {
                Count(insert);
                Transform placed = grid
                    .Moved(column * insert[GroupCode.ColumnSpacing], row * insert[GroupCode.RowSpacing])
                    .Scaled(insert[GroupCode.ScaleX, 1], insert[GroupCode.ScaleY, 1])
                    .Moved(-block[GroupCode.X], -block[GroupCode.Y]);
                Visit(block.Children, inner with { Transform = placed });
            }
        }
    }

    private void Count(DxfEntity entity)
    {
        _visits += 1 + (entity.Tags.Count + entity.Children.Count) / TagsPerVisit;
        if (_visits > MostVisits)
        {
            throw new InputException(entity.Place, "", $"with its blocks, the drawing has more entities than the limit "
                + $"of {MostVisits}. Save the section as a drawing of its own.");
        }
    }

    private void Doubt(DrawnLayer layer, DxfEntity entity, Scope scope, string problem)
    {
        var key = (layer, entity.Type, problem);
        _doubts[key] = _doubts.TryGetValue(key, out (InputException First, int Count) known)
            ? (known.First, known.Count + 1)
            : (Fault(layer, entity, scope, problem), 1);
    }

    /// <summary>Where entities stand: in model space, or in one reference to a block.</summary>
    /// <param name="Transform">From their coordinates to the section's.</param>
    /// <param name="Layer">The layer that those on layer 0 take.</param>
    private readonly record struct Scope(Transform Transform, string Layer)
    {
        public string? Block { get; init; }

        public int Depth { get; init; }

        /// <summary>The layer of the nearest reference around them that is on a layer asked for.</summary>
        public DrawnLayer? InsertedOn { get; init; }

        /// <summary>Why the CAD program does not show them in model space, if so.</summary>
        public string? Hidden { get; init; }
    }
}
