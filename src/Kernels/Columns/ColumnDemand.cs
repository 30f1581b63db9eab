namespace GpuSections.Kernels.Columns;

/// <summary>The forces that the loads ask of the stations of a deflected column.</summary>
internal static class ColumnDemand<T, TTables>
    where T : unmanaged, ILane<T>
    where TTables : struct, ITables<T>
{
    [MethodImpl(AggressiveInlining)]
    public static bool HoldsAxial(in TTables tables) => tables.Setting(ColumnSetting.HoldsAxial) != 0;

    /// <summary>Stores the moments that do not depend on the state.</summary>
    [MethodImpl(AggressiveOptimization)]
    public static void Prepare(in TTables column, in ColumnScratch at)
    {
        TTables tables = column;
        for (int direction = 0; direction < 2; direction++)
        {
            T foot = tables.Input(ColumnInput.Foot + direction), head = tables.Input(ColumnInput.Head + direction);
            T parabola = 4 * tables.Input(ColumnInput.Parabola + direction), bow = tables.Input(ColumnInput.Mode + direction);
            T held = tables.Input(ColumnInput.HeldMoment + direction);
            for (int station = 0, factors = direction, count = at.Stations; station < count;
                station++, factors += ColumnScratch.FactorsPerStation)
            {
                T x = ColumnEquations<T, TTables>.Of(tables, station, Station.Position);
                T mode = ColumnEquations<T, TTables>.Of(tables, station, Station.Mode + direction);
                tables.Store(factors, ColumnScratch.FirstOrder, T.Fma(1 - x, T.Fma(x, parabola, foot), x * head));
                tables.Store(factors, ColumnScratch.Bow, T.Fma(mode, bow, held));
            }
        }

        if (tables.Setting(ColumnSetting.Springs) != 0)
        {
            Springs<T, TTables>.StoreBows(column, at);
        }
    }

    /// <summary>The thrust in the state Current.</summary>
    [MethodImpl(AggressiveInlining)]
    public static T Thrust(in TTables tables, in ColumnScratch at) => HoldsAxial(tables)
        ? tables.Input(ColumnInput.Thrust)
        : tables.Load(at.Current + at.Factor) * tables.Input(ColumnInput.Thrust);

    /// <summary>The forces that a state asks of a station, and what the load factor adds to them.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Triple<T> Of(in TTables tables, in ColumnScratch at, int state, int station, out Triple<T> perFactor)
    {
        int factors = station * ColumnScratch.FactorsPerStation;
        T thrust = tables.Input(ColumnInput.Thrust), excess = Excess(tables, station);
        var ofAxial = new Triple<T>(
            tables.Input(ColumnInput.Axial),
            T.Fma(thrust, Deflection(tables, at, state, station, 0, excess), tables.Load(factors, ColumnScratch.Bow)),
            T.Fma(thrust, Deflection(tables, at, state, station, 1, excess), tables.Load(factors, ColumnScratch.Bow + 1)));
        T raised = 1;
        if (HoldsAxial(tables))
        {
            raised = 0;
        }

        T firstY = tables.Load(factors, ColumnScratch.FirstOrder), firstZ = tables.Load(factors, ColumnScratch.FirstOrder + 1);
        perFactor = new Triple<T>(0, firstY, firstZ).Plus(raised, ofAxial);
        Triple<T> demand = ((1 - raised) * ofAxial).Plus(tables.Load(state + at.Factor), perFactor);
        for (int clamp = 0; clamp < at.Clamps; clamp++)
        {
            demand = demand.Plus(tables.Load(state + at.ClampMoments + clamp), ClampLoad(tables, at, clamp, station));
        }

        return demand;
    }

    /// <summary>The size of the largest forces that a load factor of 1 asks of a station, without the clamping moments.</summary>
    [MethodImpl(AggressiveOptimization)]
    public static T Largest(in TTables tables, in ColumnScratch at, int state)
    {
        T largest = 0;
        for (int station = 0; station < at.Stations; station++)
        {
            Of(tables, at, state, station, out Triple<T> perFactor);
            largest = T.Max(largest, ColumnEquations<T, TTables>.ForceSize(tables, at, perFactor));
        }

        return largest;
    }

    /// <summary>The size of the force that acts whatever the load factor.</summary>
    [MethodImpl(AggressiveInlining)]
    public static T Held(in TTables tables) => HoldsAxial(tables) ? T.Abs(tables.Input(ColumnInput.Axial)) : 0;

    [MethodImpl(AggressiveInlining)]
    public static T Deflection(in TTables tables, in ColumnScratch at, int state, int station, int direction, T excess)
    {
        T deflection = 0;
        if (direction < at.Directions)
        {
            int record = state + station * at.PerStation + direction * ColumnScratch.PerDirection;
            deflection = tables.Load(record, ColumnScratch.Deflection) - excess * tables.Load(record, ColumnScratch.Curvature);
        }

        return deflection;
    }

    /// <summary>Under tension the correction would soften a section, and could turn its stiffness negative.</summary>
    [MethodImpl(AggressiveInlining)]
    public static T Excess(in TTables tables, int station) =>
        T.Select(tables.Input(ColumnInput.Thrust) > 0, ColumnEquations<T, TTables>.Of(tables, station, Station.Excess), 0);

    [MethodImpl(AggressiveInlining)]
    public static T ClampShare(in TTables tables, in ColumnScratch at, int clamp, int station) =>
        tables.Constant(Station.First + (Station.Count + clamp) * at.Stations + station);

    /// <summary>What a unit clamping moment asks of a station.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Triple<T> ClampLoad(in TTables tables, in ColumnScratch at, int clamp, int station)
    {
        T share = ClampShare(tables, at, clamp, station);
        return tables.Setting(ColumnSetting.ClampDirections + clamp) == 0 ? new(0, share, 0) : new(0, 0, share);
    }
}
