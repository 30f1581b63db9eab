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
    /// A station's factors: the axial flexibility and the elastic centre, the bending flexibility, the pivot's inverse.
    /// </summary>
    private const int Centre = 0, Flexibility = 3, Pivot = 6;

    /// <summary>
    /// Fills the states Unbalanced, Correction and Rate for Current, and returns the lanes in which that is unstable.
    /// </summary>
    /// <param name="tables">The column.</param>
    /// <param name="at">Its scratch memory.</param>
    /// <param name="damping">
    /// Stiffens each station by this times its unbalanced force, which limits its move to the reciprocal.
    /// </param>
    [MethodImpl(AggressiveOptimization)]
    public static T Linearise(in TTables tables, in ColumnScratch at, T damping)
    {
        T thrust = tables.Load(at.Current + at.Factor) * tables.Input(ColumnInput.Thrust), softens = default;
        for (int station = 0; station < at.Stations; station++)
        {
            Triple<T> plane = Access<T, TTables>.Load(tables, at.Current + station * ColumnScratch.PerStation);
            Integrator<T, TTables, WithTangent>.Integrate(tables, plane, out Response<T> response);
            T residual = ColumnKernel.ResidualStiffness * tables.Section(Scale.Stiffness) * Of(tables, station, Station.Share);
            T unbalanced = StoreLoads(tables, at, station, response.Forces.Plus(residual, Stretch(tables, plane)));
            Stiffen(tables, T.Fma(damping, unbalanced, residual), ref response);
            softens |= Condense(tables, at, station, thrust, ref response);
        }

        T negatives = Factorise(tables, at, thrust);
        StoreClampLoads(tables, at);
        if (Springs<T, TTables>.TurnFoot(tables))
        {
            Springs<T, TTables>.LoadFoot(tables, at);
        }

        for (int state = at.Correction; state < at.Path; state += at.Length)
        {
            SweepUp(tables, at, state);
            SweepDown(tables, at, state, thrust);
            if (Springs<T, TTables>.TurnFoot(tables))
            {
                Springs<T, TTables>.FollowDeflection(tables, at, state, thrust);
            }
        }

        // A section past its peak localises at once, however the rest of the column could relieve it.
        return softens | negatives - Clamp(tables, at) > 0;
    }

    /// <summary>The forces that a state asks of a station.</summary>
    [MethodImpl(AggressiveOptimization)]
    public static Triple<T> Demand(in TTables tables, in ColumnScratch at, int state, int station, out Triple<T> perFactor)
    {
        perFactor = new(tables.Input(ColumnInput.Axial), Moment(tables, state, station, 0), Moment(tables, state, station, 1));
        Triple<T> demand = tables.Load(state + at.Factor) * perFactor;
        for (int clamp = 0; clamp < at.Clamps; clamp++)
        {
            demand = demand.Plus(tables.Load(state + at.ClampMoments + clamp), ClampLoad(tables, at, clamp, station));
        }

        return demand;
    }

    /// <summary>The size of the largest forces that a load factor of 1 asks of a station, without the clamping moments.</summary>
    [MethodImpl(AggressiveOptimization)]
    public static T LargestLoad(in TTables tables, in ColumnScratch at, int state)
    {
        T largest = 0;
        for (int station = 0; station < at.Stations; station++)
        {
            Demand(tables, at, state, station, out Triple<T> perFactor);
            largest = T.Max(largest, ForceSize(tables, at, perFactor));
        }

        return largest;
    }

    [MethodImpl(AggressiveInlining)]
    public static T Deflection(in TTables tables, int state, int station, int direction, T excess)
    {
        int record = state + station * ColumnScratch.PerStation + direction;
        return tables.Load(record + ColumnScratch.Deflection) - excess * tables.Load(record + 1);
    }

    [MethodImpl(AggressiveInlining)]
    public static T Of(in TTables tables, int station, int entry) =>
        tables.Constant(Station.First + station * Station.Count + entry);

    /// <summary>Forces as one number, without the moment that only keeps a column straight in a direction.</summary>
    [MethodImpl(AggressiveInlining)]
    public static T ForceSize(in TTables tables, in ColumnScratch at, in Triple<T> forces) => forces.Size(
        at.FirstDirection == 0 ? 1 / tables.Section(Scale.Y) : 0,
        at.FirstDirection + at.Directions == 2 ? 1 / tables.Section(Scale.Z) : 0);

    /// <summary>Under tension the correction would soften a section, and could turn its stiffness negative.</summary>
    [MethodImpl(AggressiveInlining)]
    private static T Excess(in TTables tables, int station) =>
        T.Select(tables.Input(ColumnInput.Thrust) > 0, Of(tables, station, Station.Excess), 0);

    [MethodImpl(AggressiveOptimization)]
    private static T Moment(in TTables tables, int state, int station, int direction)
    {
        T x = Of(tables, station, Station.Position);
        T moment = T.Fma(4 * x, tables.Input(ColumnInput.Parabola + direction), tables.Input(ColumnInput.Foot + direction));
        moment = T.Fma(1 - x, moment, x * tables.Input(ColumnInput.Head + direction));
        T mode = Springs<T, TTables>.Exist(tables) ? Springs<T, TTables>.Mode(tables, x) : Of(tables, station, Station.Mode);
        moment = T.Fma(mode, tables.Input(ColumnInput.Mode + direction), moment);
        T deflection = Deflection(tables, state, station, direction, Excess(tables, station));
        return T.Fma(tables.Input(ColumnInput.Thrust), deflection, moment);
    }

    [MethodImpl(AggressiveOptimization)]
    private static Triple<T> Stretch(in TTables tables, in Triple<T> plane) =>
        (plane - Access<T, TTables>.Input(tables, ColumnInput.Unloaded))
        .Scaled(tables.Section(Scale.Y) * tables.Section(Scale.Y), tables.Section(Scale.Z) * tables.Section(Scale.Z));

    [MethodImpl(AggressiveInlining)]
    private static void Stiffen(in TTables tables, T stiffness, ref Response<T> response)
    {
        response.E += stiffness;
        response.EYY = T.Fma(stiffness * tables.Section(Scale.Y), tables.Section(Scale.Y), response.EYY);
        response.EZZ = T.Fma(stiffness * tables.Section(Scale.Z), tables.Section(Scale.Z), response.EZZ);
    }

    /// <summary>
    /// The right-hand sides: what is out of balance, and what the load factor adds. Returns the size of the first.
    /// </summary>
    [MethodImpl(AggressiveOptimization)]
    private static T StoreLoads(in TTables tables, in ColumnScratch at, int station, in Triple<T> forces)
    {
        int record = station * ColumnScratch.PerStation;
        Triple<T> unbalanced = Demand(tables, at, at.Current, station, out Triple<T> perFactor) - forces;
        Access<T, TTables>.Store(tables, at.Unbalanced + record, unbalanced);
        Access<T, TTables>.Store(tables, at.Correction + record, unbalanced);
        Access<T, TTables>.Store(tables, at.Rate + record, perFactor);
        for (int direction = 0; direction < 2; direction++)
        {
            int own = at.Current + record + ColumnScratch.Deflection + direction;
            T misfit = Of(tables, station, Station.Weight) * tables.Load(own - 2);
            if (station > 0)
            {
                misfit += Of(tables, station - 1, Station.PerSpacing)
                    * (tables.Load(own - ColumnScratch.PerStation) - tables.Load(own));
            }

            if (station + 1 < at.Stations)
            {
                misfit += Of(tables, station, Station.PerSpacing)
                    * (tables.Load(own + ColumnScratch.PerStation) - tables.Load(own));
            }

            tables.Store(at.Correction + record + ColumnScratch.Deflection + direction, misfit);
            tables.Store(at.Rate + record + ColumnScratch.Deflection + direction, 0);
        }

        return ForceSize(tables, at, unbalanced);
    }

    /// <summary>Eliminates the axial strain, and returns the lanes in which the section is past its peak.</summary>
    [MethodImpl(AggressiveOptimization)]
    private static T Condense(in TTables tables, in ColumnScratch at, int station, T thrust, ref Response<T> k)
    {
        T perAxial = 1 / k.E, y = k.EY * perAxial, z = k.EZ * perAxial, shift = thrust * Excess(tables, station);
        var bending = new Symmetric2<T>(k.EYY - y * k.EY, k.EYZ - y * k.EZ, k.EZZ - z * k.EZ);
        int factors = station * ColumnScratch.FactorsPerStation;
        Access<T, TTables>.Store(tables, factors + Centre, new Triple<T>(perAxial, y, z));
        if (at.Directions == 2)
        {
            Access<T, TTables>.Store(
                tables, factors + Flexibility, new Symmetric2<T>(bending.YY + shift, bending.YZ, bending.ZZ + shift).Inverse());
            return !(k.E > 0 & bending.YY > 0 & bending.Determinant > 0);
        }

        T stiffness = at.FirstDirection == 0 ? bending.YY : bending.ZZ;
        Access<T, TTables>.Store(tables, factors + Flexibility, default(Triple<T>));
        tables.Store(factors + Flexibility + 2 * at.FirstDirection, 1 / (stiffness + shift));
        return !(k.E > 0 & stiffness > 0);
    }

    /// <summary>
    /// Factorises the equations of the deflections, and counts the buckling modes of the unclamped column that are passed.
    /// </summary>
    [MethodImpl(AggressiveOptimization)]
    private static T Factorise(in TTables tables, in ColumnScratch at, T thrust)
    {
        T negatives = 0, below = 0;
        Symmetric2<T> inverse = default;
        for (int station = 0; station < at.Stations; station++)
        {
            int factors = station * ColumnScratch.FactorsPerStation;
            T above = Of(tables, station, Station.PerSpacing);
            Symmetric2<T> pivot = new Symmetric2<T>(below + above, 0, below + above).Plus(-(below * below), inverse)
                .Plus(-(thrust * Of(tables, station, Station.Weight)),
                    Access<T, TTables>.LoadMatrix(tables, factors + Flexibility));
            if (station == 0 && Springs<T, TTables>.TurnFoot(tables))
            {
                pivot = pivot.Plus(
                    -thrust, new(tables.Input(SpringInput.FootFlexibility), 0, tables.Input(SpringInput.FootFlexibility + 1)));
            }

            inverse = default;
            if (station + 1 < at.Stations && station + tables.Setting(ColumnSetting.LevelFoot) > 0)
            {
                inverse = pivot.Inverse();
                negatives += pivot.Negatives();
            }

            Access<T, TTables>.Store(tables, factors + Pivot, inverse);
            below = above;
        }

        return negatives;
    }

    [MethodImpl(AggressiveOptimization)]
    private static void SweepUp(in TTables tables, in ColumnScratch at, int state)
    {
        T y = 0, z = 0;
        for (int station = 0; station < at.Stations; station++)
        {
            int record = state + station * ColumnScratch.PerStation, deflection = record + ColumnScratch.Deflection;
            Triple<T> strains = Yield(tables, station, Access<T, TTables>.Load(tables, record));
            Access<T, TTables>.Store(tables, record, strains);
            T weight = Of(tables, station, Station.Weight), above = Of(tables, station, Station.PerSpacing);
            T rightY = T.Fma(weight, strains.Y, tables.Load(deflection) + y),
                rightZ = T.Fma(weight, strains.Z, tables.Load(deflection + 1) + z);
            Symmetric2<T> inverse = Access<T, TTables>.LoadMatrix(tables, station * ColumnScratch.FactorsPerStation + Pivot);
            y = inverse.TimesY(rightY, rightZ);
            z = inverse.TimesZ(rightY, rightZ);
            tables.Store(deflection, y);
            tables.Store(deflection + 1, z);
            y *= above;
            z *= above;
        }
    }

    [MethodImpl(AggressiveOptimization)]
    private static void SweepDown(in TTables tables, in ColumnScratch at, int state, T thrust)
    {
        T y = 0, z = 0;
        for (int station = at.Stations - 1; station >= 0; station--)
        {
            int record = state + station * ColumnScratch.PerStation, deflection = record + ColumnScratch.Deflection;
            Symmetric2<T> inverse = Access<T, TTables>.LoadMatrix(tables, station * ColumnScratch.FactorsPerStation + Pivot);
            T above = Of(tables, station, Station.PerSpacing), pullY = inverse.TimesY(y, z), pullZ = inverse.TimesZ(y, z);
            y = T.Fma(above, pullY, tables.Load(deflection));
            z = T.Fma(above, pullZ, tables.Load(deflection + 1));
            tables.Store(deflection, y);
            tables.Store(deflection + 1, z);
            Access<T, TTables>.Store(
                tables, record, Access<T, TTables>.Load(tables, record).Plus(thrust, Yield(tables, station, new(0, y, z))));
        }
    }

    /// <summary>The change of a station's strain plane under a change of its forces.</summary>
    [MethodImpl(AggressiveInlining)]
    private static Triple<T> Yield(in TTables tables, int station, in Triple<T> forces)
    {
        int factors = station * ColumnScratch.FactorsPerStation;
        Triple<T> centre = Access<T, TTables>.Load(tables, factors + Centre);
        Symmetric2<T> flexibility = Access<T, TTables>.LoadMatrix(tables, factors + Flexibility);
        T momentY = forces.Y - centre.Y * forces.Axial, momentZ = forces.Z - centre.Z * forces.Axial;
        T y = flexibility.TimesY(momentY, momentZ), z = flexibility.TimesZ(momentY, momentZ);
        return new(centre.Axial * forces.Axial - T.Fma(centre.Y, y, centre.Z * z), y, z);
    }

    /// <summary>
    /// What a unit clamping moment asks of a station. Clamps count through the directions of the foot, then of the head.
    /// </summary>
    [MethodImpl(AggressiveInlining)]
    private static Triple<T> ClampLoad(in TTables tables, in ColumnScratch at, int clamp, int station)
    {
        T x = Of(tables, station, Station.Position),
            share = tables.Setting(ColumnSetting.Sways) != 0 ? 1 : clamp < at.Directions ? 1 - x : x;
        return at.FirstDirection + (clamp & (at.Directions - 1)) == 0 ? new(0, share, 0) : new(0, 0, share);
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
                Access<T, TTables>.Store(
                    tables, state + station * ColumnScratch.PerStation, ClampLoad(tables, at, clamp, station));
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
        T rotation = Springs<T, TTables>.Exist(tables) ? Springs<T, TTables>.Rotation(tables, at, state, clamp) : 0;
        for (int station = 0; station < at.Stations; station++)
        {
            Triple<T> plane = Access<T, TTables>.Load(tables, state + station * ColumnScratch.PerStation);
            rotation = T.Fma(Of(tables, station, Station.Weight), plane.Dot(ClampLoad(tables, at, clamp, station)), rotation);
        }

        return rotation;
    }
}
