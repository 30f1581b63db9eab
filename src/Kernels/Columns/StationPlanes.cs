using GpuSections.Kernels.Sections;
using static GpuSections.Kernels.Columns.ColumnScratch;

namespace GpuSections.Kernels.Columns;

/// <summary>The planes of the state Current. Their forces and tangents go where the stations' factors will stand.</summary>
[method: MethodImpl(AggressiveInlining)]
internal readonly struct StationPlanes<T, TTables, TWanted>(ColumnScratch at) : IPlanes<T, TTables>
    where T : unmanaged, ILane<T>
    where TTables : struct, ITables<T>
    where TWanted : struct, IIntegrationMode
{
    private readonly int _count = at.Stations, _first = at.Current, _step = at.PerStation, _directions = at.Directions;

    public int Count
    {
        [MethodImpl(AggressiveInlining)]
        get => _count;
    }

    public T LawEnd
    {
        [MethodImpl(AggressiveInlining)]
        get => Scale.FarStrain;
    }

    [MethodImpl(AggressiveOptimization)]
    public static void Integrate(in TTables column, in ColumnScratch at)
    {
        TTables tables = column;
        for (int factors = 0, end = at.Current; factors < end; factors += FactorsPerStation)
        {
            for (int entry = 0; entry < 3; entry++)
            {
                tables.Store(factors + entry, Forces, 0);
                tables.Store(factors + entry, Coupling, 0);
                tables.Store(factors + entry, Bending, 0);
            }
        }

        var planes = new StationPlanes<T, TTables, TWanted>(at);
        Integrator<T, TTables, TWanted, StationPlanes<T, TTables, TWanted>>.Integrate(column, ref planes);
    }

    [MethodImpl(AggressiveInlining)]
    public Triple<T> Plane(in TTables tables, int index)
    {
        int record = _first + index * _step;
        T z = 0;
        if (TWanted.Biaxial && _directions == 2)
        {
            z = tables.Load(record, CurvatureZ);
        }

        return new(tables.Load(record), tables.Load(record, Curvature), z);
    }

    /// <summary>Columns have no stress blocks.</summary>
    [MethodImpl(AggressiveInlining)]
    public void BeginZone(in TTables tables, int zone)
    {
    }

    [MethodImpl(AggressiveInlining)]
    public void Add(in TTables tables, int index, in Response<T> response)
    {
        int factors = index * FactorsPerStation;
        Add(tables, factors, Forces, response.N);
        Add(tables, factors, Forces + Y, response.NY);
        Add(tables, factors, Coupling, response.E);
        Add(tables, factors, Coupling + Y, response.EY);
        Add(tables, factors, Bending, response.EYY);
        if (TWanted.Biaxial)
        {
            Add(tables, factors, Forces + Z, response.NZ);
            Add(tables, factors, Coupling + Z, response.EZ);
            Add(tables, factors, Bending + YZ, response.EYZ);
            Add(tables, factors, Bending + ZZ, response.EZZ);
        }
    }

    [MethodImpl(AggressiveInlining)]
    private static void Add(in TTables tables, int factors, int field, T value) =>
        tables.Store(factors, field, tables.Load(factors, field) + value);
}
