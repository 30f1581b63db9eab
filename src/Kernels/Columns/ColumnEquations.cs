using GpuSections.Kernels.Sections;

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
        where TWanted : struct, IWanted
    {
        T thrust = ColumnDemand<T, TTables>.Thrust(tables, at), softens = default;
        int lastZone = 1 + (tables.Layout(0) - 1) * ZoneEntry.Count;
        bool isProjected = !TWanted.Biaxial && tables.Layout(lastZone, ZoneEntry.HasOffset) == 0;
        for (int station = 0; station < at.Stations; station++)
        {
            Triple<T> plane = ColumnStates<T, TTables>.Plane(tables, at, at.Current + station * at.PerStation);
            Response<T> response;
            if (isProjected)
            {
                Integrator<T, TTables, AlongY>.Integrate(tables, plane, out response);
            }
            else
            {
                Integrator<T, TTables, WithTangent>.Integrate(tables, plane, out response);
            }

            softens |= Balance<TWanted>(tables, at, station, thrust, damping, response);
        }

        StoreMisfits(tables, at);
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
        return softens | negatives - Clamp(tables, at) > 0;
    }

    /// <summary>
    /// Stores a station's right-hand sides, what is out of balance and what the load factor adds, and its flexibility. The
    /// section gains its residual stiffness. Returns the lanes in which it is past its peak.
    /// </summary>
    [MethodImpl(AggressiveOptimization)]
    private static T Balance<TWanted>(
        in TTables column, in ColumnScratch at, int station, in T thrust, in T damping, in Response<T> response)
        where TWanted : struct, IWanted
    {
        TTables tables = column;
        int record = station * at.PerStation, own = at.Current + record, lack = at.Correction + record, rate = at.Rate + record;
        T stiffness = ColumnKernel.ResidualStiffness * tables.Section(Scale.Stiffness) * Of(tables, station, Station.Share);
        T excess = ColumnDemand<T, TTables>.Excess(tables, station), factor = tables.Load(at.Current + at.Factor);
        bool holdsAxial = ColumnDemand<T, TTables>.HoldsAxial(tables);
        T onAxial = holdsAxial ? 1 : factor, axial = tables.Input(ColumnInput.Axial);
        T stretch = tables.Load(own) - tables.Input(ColumnInput.Unloaded);
        tables.Store(lack, onAxial * axial - T.Fma(stiffness, stretch, response.N));
        tables.Store(rate, holdsAxial ? 0 : axial);
        for (int direction = 0; direction < (TWanted.Biaxial ? 2 : 1); direction++)
        {
            int field = ColumnScratch.Curvature + direction * ColumnScratch.PerDirection;
            int factors = station * ColumnScratch.FactorsPerStation + direction;
            T curvature = tables.Load(own, field), reach = tables.Section(Scale.Y + direction);
            T deflection = tables.Load(own, field + 1) - excess * curvature;
            T ofAxial = T.Fma(tables.Input(ColumnInput.Thrust), deflection, tables.Load(factors, ColumnScratch.Bow));
            T first = tables.Load(factors, ColumnScratch.FirstOrder);
            T bent = curvature - tables.Input(ColumnInput.Unloaded + 1 + direction);
            T resisted = T.Fma(stiffness * reach * reach, bent, direction == 0 ? response.NY : response.NZ);
            tables.Store(lack, field, T.Fma(onAxial, ofAxial, factor * first) - resisted);
            tables.Store(rate, field, holdsAxial ? first : first + ofAxial);
        }

        for (int clamp = 0; clamp < at.Clamps; clamp++)
        {
            int entry = lack + ColumnScratch.Curvature
                + tables.Setting(ColumnSetting.ClampDirections + clamp) * ColumnScratch.PerDirection;
            T share = ColumnDemand<T, TTables>.ClampShare(tables, at, clamp, station);
            tables.Store(entry, T.Fma(tables.Load(at.Current + at.ClampMoments + clamp), share, tables.Load(entry)));
        }

        if (T.Any(damping > 0))
        {
            stiffness = T.Fma(damping, KeepUnbalanced(column, at, record), stiffness);
        }

        return ColumnChain<T, TTables, TWanted>.Condense(tables, station, thrust * excess, stiffness, response);
    }

    /// <summary>Copies what a station lacks to the state Unbalanced, and returns its size.</summary>
    [MethodImpl(AggressiveOptimization)]
    private static T KeepUnbalanced(in TTables tables, in ColumnScratch at, int record)
    {
        Triple<T> unbalanced = ColumnStates<T, TTables>.Plane(tables, at, at.Correction + record);
        ColumnStates<T, TTables>.StorePlane(tables, at, at.Unbalanced + record, unbalanced);
        return ForceSize(tables, at, unbalanced);
    }

    /// <summary>How far each kink of the chain is from its station's curvature.</summary>
    [MethodImpl(AggressiveOptimization)]
    private static void StoreMisfits(in TTables column, in ColumnScratch at)
    {
        TTables tables = column;
        int step = at.PerStation, last = at.Stations - 1;
        int toCorrection = at.Correction - at.Current, toRate = at.Rate - at.Current;
        for (int direction = 0; direction < at.Directions; direction++)
        {
            T before = 0;
            for (int station = 0, own = at.Current + direction * ColumnScratch.PerDirection; station <= last;
                station++, own += step)
            {
                T next = tables.Load(station < last ? own + step : own, ColumnScratch.Deflection);
                T after = Of(tables, station, Station.PerSpacing) * (next - tables.Load(own, ColumnScratch.Deflection));
                T misfit = T.Fma(Of(tables, station, Station.Weight), tables.Load(own, ColumnScratch.Curvature), after - before);
                tables.Store(own + toCorrection, ColumnScratch.Deflection, misfit);
                tables.Store(own + toRate, ColumnScratch.Deflection, 0);
                before = after;
            }
        }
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
