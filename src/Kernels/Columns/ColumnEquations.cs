using GpuSections.Kernels.Sections;
using static GpuSections.Kernels.Columns.ColumnScratch;

namespace GpuSections.Kernels.Columns;

/// <summary>
/// Equilibrium of the deflected column, and its linearisation. Each station's curvature, times its weight, is a
/// kink in a chain of straight links; taking off <see cref="Station.Excess"/> makes that accurate to fourth order.
/// The tangent is then symmetric and block tridiagonal: it solves in linear time, and its pivots tell stability.
/// </summary>
internal static class ColumnEquations<T, TTables>
    where T : unmanaged, ILane<T>
    where TTables : struct, ITables<T>
{
    /// <summary>
    /// Fills the states Correction and Rate for Current, with damping also Unbalanced, and returns the unstable lanes.
    /// </summary>
    /// <param name="tables">The column.</param>
    /// <param name="at">Its scratch memory.</param>
    /// <param name="damping">
    /// Stiffens each station by this times its unbalanced force, which limits its move to the reciprocal.
    /// </param>
    [MethodImpl(AggressiveInlining)]
    public static T Linearise(in TTables tables, in ColumnScratch at, in T damping) =>
        at.Directions == 1 ? Linearise<AlongY>(tables, at, damping) : Linearise<WithTangent>(tables, at, damping);

    [MethodImpl(AggressiveInlining)]
    public static T Of(in TTables tables, int station, int entry) =>
        tables.Constant(Station.First + station * Station.Count, entry);

    /// <summary>Forces as one number, without the moment that only keeps a column straight in a direction.</summary>
    [MethodImpl(AggressiveInlining)]
    public static T ForceSize(in TTables tables, in ColumnScratch at, in Triple<T> forces) =>
        forces.Size(1 / tables.Section(Scale.Y), at.Directions == 2 ? 1 / tables.Section(Scale.Z) : 0);

    [MethodImpl(AggressiveOptimization)]
    private static T Linearise<TWanted>(in TTables tables, in ColumnScratch at, in T damping)
        where TWanted : struct, IIntegrationMode
    {
        int lastZone = ZoneEntry.First + (tables.Layout(ZoneEntry.Zones) - 1) * ZoneEntry.Count;
        if (!TWanted.Biaxial && tables.Layout(lastZone, ZoneEntry.HasOffset) == 0)
        {
            StationPlanes<T, TTables, AlongY>.Integrate(tables, at);
        }
        else
        {
            StationPlanes<T, TTables, WithTangent>.Integrate(tables, at);
        }

        if (TWanted.Biaxial && T.Any(T.Abs(tables.Input(ColumnInput.Unbent)) > 0))
        {
            KeepInPlane(tables, at);
        }

        T thrust = ColumnDemand<T, TTables>.Thrust(tables, at);
        for (int direction = 0; direction < at.Directions; direction++)
        {
            Balance(tables, at, direction);
        }

        if (at.Clamps > 0)
        {
            AddClampMoments(tables, at);
        }

        T softens = Condense<TWanted>(tables, at, thrust, damping);
        T negatives = ColumnChain<T, TTables, TWanted>.Factorise(tables, at, thrust);
        StoreClampLoads(tables, at);
        if (Springs<T, TTables>.TurnFoot(tables))
        {
            Springs<T, TTables>.LoadFoot(tables, at);
        }

        for (int state = at.Correction; state < at.Path; state += at.Length)
        {
            ColumnChain<T, TTables, TWanted>.Solve(tables, at, state, thrust);
            if (Springs<T, TTables>.TurnFoot(tables))
            {
                Springs<T, TTables>.FollowDeflection(tables, at, state, thrust);
            }
        }

        // A section past its peak localises at once, however the rest of the column could relieve it.
        return softens | (negatives - (at.Clamps > 0 ? Clamp(tables, at) : 0) > 0);
    }

    /// <summary>
    /// Clears the rounding that would bend a symmetric column out of its plane. Near a bifurcation it would grow without bound.
    /// </summary>
    [MethodImpl(AggressiveOptimization)]
    private static void KeepInPlane(in TTables column, in ColumnScratch at)
    {
        TTables tables = column;
        T unbentY = tables.Input(ColumnInput.Unbent) > 0, unbentZ = tables.Input(ColumnInput.Unbent) < 0;
        for (int factors = 0, end = at.Current; factors < end; factors += FactorsPerStation)
        {
            Clear(tables, factors, Forces + Y, unbentY);
            Clear(tables, factors, Coupling + Y, unbentY);
            Clear(tables, factors, Forces + Z, unbentZ);
            Clear(tables, factors, Coupling + Z, unbentZ);
            Clear(tables, factors, Bending + YZ, unbentY | unbentZ);
        }
    }

    [MethodImpl(AggressiveInlining)]
    private static void Clear(in TTables tables, int factors, int field, T lanes) =>
        tables.Store(factors, field, T.Select(lanes, 0, tables.Load(factors, field)));

    /// <summary>
    /// Stores the right-hand sides of one direction: the moment that is out of balance, what the load factor adds, and how
    /// far each kink of the chain is from its station's curvature. The section gains its residual stiffness.
    /// </summary>
    [MethodImpl(AggressiveOptimization)]
    private static void Balance(in TTables column, in ColumnScratch at, int direction)
    {
        TTables tables = column;
        T factor = tables.Load(at.Current + at.Factor);

        // Doubles, since ILGPU turns a choice between integers into their bits.
        T raised = ColumnDemand<T, TTables>.HoldsAxial(tables) ? 0.0 : 1.0;
        T onAxial = T.Select(raised > 0, factor, 1), thrust = tables.Input(ColumnInput.Thrust);
        T reach = tables.Section(Scale.Y + direction), unloaded = tables.Input(ColumnInput.Unloaded + 1 + direction);
        T stiffness = ColumnKernel.ResidualStiffness * tables.Section(Scale.Stiffness) * reach * reach;
        T hasExcess = T.Select(thrust > 0, 1, 0), before = 0;
        int step = at.PerStation, last = at.Stations - 1, toCorrection = at.Correction - at.Current, toRate = at.Rate - at.Current;
        for (int station = 0, own = at.Current + direction * PerDirection, factors = direction; station <= last;
            station++, own += step, factors += FactorsPerStation)
        {
            T curvature = tables.Load(own, Curvature), chain = tables.Load(own, Deflection);
            T deflection = chain - hasExcess * Of(tables, station, Station.Excess) * curvature;
            T ofAxial = T.Fma(thrust, deflection, tables.Load(factors, Bow));
            T first = tables.Load(factors, FirstOrder), residual = stiffness * Of(tables, station, Station.Share);
            T resisted = T.Fma(residual, curvature - unloaded, tables.Load(factors, Forces + Y));
            tables.Store(own + toCorrection, Curvature, T.Fma(onAxial, ofAxial, factor * first) - resisted);
            tables.Store(own + toRate, Curvature, T.Fma(raised, ofAxial, first));

            T after = Of(tables, station, Station.PerSpacing) * (tables.Load(station < last ? own + step : own, Deflection) - chain);
            tables.Store(own + toCorrection, Deflection, T.Fma(Of(tables, station, Station.Weight), curvature, after - before));
            tables.Store(own + toRate, Deflection, 0);
            before = after;
        }
    }

    [MethodImpl(AggressiveOptimization)]
    private static void AddClampMoments(in TTables column, in ColumnScratch at)
    {
        TTables tables = column;
        for (int clamp = 0; clamp < at.Clamps; clamp++)
        {
            T moment = tables.Load(at.Current + at.ClampMoments + clamp);
            int direction = tables.Setting(ColumnSetting.ClampDirections + clamp);
            int entry = at.Correction + Curvature + direction * PerDirection;
            for (int station = 0; station < at.Stations; station++, entry += at.PerStation)
            {
                T share = ColumnDemand<T, TTables>.ClampShare(tables, at, clamp, station);
                tables.Store(entry, T.Fma(moment, share, tables.Load(entry)));
            }
        }
    }

    /// <summary>
    /// Stores the axial right-hand sides and each station's flexibility. Returns the lanes in which one is past its peak.
    /// </summary>
    [MethodImpl(AggressiveOptimization)]
    private static T Condense<TWanted>(in TTables column, in ColumnScratch at, in T thrust, in T damping)
        where TWanted : struct, IIntegrationMode
    {
        TTables tables = column;
        bool holdsAxial = ColumnDemand<T, TTables>.HoldsAxial(tables), isDamped = T.Any(damping > 0);
        T axial = tables.Input(ColumnInput.Axial), asked = holdsAxial ? axial : tables.Load(at.Current + at.Factor) * axial;
        T perFactor = holdsAxial ? 0 : axial, residual = ColumnKernel.ResidualStiffness * tables.Section(Scale.Stiffness);
        T shift = T.Select(tables.Input(ColumnInput.Thrust) > 0, thrust, 0), softens = default;
        int step = at.PerStation, toCorrection = at.Correction - at.Current, toRate = at.Rate - at.Current;
        for (int station = 0, own = at.Current, count = at.Stations; station < count; station++, own += step)
        {
            T stiffness = residual * Of(tables, station, Station.Share);
            T force = tables.Load(station * FactorsPerStation, Forces);
            tables.Store(own + toCorrection, asked - T.Fma(stiffness, tables.Load(own) - tables.Input(ColumnInput.Unloaded), force));
            tables.Store(own + toRate, perFactor);
            if (isDamped)
            {
                Triple<T> unbalanced = ColumnStates<T, TTables>.Plane(tables, at, own + toCorrection);
                ColumnStates<T, TTables>.StorePlane(tables, at, own + at.Unbalanced - at.Current, unbalanced);
                stiffness = T.Fma(damping, ForceSize(tables, at, unbalanced), stiffness);
            }

            T excess = shift * Of(tables, station, Station.Excess);
            softens |= ColumnChain<T, TTables, TWanted>.Condense(tables, station, excess, stiffness);
        }

        return softens;
    }

    [MethodImpl(AggressiveOptimization)]
    private static void StoreClampLoads(in TTables tables, in ColumnScratch at)
    {
        for (int entry = at.ClampMoments; entry < at.Length; entry++)
        {
            tables.Store(at.Correction + entry, 0);
            tables.Store(at.Rate + entry, 0);
        }

        tables.Store(at.Rate + at.Factor, 1);
        for (int clamp = 0; clamp < at.Clamps; clamp++)
        {
            int state = at.Rate + (1 + clamp) * at.Length;
            for (int entry = 0; entry < at.Length; entry++)
            {
                tables.Store(state + entry, 0);
            }

            tables.Store(state + at.ClampMoments + clamp, 1);
            for (int station = 0; station < at.Stations; station++)
            {
                ColumnStates<T, TTables>.StorePlane(
                    tables, at, state + station * at.PerStation, ColumnDemand<T, TTables>.ClampLoad(tables, at, clamp, station));
            }
        }
    }

    /// <summary>
    /// Adds the clamping moments that keep the ends from turning, and counts the buckling modes that they prevent.
    /// </summary>
    [MethodImpl(AggressiveOptimization)]
    private static T Clamp(in TTables tables, in ColumnScratch at)
    {
        T prevented = 0;
        for (int clamp = at.Clamps - 1; clamp >= 0; clamp--)
        {
            int unit = at.Rate + (1 + clamp) * at.Length;
            T flexibility = Rotation(tables, at, unit, clamp);
            prevented += T.Select(flexibility < 0, 1, 0);
            for (int state = at.Correction; state < unit; state += at.Length)
            {
                T rotation =
                    Rotation(tables, at, state, clamp) + (state == at.Correction ? Rotation(tables, at, at.Current, clamp) : 0);
                ColumnStates<T, TTables>.Add(tables, at, state, -rotation / flexibility, unit);
            }
        }

        return prevented;
    }

    [MethodImpl(AggressiveOptimization)]
    private static T Rotation(in TTables tables, in ColumnScratch at, int state, int clamp)
    {
        int direction = tables.Setting(ColumnSetting.ClampDirections + clamp);
        T rotation =
            Springs<T, TTables>.Exist(tables, direction) ? Springs<T, TTables>.Rotation(tables, at, state, clamp) : 0;
        for (int station = 0; station < at.Stations; station++)
        {
            Triple<T> plane = ColumnStates<T, TTables>.Plane(tables, at, state + station * at.PerStation);
            T work = plane.Dot(ColumnDemand<T, TTables>.ClampLoad(tables, at, clamp, station));
            rotation = T.Fma(Of(tables, station, Station.Weight), work, rotation);
        }

        return rotation;
    }
}
