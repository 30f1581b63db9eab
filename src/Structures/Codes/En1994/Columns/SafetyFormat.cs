using GpuSections.Kernels.Tables;
using GpuSections.Structures.Columns;
using GpuSections.Structures.Mechanics;

namespace GpuSections.Structures.Codes.En1994.Columns;

/// <summary>A column's limit with the load factor that it needs.</summary>
/// <param name="Limit">With the imperfection that leaves the least reserve.</param>
/// <param name="GammaR">Rpl,m / Rpl,d. It is 1 where the limit has no forces.</param>
internal readonly record struct SafeLimit(ColumnLimit Limit, double GammaR)
{
    /// <summary>Not a number if there is no answer.</summary>
    public double Utilisation => Limit.Outcome == Outcome.Solved ? GammaR / Limit.State.Factor : double.NaN;
}

/// <summary>
/// The general method with the safety format of the German annex to EN 1994-1-1 6.7.2, for many columns at a time. γR is the
/// ratio of the two plastic resistances on the ray through the critical section's forces at the limit. For one thread.
/// </summary>
internal sealed class SafetyFormat(IBackend backend)
{
    private readonly GeneralMethod _method = new(backend);
    private readonly Rays _rays = new(backend);
    private readonly List<Request> _columns = [];
    private readonly List<SafeLimit> _limits = [];

    public SafeLimit this[int column] => _limits[column];

    /// <summary>Queues a column whose load is not zero, and returns its number.</summary>
    public int Add(in Column column, GeneralSection section, Solving way = Solving.Direct)
    {
        _columns.Add(new Request(column, section, way));
        return _columns.Count - 1;
    }

    public void Solve()
    {
        (ColumnLimit Limit, int Ray)[][] candidates = [.. Trace(_columns.Select(each => each with
        {
            Column = each.Column with { Path = LoadPath.Proportional },
        })).Zip(_columns, (limits, each) => Array.ConvertAll(limits, limit => (limit, Shoot(each.Section, limit))))];
        _rays.Solve();
        _limits.AddRange(candidates.Select(each => Worst(each.Select(WithGamma))));
        RaiseMomentsAlone();
    }

    public void Clear()
    {
        _rays.Clear();
        _columns.Clear();
        _limits.Clear();
    }

    private static SafeLimit Worst(IEnumerable<SafeLimit> limits) =>
        limits.MaxBy(limit => double.IsNaN(limit.Utilisation) ? (1, 0) : (0, limit.Utilisation));

    /// <summary>The limits of each column with each of its imperfections, before and after creep.</summary>
    private ColumnLimit[][] Trace(IEnumerable<Request> columns)
    {
        _method.Clear();
        int[] numbers = [.. columns.Select(each => _method.Add(each.Column, each.Section.BeforeCreep, each.Way))];
        _method.Solve();
        return Array.ConvertAll(numbers, number => _method.Candidates(number).ToArray());
    }

    /// <summary>Returns the first of two rays, or -1.</summary>
    private int Shoot(GeneralSection section, in ColumnLimit limit)
    {
        if (section.Plastic is not var (real, design) || limit.Outcome != Outcome.Solved || limit.State.Factor == 0)
        {
            return -1;
        }

        int first = _rays.Add(real, default, limit.State.Forces);
        _rays.Add(design, default, limit.State.Forces);
        return first;
    }

    private SafeLimit WithGamma((ColumnLimit Limit, int Ray) each) =>
        each.Ray < 0 ? new SafeLimit(each.Limit, 1)
        : (_rays[each.Ray], _rays[each.Ray + 1]) is ({ Found: true } real, { Found: true, Factor: > 0 } design)
            ? new SafeLimit(each.Limit, real.Factor / design.Factor)
        : new SafeLimit(each.Limit with { Outcome = Outcome.Unconverged }, 1);

    /// <summary>
    /// N needs its γR as the moments do, so a path with N first holds γR N. Its moments then reach γR exactly when the
    /// proportional path does.
    /// </summary>
    private void RaiseMomentsAlone()
    {
        int[] held = [.. Enumerable.Range(0, _columns.Count)
            .Where(index => _columns[index].Column.HoldsAxial && _limits[index].Limit.Outcome == Outcome.Solved)];
        Request Factored(int index)
        {
            Column column = _columns[index].Column;
            ColumnLoad load = column.Load with { N = _limits[index].GammaR * column.Load.N };
            return _columns[index] with { Column = column with { Load = load } };
        }

        foreach ((int index, ColumnLimit[] limits) in held.Zip(Trace(held.Select(Factored))))
        {
            _limits[index] = Worst(limits.Select(limit => new SafeLimit(limit, _limits[index].GammaR)));
        }
    }

    private readonly record struct Request(Column Column, GeneralSection Section, Solving Way);
}
