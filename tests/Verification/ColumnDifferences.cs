namespace GpuSections.Tests.Verification;

/// <summary>
/// A column by finite differences: a strain plane and two deflections at each node, tied by Numerov's formula, with section
/// stiffnesses by differences of the slice integrator. Arc-length steps are halved towards the first peak, bifurcation or limit.
/// </summary>
internal sealed class ColumnDifferences
{
    private const int PerNode = 5;
    private const double LongestStep = 2.5e-4, ShortestStep = 1e-7;

    private readonly ReferenceColumn _column;
    private readonly ReferenceSection _section;
    private readonly double[] _heights;
    private readonly double[][] _matrix;
    private readonly double _radius, _force;

    // After the nodes come the moments of the clamps (foot and head, for each axis), and last the load factor.
    private readonly int _clamps, _factor;

    public ColumnDifferences(ReferenceColumn column, int intervals)
    {
        (_column, _section) = (column, column.Section);
        (_radius, _force) = (_section.Radius, 500 * _section.Squash);
        _heights = [.. Enumerable.Range(0, intervals + 1).Select(node => Graded((double)node / intervals))];
        (_clamps, _factor) = (PerNode * _heights.Length, PerNode * _heights.Length + 4);
        _matrix = [.. Enumerable.Range(0, _factor + 1).Select(_ => new double[_factor + 2])];
    }

    public ColumnEnding Trace()
    {
        double[] state = new double[_factor + 1], control = new double[_factor + 1];
        control[_factor] = 1;
        bool Starts(double factor)
        {
            Array.Clear(state);
            state[_factor] = factor;
            for (int node = 0; node < _heights.Length; node++)
            {
                state[PerNode * node] = _section[Role.Concrete].FreeStrain - 1e-6;
            }

            return Correct(state, control, 60);
        }

        Assert.True(Starts(0.002) || Starts(0.02) || Starts(0.1), "The reference column finds no first state.");
        (double[] tangent, int sign) = Tangent(state, control);
        (double step, int streak, bool stalled) = (LongestStep / 16, 0, false);
        for (int trial = 0; step > ShortestStep; trial++)
        {
            control = [.. tangent.Select((value, index) => index < _clamps && index % PerNode < 3 ? value : 0)];
            double scale = step / control.Max(Math.Abs);
            double[] next = [.. state.Zip(tangent, (value, slope) => value + scale * slope)];
            stalled = !Correct(next, control, 12);
            (double[] nextTangent, int nextSign) = stalled ? (tangent, 0) : Tangent(next, control);
            if (nextSign == sign && nextTangent[_factor] > 0 && next[_factor] > state[_factor] && Usage(next) <= 1)
            {
                (state, tangent) = (next, nextTangent);
                step = ++streak < 2 ? step : Math.Min(2 * step, LongestStep * Math.Max(1, LargestStrain(state) / 0.003));
            }
            else
            {
                (step, streak) = (step / 2, 0);
            }

            if (trial > 600)
            {
                return new ColumnEnding(state[_factor], Usage(state), true);
            }
        }

        return new ColumnEnding(state[_factor], Usage(state), stalled);
    }

    /// <summary>Nodes lie closer at the ends, where hinges are short.</summary>
    private static double Graded(double share) => share - 0.85 * double.SinPi(2 * share) / (2 * Math.PI);

    private double LargestStrain(double[] state) => state.Take(_clamps).Where((_, index) => index % PerNode < 3).Max(Math.Abs);

    private Plane PlaneAt(double[] state, int node) =>
        new(state[PerNode * node], state[PerNode * node + 1] / _radius, state[PerNode * node + 2] / _radius);

    /// <summary>The greatest usage, with a parabola through its neighbours where it lies between the ends.</summary>
    private double Usage(double[] state)
    {
        double[] usage = [.. _heights.Select((_, node) => _section.Usage(PlaneAt(state, node)))];
        int top = Array.IndexOf(usage, usage.Max());
        if (top == 0 || top == usage.Length - 1)
        {
            return usage[top];
        }

        double before = _heights[top] - _heights[top - 1], after = _heights[top + 1] - _heights[top];
        double rise = (usage[top] - usage[top - 1]) / before;
        double bend = ((usage[top + 1] - usage[top]) / after - rise) / (before + after);
        return bend < 0 ? usage[top] - Math.Pow(rise + bend * before, 2) / (4 * bend) : usage[top];
    }

    /// <summary>Newton's method in the plane normal to <paramref name="control"/>.</summary>
    private bool Correct(double[] state, double[] control, int iterations)
    {
        for (int iteration = 0; iteration < iterations; iteration++)
        {
            Assemble(state, control);
            double[] change = Elimination.Solve(_matrix, out _);
            double size = LargestStrain(change), damping = Math.Min(1, 5e-4 / size);
            for (int index = 0; index < state.Length; index++)
            {
                state[index] -= damping * change[index];
            }

            if (!double.IsFinite(size) || size < 2e-8)
            {
                return size < 2e-8;
            }
        }

        return false;
    }

    /// <summary>The sign of the bordered determinant changes at a bifurcation, but not at a peak.</summary>
    private (double[] Tangent, int Sign) Tangent(double[] state, double[] control)
    {
        Assemble(state, control);
        for (int row = 0; row <= _factor; row++)
        {
            _matrix[row][^1] = row == _factor ? 1 : 0;
        }

        return (Elimination.Solve(_matrix, out int sign), sign);
    }

    /// <summary>
    /// Fills the Jacobian, with the residual as its last column. All unknowns but the factor are scaled like strains.
    /// </summary>
    private void Assemble(double[] state, double[] control)
    {
        Array.ForEach(_matrix, row => Array.Clear(row));
        double scale = 1e-9 / control.Max(Math.Abs);
        for (int index = 0; index < control.Length; index++)
        {
            _matrix[_factor][index] = scale * control[index];
        }

        for (int node = 0; node < _heights.Length; node++)
        {
            Equilibrium(state, node);
        }

        for (int axis = 0; axis < 2; axis++)
        {
            Compatibility(state, axis);
        }
    }

    private void Equilibrium(double[] state, int node)
    {
        const double Nudge = 1e-10;
        int first = PerNode * node;
        Plane plane = PlaneAt(state, node);
        double[] Scaled(Load load) => [load.N / _force, load.My / _force / _radius, load.Mz / _force / _radius];
        double[] inner = Scaled(_section.Forces(plane));
        Plane[] nudges = [new(Nudge, 0, 0), new(0, Nudge / _radius, 0), new(0, 0, Nudge / _radius)];
        int[] free = [.. Enumerable.Range(0, 3).Where(index => index == 0 || _column.Axes[index - 1] is not null)];
        foreach (int unknown in free)
        {
            double[] nudged = Scaled(_section.Forces(plane + nudges[unknown]));
            Array.ForEach(free, row => _matrix[first + row][first + unknown] = (nudged[row] - inner[row]) / Nudge);
        }

        Array.ForEach(free, row => _matrix[first + row][^1] = inner[row]);
        Term(state, first, _factor, -_column.N / _force);
        for (int axis = 0; axis < 2; axis++)
        {
            int row = first + 1 + axis, deflection = first + 3 + axis;
            if (_column.Axes[axis] is null)
            {
                Term(state, row, row, 1);
                continue;
            }

            double lever = _column.N * Math.Pow(_column.Length / _radius, 2) / _force;
            double firstOrder = _column.FirstOrder(axis, _heights[node]) / _force / _radius;
            Term(state, row, _factor, lever * state[deflection] - firstOrder);
            _matrix[row][deflection] = lever * state[_factor];
            Term(state, row, _clamps + 2 * axis, _heights[node] - 1);
            Term(state, row, _clamps + 2 * axis + 1, -_heights[node]);
        }
    }

    /// <summary>The curvature is minus the second derivative of the deflection.</summary>
    private void Compatibility(double[] state, int axis)
    {
        (int last, string supports) = (_heights.Length - 1, _column.SupportsAbout(axis));
        int Deflection(int node) => PerNode * node + 3 + axis;
        int Curvature(int node) => PerNode * node + 1 + axis;
        for (int node = 1; node < last; node++)
        {
            double a = _heights[node] - _heights[node - 1], b = _heights[node + 1] - _heights[node];
            double before = (a * a + a * b - b * b) / (12 * a), after = (b * b + a * b - a * a) / (12 * b);
            foreach ((int other, double difference, double weight) in new[]
            {
                (node - 1, 1 / a, before), (node, -1 / a - 1 / b, (a + b) / 2 - before - after), (node + 1, 1 / b, after),
            })
            {
                Term(state, Deflection(node), Deflection(other), difference);
                Term(state, Deflection(node), Curvature(other), weight);
            }
        }

        foreach ((int end, int inner, int clamp, bool isFixed) in new[]
        {
            (0, 1, _clamps + 2 * axis, supports != "pinned"),
                (last, last - 1, _clamps + 2 * axis + 1, supports == "fixed"),
        })
        {
            // A cantilever's foot moves away from the line of the force, and its moment follows from statics.
            bool level = isFixed && _column.Axes[axis] is not null, slides = level && supports == "cantilever";
            (int slopeRow, int otherRow) = slides ? (Deflection(end), clamp) : (clamp, Deflection(end));
            Term(state, otherRow, otherRow, 1);
            double h = Math.Abs(_heights[inner] - _heights[end]);
            (int Unknown, double Weight)[] terms = level
                ? [(Deflection(inner), 1 / h), (Deflection(end), -1 / h), (Curvature(end), h / 3), (Curvature(inner), h / 6)]
                : [(clamp, 1)];
            Array.ForEach(terms, term => Term(state, slopeRow, term.Unknown, term.Weight));
        }
    }

    private void Term(double[] state, int row, int unknown, double weight)
    {
        _matrix[row][unknown] += weight;
        _matrix[row][^1] += weight * state[unknown];
    }
}
