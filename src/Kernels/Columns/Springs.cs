namespace GpuSections.Kernels.Columns;

/// <summary>
/// What rotational end springs add to a column. A spring behind a clamping moment only adds its flexibility to that end's
/// rotation. The foot of a swaying column has no such moment, so its spring is one more kink in the chain, with an unknown
/// rotation and an equilibrium of its own.
/// </summary>
internal static class Springs<T, TTables>
    where T : unmanaged, ILane<T>
    where TTables : struct, ITables<T>
{
    /// <summary>Of the series for the sine and the cosine. At an angle of π they are right to 4e-9.</summary>
    private const int Terms = 9;

    [MethodImpl(AggressiveInlining)]
    public static bool Exist(in TTables tables, int direction) =>
        (tables.Setting(ColumnSetting.Springs) & (ColumnSetting.AlongY + direction)) != 0;

    /// <summary>In either direction. A braced one then has no flexibility there, and so no rotation.</summary>
    [MethodImpl(AggressiveInlining)]
    public static bool TurnFoot(in TTables tables) =>
        (tables.Setting(ColumnSetting.Springs) & tables.Setting(ColumnSetting.Sways)) != 0;

    /// <summary>Replaces the moments of the imperfection in each direction that has springs.</summary>
    [MethodImpl(AggressiveOptimization)]
    public static void StoreBows(in TTables tables, in ColumnScratch at)
    {
        for (int direction = 0; direction < 2; direction++)
        {
            for (int station = 0; station < at.Stations && Exist(tables, direction); station++)
            {
                T mode = Mode(tables, direction, ColumnEquations<T, TTables>.Of(tables, station, Station.Position));
                T bow = T.Fma(mode, tables.Input(ColumnInput.Mode + direction), tables.Input(ColumnInput.HeldMoment + direction));
                tables.Store(station * ColumnScratch.FactorsPerStation + direction, ColumnScratch.Bow, bow);
            }
        }
    }

    /// <summary>The buckling mode differs from lane to lane, and kernels have no trigonometry, so it is a series.</summary>
    [MethodImpl(AggressiveOptimization)]
    public static T Mode(in TTables tables, int direction, T x)
    {
        int mode = direction * SpringInput.PerMode;
        T angle = tables.Input(mode + SpringInput.Wave) * (x - 0.5);
        T square = angle * angle, cos = 1, sinc = 1, power = 2 * Terms;
        for (int term = 0; term < Terms; term++)
        {
            T step = square / (power * (power * power - 1));
            cos = 1 - step * (power + 1) * cos;
            sinc = 1 - step * (power - 1) * sinc;
            power -= 2;
        }

        T line = T.Fma(tables.Input(mode + SpringInput.Slope), x, tables.Input(mode + SpringInput.Offset));
        T sine = T.Fma(tables.Input(mode + SpringInput.Sine) * angle, sinc, line);
        return T.Fma(tables.Input(mode + SpringInput.Cosine), cos, sine);
    }

    /// <summary>What the springs add to the rotation that a clamping moment works on.</summary>
    [MethodImpl(AggressiveOptimization)]
    public static T Rotation(in TTables tables, in ColumnScratch at, int state, int clamp)
    {
        int direction = tables.Setting(ColumnSetting.ClampDirections + clamp);
        T own = tables.Input(SpringInput.ClampFlexibility + clamp) * tables.Load(state + at.ClampMoments + clamp);
        return TurnFoot(tables) ? own + tables.Load(state + at.FootRotations + direction) : own;
    }

    /// <summary>Adds the foot's rotation, as it would be without further deflection, to every right-hand side.</summary>
    [MethodImpl(AggressiveOptimization)]
    public static void LoadFoot(in TTables tables, in ColumnScratch at)
    {
        Triple<T> demand = ColumnDemand<T, TTables>.Of(tables, at, at.Current, 0, out _);
        for (int direction = 0; direction < at.Directions; direction++)
        {
            int rotation = at.FootRotations + direction, kink = ColumnScratch.Deflection + direction * ColumnScratch.PerDirection;
            T flexibility = tables.Input(SpringInput.FootFlexibility + direction);
            T outer = tables.Input(SpringInput.FootLoad + direction);
            T given = T.Fma(tables.Load(at.Current + at.Factor), outer, tables.Input(ColumnInput.HeldMoment + direction));
            T asked = flexibility * ((direction == 0 ? demand.Y : demand.Z) - given);
            T lacking = asked - tables.Load(at.Current + rotation);
            tables.Store(at.Unbalanced + rotation, T.Select(flexibility > 0, lacking / flexibility, 0));
            tables.Store(at.Correction + rotation, lacking);
            tables.Store(at.Correction + kink, tables.Load(at.Correction + kink) + asked);
            for (int state = at.Rate; state < at.Path; state += at.Length)
            {
                T turn = flexibility * (tables.Load(state + kink - 1) - (state == at.Rate ? outer : 0));
                tables.Store(state + rotation, turn);
                tables.Store(state + kink, turn);
            }
        }
    }

    /// <summary>Adds the rotation from the deflection that has been found for a state.</summary>
    [MethodImpl(AggressiveOptimization)]
    public static void FollowDeflection(in TTables tables, in ColumnScratch at, int state, in T thrust)
    {
        for (int direction = 0; direction < at.Directions; direction++)
        {
            int rotation = state + at.FootRotations + direction;
            T moment = thrust * tables.Load(state + direction * ColumnScratch.PerDirection, ColumnScratch.Deflection);
            tables.Store(rotation, T.Fma(tables.Input(SpringInput.FootFlexibility + direction), moment, tables.Load(rotation)));
        }
    }

    /// <summary>A state's rotations of the foot. For the state Unbalanced, the moments that its spring lacks.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Triple<T> AtFoot(in TTables tables, in ColumnScratch at, int state) =>
        TurnFoot(tables) ? new(0, tables.Load(state + at.FootRotations), tables.Load(state + at.FootRotations + 1)) : default;
}
