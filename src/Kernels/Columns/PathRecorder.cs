namespace GpuSections.Kernels.Columns;

/// <summary>Writes accepted states as <see cref="PathPoint"/> records. One record in scratch is the draft of the next.</summary>
internal static class PathRecorder<T, TTables>
    where T : unmanaged, ILane<T>
    where TTables : struct, ITables<T>
{
    /// <summary>A station that is strained less, over the largest strain, does not limit the load.</summary>
    private const double HighStrain = 0.3;

    /// <summary>Of the largest forces. A hinge on a side without reinforcement does next to no work.</summary>
    private const double LeastWork = 0.05;

    private const double SamePlace = 1e-9;

    [MethodImpl(AggressiveInlining)]
    public static int Slots(in TTables tables) =>
        tables.Setting(ColumnSetting.WritesCurve) == 0 ? 1 : ColumnOutput.MostCurvePoints;

    /// <summary>Keeps a state, seen at the station at <paramref name="position"/>, in the given lanes' own slots.</summary>
    [MethodImpl(AggressiveOptimization)]
    public static void Record(in TTables tables, in ColumnScratch at, int state, T lanes, T slot, T position)
    {
        tables.Store(at.Path + PathPoint.Factor, tables.Load(state + at.Factor));
        tables.Store(at.Path + PathPoint.Position, position);
        DraftSection(tables, at, state, position);
        DraftDeflections(tables, at, state);
        T index = 0;
        for (int record = at.Path + PathPoint.Count,
            last = record + Slots(tables) * PathPoint.Count; record < last; record += PathPoint.Count)
        {
            T here = lanes & T.Abs(slot - index) < 0.5;
            for (int entry = 0; entry < PathPoint.Count && T.Any(here); entry++)
            {
                tables.Store(record + entry, T.Select(here, tables.Load(at.Path + entry), tables.Load(record + entry)));
            }

            index += 1;
        }
    }

    /// <summary>Writes the curve or, without one, a state at its critical station. With a goal, all its moments follow.</summary>
    [MethodImpl(AggressiveOptimization)]
    public static void Output(in TTables tables, in ColumnScratch at, int state)
    {
        if (tables.Setting(ColumnSetting.WritesCurve) == 0)
        {
            Record(tables, at, state, !default(T), 0, ColumnStates<T, TTables>.Critical(tables, at, state));
        }

        tables.Output(ColumnOutput.Overlooked, Overlooked(tables, at, state));
        for (int entry = 0; entry < Slots(tables) * PathPoint.Count; entry++)
        {
            tables.Output(ColumnOutput.Path + entry, tables.Load(at.Path + PathPoint.Count + entry));
        }

        if (tables.Setting(ColumnSetting.HasGoal) != 0)
        {
            OutputStations(tables, at, state);
        }
    }

    /// <summary>Writes a state's moments all along the column.</summary>
    [MethodImpl(AggressiveOptimization)]
    private static void OutputStations(in TTables tables, in ColumnScratch at, int state)
    {
        T count = 0;
        for (int station = 0, record = ColumnOutput.Stations + 1; station < at.Stations; station++,
            record += ColumnOutput.PerStation)
        {
            Triple<T> forces = ColumnDemand<T, TTables>.Of(tables, at, state, station, out _);
            tables.Output(record, ColumnEquations<T, TTables>.Of(tables, station, Station.Position));
            tables.Output(record + 1, forces.Y);
            tables.Output(record + 2, forces.Z);
            count += 1;
        }

        tables.Output(ColumnOutput.Stations, count);
    }

    /// <summary>
    /// Lays a parabola through the moments at each highly strained station and its neighbours, and returns the
    /// largest share of that station's work by which a vertex between them exceeds it.
    /// </summary>
    [MethodImpl(AggressiveOptimization)]
    private static T Overlooked(in TTables column, in ColumnScratch at, int state)
    {
        TTables tables = column;
        T worst = 0;
        Triple<T> before = default, here = default;
        for (int next = 0; next < at.Stations; next++)
        {
            Triple<T> after = ColumnDemand<T, TTables>.Of(tables, at, state, next, out _);
            if (next >= 2)
            {
                Triple<T> plane = ColumnStates<T, TTables>.Plane(tables, at, state + (next - 1) * at.PerStation);
                T riseBefore = plane.Dot(here - before), riseAfter = plane.Dot(after - here);
                if (T.Any(riseBefore >= 0 & riseAfter < 0))
                {
                    worst = T.Max(worst, OverlookedAt(column, at, state, next - 1, riseBefore, riseAfter, plane.Dot(here)));
                }
            }

            before = here;
            here = after;
        }

        return worst;
    }

    [MethodImpl(AggressiveOptimization)]
    private static T OverlookedAt(
        in TTables tables, in ColumnScratch at, int state, int station, T riseBefore, T riseAfter, T work)
    {
        T threshold =
            HighStrain * T.Min(ColumnStates<T, TTables>.Size(tables, at, state), tables.Section(Scale.Strain));
        T least = LeastWork * T.Fma(
            tables.Load(state + at.Factor), ColumnDemand<T, TTables>.Largest(tables, at, state),
            ColumnDemand<T, TTables>.Held(tables));
        T excess = VertexExcess(tables, station, riseBefore, riseAfter)
            * ColumnEquations<T, TTables>.Of(tables, station, Station.IsSmooth);
        T strain = ColumnStates<T, TTables>.Plane(tables, at, state + station * at.PerStation)
            .Size(tables.Section(Scale.Y), tables.Section(Scale.Z));
        return T.Select(strain > threshold & excess > 0, excess / T.Max(work, least * strain), 0);
    }

    [MethodImpl(AggressiveOptimization)]
    private static T VertexExcess(in TTables tables, int station, T riseBefore, T riseAfter)
    {
        T perBefore = ColumnEquations<T, TTables>.Of(tables, station - 1, Station.PerSpacing);
        T perAfter = ColumnEquations<T, TTables>.Of(tables, station, Station.PerSpacing);
        T slopeBefore = riseBefore * perBefore, slopeAfter = riseAfter * perAfter;
        T bend = (slopeBefore - slopeAfter) / (1 / perBefore + 1 / perAfter), slope = slopeBefore - bend / perBefore;
        return T.Select(riseBefore >= 0 & riseAfter < 0, slope * slope / (4 * bend), 0);
    }

    [MethodImpl(AggressiveOptimization)]
    private static void DraftSection(in TTables tables, in ColumnScratch at, int state, T position)
    {
        Triple<T> plane = default, forces = default;
        for (int station = 0; station < at.Stations; station++)
        {
            T here = T.Abs(ColumnEquations<T, TTables>.Of(tables, station, Station.Position) - position) < SamePlace;
            if (T.Any(here))
            {
                plane = Triple<T>.Select(
                    here, ColumnStates<T, TTables>.Plane(tables, at, state + station * at.PerStation), plane);
                forces = Triple<T>.Select(
                    here, ColumnDemand<T, TTables>.Of(tables, at, state, station, out _), forces);
            }
        }

        Access<T, TTables>.Store(tables, at.Path + PathPoint.Plane, plane);
        tables.Store(at.Path + PathPoint.Moment, forces.Y);
        tables.Store(at.Path + PathPoint.Moment + 1, forces.Z);
    }

    [MethodImpl(AggressiveInlining)]
    private static T Deflection(in TTables tables, in ColumnScratch at, int state, int station, int direction) =>
        ColumnDemand<T, TTables>.Deflection(
            tables, at, state, station, direction, ColumnEquations<T, TTables>.Of(tables, station, Station.Excess));

    [MethodImpl(AggressiveOptimization)]
    private static void DraftDeflections(in TTables tables, in ColumnScratch at, int state)
    {
        for (int direction = 0; direction < 2; direction++)
        {
            int sways = tables.Setting(ColumnSetting.Sways) & (ColumnSetting.AlongY + direction);
            T foot = sways == 0 ? 0 : Deflection(tables, at, state, 0, direction);
            T largest = 0;
            for (int station = 0; station < at.Stations; station++)
            {
                T deflection = Deflection(tables, at, state, station, direction) - foot;
                largest = T.Select(T.Abs(deflection) > T.Abs(largest) * (1 + Station.Tie), deflection, largest);
            }

            tables.Store(at.Path + PathPoint.Deflection + direction, largest);
        }
    }
}
