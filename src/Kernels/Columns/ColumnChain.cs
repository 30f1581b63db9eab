using GpuSections.Kernels.Sections;
using static GpuSections.Kernels.Columns.ColumnScratch;

namespace GpuSections.Kernels.Columns;

/// <summary>
/// Solves the linearised equations of a column without its clamping moments, by a sweep up the stations and one down. Their
/// blocks are 2 x 2, or single numbers where it deflects in one direction.
/// </summary>
internal static class ColumnChain<T, TTables, TWanted>
    where T : unmanaged, ILane<T>
    where TTables : struct, ITables<T>
    where TWanted : struct, IIntegrationMode
{
    private static int PerStation
    {
        [MethodImpl(AggressiveInlining)]
        get => TWanted.Biaxial ? 1 + 2 * PerDirection : 1 + PerDirection;
    }

    /// <summary>Eliminates the axial strain, and returns the lanes in which the section is past its peak.</summary>
    [MethodImpl(AggressiveInlining)]
    public static T Condense(in TTables tables, int station, T shift, T stiffening)
    {
        int factors = station * FactorsPerStation;
        T reachY = tables.Section(Scale.Y), axial = tables.Load(factors, Coupling) + stiffening, perAxial = 1 / axial;
        T coupledY = tables.Load(factors, Coupling + Y), y = coupledY * perAxial;
        T yy = T.Fma(stiffening * reachY, reachY, tables.Load(factors, Bending)) - y * coupledY;
        tables.Store(factors, Centre, perAxial);
        tables.Store(factors, Centre + Y, y);
        if (!TWanted.Biaxial)
        {
            tables.Store(factors, Flexibility, 1 / (yy + shift));
            return !(T.Min(axial, yy) > 0);
        }

        T reachZ = tables.Section(Scale.Z), coupledZ = tables.Load(factors, Coupling + Z), z = coupledZ * perAxial;
        T yz = tables.Load(factors, Bending + YZ) - y * coupledZ;
        T zz = T.Fma(stiffening * reachZ, reachZ, tables.Load(factors, Bending + ZZ)) - z * coupledZ;
        tables.Store(factors, Centre + Z, z);
        StoreInverse(tables, factors + Flexibility, yy + shift, yz, zz + shift);
        return !(axial > 0 & yy > 0 & yy * zz > yz * yz);
    }

    /// <summary>
    /// Factorises the equations of the deflections, and counts the buckling modes of the unclamped column that are passed.
    /// </summary>
    [MethodImpl(AggressiveOptimization)]
    public static T Factorise(in TTables column, in ColumnScratch at, in T thrust)
    {
        TTables tables = column;

        // A pivot is the link above plus what the column below adds. Kept apart, the small second part survives in floats.
        T negatives = 0, belowYY = -FootSpring(tables, thrust, 0), belowYZ = 0, belowZZ = -FootSpring(tables, thrust, 1);
        int level = tables.Setting(ColumnSetting.LevelFoot), first = level == 0 ? 1 : 0, last = at.Stations - 1;
        for (int station = 0; station <= last; station++)
        {
            int factors = station * FactorsPerStation;
            T above = Of(tables, station, Station.PerSpacing), load = thrust * Of(tables, station, Station.Weight);
            T ownYY = belowYY - load * tables.Load(factors, Flexibility), yy = above + ownYY;
            T inverseYY = 0, inverseYZ = 0, inverseZZ = 0;
            if (station < first || station == last)
            {
                belowYY = belowZZ = above;
                belowYZ = 0;
            }
            else if (TWanted.Biaxial && station == 0 && level == ColumnSetting.AlongZ)
            {
                T ownZZ = belowZZ - load * tables.Load(factors, Flexibility + ZZ), zz = above + ownZZ;
                negatives += T.Select(zz < 0, 1, 0);
                inverseZZ = 1 / zz;
                belowYY = above;
                belowZZ = above * ownZZ * inverseZZ;
            }
            else if (TWanted.Biaxial && (station > 0 || level == ColumnSetting.BothWays))
            {
                T yz = belowYZ - load * tables.Load(factors, Flexibility + YZ);
                T ownZZ = belowZZ - load * tables.Load(factors, Flexibility + ZZ), zz = above + ownZZ;
                T determinant = yy * zz - yz * yz, scale = 1 / determinant;
                negatives += T.Select(determinant < 0, 1, T.Select(yy + zz < 0, 2, 0));
                inverseYY = scale * zz;
                inverseYZ = -(scale * yz);
                inverseZZ = scale * yy;
                belowYY = above * T.Fma(ownYY, inverseYY, yz * inverseYZ);
                belowYZ = -(above * above * inverseYZ);
                belowZZ = above * T.Fma(ownZZ, inverseZZ, yz * inverseYZ);
            }
            else
            {
                negatives += T.Select(yy < 0, 1, 0);
                inverseYY = 1 / yy;
                belowYY = above * ownYY * inverseYY;
                belowZZ = above;
            }

            tables.Store(factors, Pivot, inverseYY);
            if (TWanted.Biaxial)
            {
                tables.Store(factors, Pivot + YZ, inverseYZ);
                tables.Store(factors, Pivot + ZZ, inverseZZ);
            }
        }

        return negatives;
    }

    /// <summary>Turns a state of forces and misfits into the strains and deflections that answer them.</summary>
    [MethodImpl(AggressiveInlining)]
    public static void Solve(in TTables tables, in ColumnScratch at, int state, in T thrust)
    {
        SweepUp(tables, at.Stations, state);
        SweepDown(tables, at.Stations, state, thrust);
    }

    [MethodImpl(AggressiveOptimization)]
    private static void SweepUp(in TTables column, int stations, int state)
    {
        TTables tables = column;
        T y = 0, z = 0;
        for (int station = 0, record = state, factors = 0; station < stations;
            station++, record += PerStation, factors += FactorsPerStation)
        {
            T axial = tables.Load(record), weight = Of(tables, station, Station.Weight), momentZ = 0, rightZ = 0;
            T momentY = tables.Load(record, Curvature) - tables.Load(factors, Centre + Y) * axial;
            if (TWanted.Biaxial)
            {
                momentZ = tables.Load(record, CurvatureZ) - tables.Load(factors, Centre + Z) * axial;
                T curvatureZ = TimesZ(tables, factors, Flexibility, momentY, momentZ);
                tables.Store(record, CurvatureZ, curvatureZ);
                rightZ = T.Fma(weight, curvatureZ, tables.Load(record, DeflectionZ)) + z;
            }

            T curvatureY = TimesY(tables, factors, Flexibility, momentY, momentZ);
            T above = Of(tables, station, Station.PerSpacing);
            T rightY = T.Fma(weight, curvatureY, tables.Load(record, Deflection)) + y;
            y = TimesY(tables, factors, Pivot, rightY, rightZ);
            tables.Store(record, Curvature, curvatureY);
            tables.Store(record, Deflection, y);
            y *= above;
            if (TWanted.Biaxial)
            {
                z = TimesZ(tables, factors, Pivot, rightY, rightZ);
                tables.Store(record, DeflectionZ, z);
                z *= above;
            }
        }
    }

    [MethodImpl(AggressiveOptimization)]
    private static void SweepDown(in TTables column, int stations, int state, in T thrust)
    {
        TTables tables = column;
        T y = 0, z = 0, force = thrust;
        for (int station = stations - 1; station >= 0; station--)
        {
            int record = state + station * PerStation, factors = station * FactorsPerStation;
            T above = Of(tables, station, Station.PerSpacing), pullY = TimesY(tables, factors, Pivot, y, z);
            if (TWanted.Biaxial)
            {
                z = T.Fma(above, TimesZ(tables, factors, Pivot, y, z), tables.Load(record, DeflectionZ));
            }

            y = T.Fma(above, pullY, tables.Load(record, Deflection));
            T curvatureY = T.Fma(force, TimesY(tables, factors, Flexibility, y, z), tables.Load(record, Curvature));
            T axial = tables.Load(factors, Centre) * tables.Load(record)
                - tables.Load(factors, Centre + Y) * curvatureY;
            tables.Store(record, Curvature, curvatureY);
            tables.Store(record, Deflection, y);
            if (TWanted.Biaxial)
            {
                T curvatureZ = T.Fma(force, TimesZ(tables, factors, Flexibility, y, z), tables.Load(record, CurvatureZ));
                axial -= tables.Load(factors, Centre + Z) * curvatureZ;
                tables.Store(record, CurvatureZ, curvatureZ);
                tables.Store(record, DeflectionZ, z);
            }

            tables.Store(record, axial);
        }
    }

    /// <summary>The first row of a station's symmetric matrix times a vector.</summary>
    [MethodImpl(AggressiveInlining)]
    private static T TimesY(in TTables tables, int factors, int matrix, T y, T z) => TWanted.Biaxial
        ? T.Fma(tables.Load(factors, matrix), y, tables.Load(factors, matrix + YZ) * z)
        : tables.Load(factors, matrix) * y;

    [MethodImpl(AggressiveInlining)]
    private static T TimesZ(in TTables tables, int factors, int matrix, T y, T z) =>
        T.Fma(tables.Load(factors, matrix + YZ), y, tables.Load(factors, matrix + ZZ) * z);

    [MethodImpl(AggressiveInlining)]
    private static void StoreInverse(in TTables tables, int at, T yy, T yz, T zz)
    {
        T scale = 1 / (yy * zz - yz * yz);
        tables.Store(at, scale * zz);
        tables.Store(at, YZ, -(scale * yz));
        tables.Store(at, ZZ, scale * yy);
    }

    /// <summary>What a spring under a swaying column takes from the first pivot.</summary>
    [MethodImpl(AggressiveInlining)]
    private static T FootSpring(in TTables tables, in T thrust, int direction) =>
        Springs<T, TTables>.TurnFoot(tables) ? thrust * tables.Input(SpringInput.FootFlexibility + direction) : 0;

    [MethodImpl(AggressiveInlining)]
    private static T Of(in TTables tables, int station, int entry) => ColumnEquations<T, TTables>.Of(tables, station, entry);
}
