using System.Runtime.InteropServices;

namespace GpuSections.Kernels.Tables;

/// <summary>The strains that a zone must keep to. The lower ones are negative, and infinite ones do not apply.</summary>
/// <param name="Lowest">At any fibre.</param>
/// <param name="Highest">At any fibre.</param>
/// <param name="Pivot">The lowest strain at <paramref name="PivotDepth"/>.</param>
/// <param name="PivotDepth">A share of the zone's depth, from its most compressed fibre.</param>
internal readonly record struct StrainBounds(
    double Lowest, double Highest, double Pivot = double.NegativeInfinity, double PivotDepth = 0);

/// <summary>Lays a section out flat. Add a zone's pieces and geometry in any order, then end the zone.</summary>
internal sealed class SectionTableBuilder
{
    private const double Rounding = 1e-12;

    // With room for a rectangle with a few bars, since growing a list leaves as much garbage again.
    private readonly List<double> _numbers = new(128) { 0, 0, 0, 0 }, _pieces = new(3 * PieceNumber.Count);
    private readonly List<double> _edges = new(16), _discs = [], _points = new(12), _fibres = new(12);
    private readonly List<int> _zones = new(2 * ZoneEntry.Count), _orders = new(8);
    private double _reachY, _reachZ;
    private bool _hasRims;
    private int _forms;

    /// <summary>By rising strain. A rational piece has no cubic term, and goes on with the curve of one before it.</summary>
    public void AddPiece(
        double from, double to, double origin, double c0, double c1 = 0, double c2 = 0, double c3 = 0, double d = 0)
    {
        ReadOnlySpan<double> before = CollectionsMarshal.AsSpan(_pieces)[Math.Max(0, _pieces.Count - PieceNumber.Count)..];
        bool goesOn = before is not [.., not 0] || before[PieceNumber.To..].SequenceEqual([from, origin, c0, c1, c2, c3, d]);
        if (d != 0 && (c3 != 0 || !goesOn))
        {
            throw new ArgumentException("The kernels cannot take this rational piece.", nameof(d));
        }

        _pieces.AddRange(Math.Max(from, -Scale.FarStrain), Math.Min(to, Scale.FarStrain), origin, c0, c1, c2, c3, d);
        _orders.Add(d != 0 ? PieceNumber.Rational
            : c2 != 0 || c3 != 0 ? PieceNumber.Cubic
            : c1 != 0 ? PieceNumber.Straight
            : PieceNumber.Flat);
        _forms |= 1 << _orders[^1];
    }

    /// <summary>An edge of an outline, which adds area where it turns from +y toward +z.</summary>
    public void AddEdge(double fromY, double fromZ, double toY, double toZ) =>
        _edges.AddRange(fromY, fromZ, toY - fromY, toZ - fromZ);

    /// <summary>Takes an edge away from the zone under way: it is removed if it is there, and otherwise added reversed.</summary>
    public void SubtractEdge(double fromY, double fromZ, double toY, double toZ)
    {
        double tolerance = Rounding * (Math.Abs(toY - fromY) + Math.Abs(toZ - fromZ));
        for (int at = 0; at < _edges.Count; at += EdgeNumber.Count)
        {
            double distance = Math.Abs(_edges[at + EdgeNumber.Y] - fromY) + Math.Abs(_edges[at + EdgeNumber.Z] - fromZ)
                + Math.Abs(_edges[at + EdgeNumber.SpanY] - (toY - fromY))
                + Math.Abs(_edges[at + EdgeNumber.SpanZ] - (toZ - fromZ));
            if (distance <= tolerance)
            {
                _edges.RemoveRange(at, EdgeNumber.Count);
                return;
            }
        }

        AddEdge(toY, toZ, fromY, fromZ);
    }

    public void AddDisc(double y, double z, double radius, int sign) => _discs.AddRange(y, z, radius, sign);

    public void AddPoint(double y, double z, double area) => _points.AddRange(y, z, area);

    /// <summary>A point, or the rim of a circle, at which the zone's strain may be extreme.</summary>
    public void AddFibre(double y, double z, double radius = 0)
    {
        _fibres.AddRange(y, z, radius);
        _hasRims |= radius > 0;
        (_reachY, _reachZ) = (Math.Max(_reachY, Math.Abs(y) + radius), Math.Max(_reachZ, Math.Abs(z) + radius));
    }

    /// <param name="bounds">They must hold zero strain strictly within.</param>
    /// <param name="blockDepth">Makes the zone's one piece a stress block over this share of the compression zone.</param>
    public void EndZone(StrainBounds bounds, double? blockDepth = null) => EndZone(bounds, blockDepth, []);

    /// <summary>Ends a zone without limits, whose law meets the strains plus this plane. No other kind may follow.</summary>
    public void EndOffsetZone(double axial, double y, double z) =>
        EndZone(new StrainBounds(double.NegativeInfinity, double.PositiveInfinity), null, [axial, y, z]);

    /// <param name="stiffness">See <see cref="Scale.Stiffness"/>.</param>
    /// <param name="strain">See <see cref="Scale.Strain"/>.</param>
    public SectionTable Build(double stiffness, double strain)
    {
        (_numbers[Scale.Y], _numbers[Scale.Z], _numbers[Scale.Stiffness], _numbers[Scale.Strain]) =
            (_reachY, _reachZ, stiffness, strain);
        int[] entries = [_zones.Count / ZoneEntry.Count, .. _zones, .. _orders];
        for (int zone = ZoneEntry.First; zone < _zones.Count; zone += ZoneEntry.Count)
        {
            entries[zone + ZoneEntry.Orders] += ZoneEntry.First + _zones.Count;
        }

        return new SectionTable(new SectionLayout(entries), [.. _numbers]);
    }

    private void EndZone(StrainBounds bounds, double? blockDepth, ReadOnlySpan<double> offset)
    {
        _zones.Add(_numbers.Count);
        _numbers.AddRange(1 / bounds.Lowest, 1 / bounds.Highest, 1 / bounds.Pivot, bounds.PivotDepth, blockDepth ?? 0);
        _numbers.AddRange(offset);
        bool isElasticPlastic = IsElasticPlastic();
        int firstOrder = _orders.Count - _pieces.Count / PieceNumber.Count;
        foreach (List<double> run in (ReadOnlySpan<List<double>>)[_pieces, _edges, _discs, _points, _fibres])
        {
            _zones.Add(_numbers.Count);
            _numbers.AddRange(run);
            run.Clear();
        }

        _zones.AddRange(
            _numbers.Count, firstOrder, blockDepth is null ? 0 : 1, isElasticPlastic ? 1 : 0, offset.IsEmpty ? 0 : 1,
            _hasRims ? 1 : 0, _forms);
        _hasRims = false;
        _forms = 0;
    }

    private bool IsElasticPlastic()
    {
        double Of(int piece, int number) => _pieces[piece * PieceNumber.Count + number];
        bool Continues(int flat, int end) => Math.Abs(
            Of(1, PieceNumber.C1) * (Of(1, end) - Of(1, PieceNumber.Origin)) / Of(flat, PieceNumber.C0) - 1) < Rounding;

        return _pieces.Count == 3 * PieceNumber.Count
            && (_orders[^3], _orders[^2], _orders[^1]) == (PieceNumber.Flat, PieceNumber.Straight, PieceNumber.Flat)
            && Of(0, PieceNumber.From) == -Scale.FarStrain && Of(2, PieceNumber.To) == Scale.FarStrain && Of(1, PieceNumber.C0) == 0
            && Continues(0, PieceNumber.From) && Continues(2, PieceNumber.To);
    }
}
