using GpuSections.Kernels.Tables;
using GpuSections.Structures.Mechanics;

namespace GpuSections.Structures.Columns.CodeMethods;

/// <summary>
/// Finds the moments that sections resist about one axis at given axial forces, many at a time. For one thread.
/// </summary>
internal sealed class SectionResistances(IBackend backend)
{
    private const int NoRay = -1;

    private readonly Rays _rays = new(backend);
    private readonly List<Request> _requests = [];
    private readonly int[] _last = [NoRay, NoRay];

    /// <summary>Returns the request's number. One that repeats the last about this axis costs nothing.</summary>
    public int Add(ColumnSection section, double n, Axis axis)
    {
        ref int last = ref _last[(int)axis];
        if (last == NoRay || _requests[last].Section != section || _requests[last].N != n)
        {
            last = _requests.Count;
            _requests.Add(new Request(section, n, axis));
        }

        return last;
    }

    public void Solve()
    {
        _rays.FindAxialRanges(_requests.Select(request => request.Section.Centred));
        for (int index = 0; index < _requests.Count; index++)
        {
            (ColumnSection section, double n, Axis axis, _, _) = _requests[index];
            FlatSection flat = section.Centred;
            if (flat.AxialRange is { Outcome: Outcome.Solved } range && n >= range.Compression && n <= range.Tension)
            {
                int Shoot(int sign) => _rays.Add(
                    flat, flat.ToKernel(new Forces(n, 0, 0)),
                    flat.ToKernel(axis == Axis.Y ? new(0, sign, 0) : new Forces(0, 0, sign)));
                int positive = Shoot(1);
                _requests[index] = new Request(section, n, axis, positive, section[axis].Mirrors ? positive : Shoot(-1));
            }
        }

        _rays.Solve();
    }

    public Outcome OutcomeOf(int request) => _requests[request] switch
    {
        { Positive: NoRay } each => each.Section.Centred.AxialRange!.Value.Outcome,
        var each => _rays[each.Positive].Found && _rays[each.Negative].Found ? Outcome.Solved : Outcome.Unconverged,
    };

    public Bending Bend(int request, int sign, bool leads)
    {
        Request each = _requests[request];
        if (each.Positive == NoRay)
        {
            return new Bending(each.Axis, sign, leads, double.NaN, double.NaN);
        }

        RayHit hit = _rays[sign > 0 ? each.Positive : each.Negative];
        return new Bending(each.Axis, sign, leads, hit.Factor, Math.Abs(each.Axis == Axis.Y ? hit.Plane.Z : hit.Plane.Y));
    }

    public void Clear()
    {
        _requests.Clear();
        _last.AsSpan().Fill(NoRay);
    }

    private readonly record struct Request(
        ColumnSection Section, double N, Axis Axis, int Positive = NoRay, int Negative = NoRay);
}
