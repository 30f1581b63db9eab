using System.Runtime.InteropServices;
using GpuSections.Kernels.Columns;
using GpuSections.Kernels.Tables;
using GpuSections.Structures.Mechanics;

namespace GpuSections.Structures.Columns.CodeMethods;

/// <summary>A column's check by a code method, once its <see cref="CodeChecks"/> are solved.</summary>
internal struct CodeCheck
{
    public CodeColumn Column;
    public CodeMethod Method;
    public Outcome Outcome;

    /// <summary>The reciprocal of the worst utilisation. Zero where there is no finite one.</summary>
    public double Factor;

    /// <summary>How the column bends in the check that governs.</summary>
    public Bending Y, Z;

    /// <summary>The largest left side of the biaxial formula. Not a number where that is not used.</summary>
    public double BiaxialSum;

    public string? OutOfScope;

    /// <summary>The ray of the check that governs, if that has one.</summary>
    public int? Ray;

    /// <summary>Its requests for resistances, and the range of its section checks.</summary>
    public int RequestY, RequestZ, FirstTrial, EndTrial;
}

/// <summary>
/// Checks many columns by code methods, in two launches: the resistances at each axial force, and then the section checks of
/// every direction of the imperfection and every sign of the moments that could govern. For one thread.
/// </summary>
internal sealed class CodeChecks(IBackend backend)
{
    private const int NoRay = -1;
    private const string SkewAxes =
        "The method bends a column about its principal axes, and y and z are not those of this section.";

    private readonly SectionResistances _resistances = new(backend);
    private readonly Rays _rays = new(backend);
    private readonly List<CodeCheck> _checks = [];
    private readonly List<Trial> _trials = [];

    public ref readonly CodeCheck this[int check] => ref CollectionsMarshal.AsSpan(_checks)[check];

    /// <summary>Queues a column whose section is not <see cref="ColumnSection.Unfit"/>, and returns its number.</summary>
    public int Add(in CodeColumn column, CodeMethod method)
    {
        int first = _resistances.Add(column.Section, column.Load.N, column.Bends(Axis.Y) ? Axis.Y : Axis.Z);
        _checks.Add(new CodeCheck
        {
            Column = column,
            Method = method,
            RequestY = first,
            RequestZ = column.Deflects == Deflects.Both ? _resistances.Add(column.Section, column.Load.N, Axis.Z) : first,
            BiaxialSum = double.NaN,
            OutOfScope = column.Section.HasPrincipalAxes || column.Deflects != Deflects.Both ? null : SkewAxes,
        });
        return _checks.Count - 1;
    }

    public void Solve()
    {
        _resistances.Solve();
        foreach (ref CodeCheck check in CollectionsMarshal.AsSpan(_checks))
        {
            check.Outcome = _resistances.OutcomeOf(check.RequestY) is not Outcome.Solved and var failure
                ? failure
                : _resistances.OutcomeOf(check.RequestZ);
            check.FirstTrial = _trials.Count;
            if (check.Outcome == Outcome.Solved)
            {
                QueueTrials(ref check);
            }

            check.EndTrial = _trials.Count;
        }

        _rays.Solve();
        foreach (ref CodeCheck check in CollectionsMarshal.AsSpan(_checks))
        {
            FindWorst(ref check);
        }
    }

    /// <summary>With the resistance of a solved column, about an axis about which it bends.</summary>
    public Bending Bend(int check, Axis axis, int sign) =>
        _resistances.Bend(axis == Axis.Y ? this[check].RequestY : this[check].RequestZ, sign, leads: true);

    public RayHit? GoverningHit(int check) => this[check].Ray is { } ray ? _rays[ray] : null;

    public void Clear()
    {
        _checks.Clear();
        _trials.Clear();
        _resistances.Clear();
        _rays.Clear();
    }

    private void QueueTrials(ref CodeCheck check)
    {
        bool both = check.Column.Deflects == Deflects.Both;
        Span<Moment> room = stackalloc Moment[8];
        Span<Moment> leadingY = Moments(ref check, Axis.Y, true, room[..2]),
            leadingZ = Moments(ref check, Axis.Z, true, room[2..4]);
        if (!both)
        {
            QueueTogether(check, leadingY, leadingZ);
            return;
        }

        Span<Moment> otherY = Moments(ref check, Axis.Y, false, room[4..6]),
            otherZ = Moments(ref check, Axis.Z, false, room[6..]);
        if (check.Method.BiaxialFormula is { } formula)
        {
            QueueSeparately(check, leadingY, leadingZ);
            AddFormula(ref check, formula, leadingY, otherZ);
            AddFormula(ref check, formula, otherY, leadingZ);
            return;
        }

        // A section that mirrors both ways resists less of one moment the larger the other is.
        bool mirrors = leadingY.Length == 1 && leadingZ.Length == 1;
        bool onlyY = mirrors && leadingZ[0].Value == otherZ[0].Value, onlyZ = mirrors && leadingY[0].Value == otherY[0].Value;
        if (onlyY || !onlyZ)
        {
            QueueTogether(check, leadingY, otherZ);
        }

        if (!onlyY)
        {
            QueueTogether(check, otherY, leadingZ);
        }
    }

    /// <summary>The two ends of the design moment's range, or the larger one where the section mirrors.</summary>
    private Span<Moment> Moments(ref CodeCheck check, Axis axis, bool leads, Span<Moment> room)
    {
        if (!check.Column.Bends(axis))
        {
            room[0] = default;
            return room[..1];
        }

        int request = axis == Axis.Y ? check.RequestY : check.RequestZ;
        Bending up = _resistances.Bend(request, 1, leads), down = _resistances.Bend(request, -1, leads);
        DesignMoment most = check.Method.Design(check.Column, up, null);
        DesignMoment least = check.Method.Design(check.Column, down, null);
        check.OutOfScope ??= most.OutOfScope ?? least.OutOfScope;
        int larger = least.Design > most.Design || (least.Design == most.Design && least.First > most.First) ? 1 : 0;
        (room[larger], room[1 - larger]) = (new Moment(up, most.Design), new Moment(down, -least.Design));
        return check.Column.Section[axis].Mirrors ? room[..1] : room;
    }

    private void QueueTogether(in CodeCheck check, Span<Moment> aboutY, Span<Moment> aboutZ)
    {
        foreach (ref Moment y in aboutY)
        {
            foreach (ref Moment z in aboutZ)
            {
                Queue(check, y.Bending, z.Bending, y.Value, z.Value);
            }
        }
    }

    private void QueueSeparately(in CodeCheck check, Span<Moment> aboutY, Span<Moment> aboutZ)
    {
        foreach (ref Moment y in aboutY)
        {
            Queue(check, y.Bending, aboutZ[0].Bending, y.Value, 0);
        }

        foreach (ref Moment z in aboutZ)
        {
            Queue(check, aboutY[0].Bending, z.Bending, 0, z.Value);
        }
    }

    private void Queue(in CodeCheck check, in Bending y, in Bending z, double my, double mz)
    {
        (FlatSection section, Forces forces) = (check.Column.Section.Centred, new Forces(check.Column.Load.N, my, mz));
        _trials.Add(
            !double.IsFinite(my + mz) ? new Trial(y, z, NoRay, 0)
            : forces == default ? new Trial(y, z, NoRay, double.PositiveInfinity)
            : new Trial(y, z, _rays.Add(section, default, section.ToKernel(forces)), 0));
    }

    private void AddFormula(ref CodeCheck check, IBiaxialFormula formula, Span<Moment> aboutY, Span<Moment> aboutZ)
    {
        foreach (ref Moment y in aboutY)
        {
            foreach (ref Moment z in aboutZ)
            {
                // A negative ratio is the near end of a range that lies on one side, and the far end covers it.
                double ratioY = y.Ratio, ratioZ = z.Ratio;
                if (ratioY < 0 || ratioZ < 0 || formula.SeparateChecksSuffice(check.Column, y.Value, z.Value))
                {
                    continue;
                }

                double exponent = formula.Exponent(check.Column);
                double sum = Math.Pow(ratioY, exponent) + Math.Pow(ratioZ, exponent);
                check.BiaxialSum = double.MaxNumber(check.BiaxialSum, sum);
                check.OutOfScope ??= formula.WhyOutside(check.Column.Section);
                _trials.Add(new Trial(y.Bending, z.Bending, NoRay, 1 / sum));
            }
        }
    }

    private void FindWorst(ref CodeCheck check)
    {
        for (int index = check.FirstTrial; index < check.EndTrial; index++)
        {
            ref Trial trial = ref CollectionsMarshal.AsSpan(_trials)[index];
            double factor = trial.Ray == NoRay ? trial.Factor : _rays[trial.Ray].Factor;
            check.Outcome = trial.Ray == NoRay || _rays[trial.Ray].Found ? check.Outcome : Outcome.Unconverged;

            // The formula has no value without an MRd. The column then fails, by its separate checks if they say so.
            factor = !double.IsNaN(factor) ? factor : check.Factor < 1 ? check.Factor : 0;

            // Of two checks that are equal but for rounding, the first one is reported.
            bool first = index == check.FirstTrial;
            if (first || factor < (1 - 1e-7) * check.Factor)
            {
                (check.Y, check.Z) = (trial.Y, trial.Z);
                check.Ray = trial.Ray == NoRay ? null : trial.Ray;
            }

            check.Factor = first ? factor : Math.Min(check.Factor, factor);
        }
    }

    /// <summary>A design moment in kNm, with its sign.</summary>
    private readonly record struct Moment(Bending Bending, double Value)
    {
        public double Ratio => Bending.Sign * Value / Bending.Resistance;
    }

    /// <summary>One check of a column: a ray, or without one a <paramref name="Factor"/> that is known.</summary>
    private readonly record struct Trial(Bending Y, Bending Z, int Ray, double Factor);
}
