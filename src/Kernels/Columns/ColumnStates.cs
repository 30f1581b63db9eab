using GpuSections.Kernels.Sections;

namespace GpuSections.Kernels.Columns;

/// <summary>Arithmetic on whole states in scratch memory. Lengths and angles are measured in the stations' strains.</summary>
internal static class ColumnStates<T, TTables>
    where T : unmanaged, ILane<T>
    where TTables : struct, ITables<T>
{
    private const int CurvatureZ = ColumnScratch.CurvatureZ;

    /// <summary>So little of a strain decides between stations only where no limit is used.</summary>
    private const double StrainWeight = 1e-4;

    /// <summary>The strain plane in a station's record, or the forces that stand in its place.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Triple<T> Plane(in TTables tables, in ColumnScratch at, int record)
    {
        T z = 0;
        if (at.Directions == 2)
        {
            z = tables.Load(record, CurvatureZ);
        }

        return new(tables.Load(record), tables.Load(record, ColumnScratch.Curvature), z);
    }

    [MethodImpl(AggressiveInlining)]
    public static void StorePlane(in TTables tables, in ColumnScratch at, int record, in Triple<T> plane)
    {
        tables.Store(record, plane.Axial);
        tables.Store(record, ColumnScratch.Curvature, plane.Y);
        if (at.Directions == 2)
        {
            tables.Store(record, CurvatureZ, plane.Z);
        }
    }

    [MethodImpl(AggressiveOptimization)]
    public static void Add(in TTables tables, in ColumnScratch at, int state, in T factor, int other)
    {
        for (int entry = 0, length = at.Length; entry < length; entry++)
        {
            tables.Store(state + entry, T.Fma(factor, tables.Load(other + entry), tables.Load(state + entry)));
        }
    }

    /// <summary>
    /// In the given lanes, state = <paramref name="from"/> + <paramref name="factor"/> × <paramref name="other"/>.
    /// </summary>
    [MethodImpl(AggressiveOptimization)]
    public static void Set(in TTables tables, in ColumnScratch at, in T lanes, int state, int from, in T factor, int other)
    {
        for (int entry = 0, length = at.Length; entry < length; entry++)
        {
            T value = T.Fma(factor, tables.Load(other + entry), tables.Load(from + entry));
            tables.Store(state + entry, T.Select(lanes, value, tables.Load(state + entry)));
        }
    }

    [MethodImpl(AggressiveOptimization)]
    public static void Copy(in TTables tables, in ColumnScratch at, in T lanes, int state, in T factor, int other)
    {
        for (int entry = 0, length = at.Length; entry < length; entry++)
        {
            tables.Store(state + entry, T.Select(lanes, factor * tables.Load(other + entry), tables.Load(state + entry)));
        }
    }

    [MethodImpl(AggressiveOptimization)]
    public static T Dot(in TTables tables, in ColumnScratch at, int state, int other)
    {
        T axial = 0, y = 0, z = 0;
        for (int record = 0; record < at.ClampMoments; record += at.PerStation)
        {
            Triple<T> a = Plane(tables, at, state + record), b = Plane(tables, at, other + record);
            axial = T.Fma(a.Axial, b.Axial, axial);
            y = T.Fma(a.Y, b.Y, y);
            z = T.Fma(a.Z, b.Z, z);
        }

        T reachY = tables.Section(Scale.Y), reachZ = tables.Section(Scale.Z);
        return T.Fma(1.0 / 3, T.Fma(reachY * reachY, y, reachZ * reachZ * z), axial);
    }

    /// <summary>The largest strain anywhere in the column. Not a number if the state holds one.</summary>
    [MethodImpl(AggressiveOptimization)]
    public static T Size(in TTables tables, in ColumnScratch at, int state)
    {
        T largest = 0, sum = 0;
        for (int record = state; record < state + at.ClampMoments; record += at.PerStation)
        {
            T size = Plane(tables, at, record).Size(tables.Section(Scale.Y), tables.Section(Scale.Z));
            largest = T.Max(largest, size);
            sum += size;
        }

        return T.Select(sum >= 0, largest, sum);
    }

    /// <summary>
    /// The largest usage of the strain limits, and as <paramref name="endless"/> that of <see cref="Scale.EndlessStrain"/>.
    /// </summary>
    [MethodImpl(AggressiveOptimization)]
    public static T Usage(in TTables tables, in ColumnScratch at, int state, out T endless)
    {
        T largest = 0, strain = 0;
        for (int station = 0; station < at.Stations; station++)
        {
            Triple<T> plane = Plane(tables, at, state + station * at.PerStation);
            largest = T.Max(largest, StrainLimits<T, TTables>.Usage(tables, plane));
            T share = ColumnEquations<T, TTables>.Of(tables, station, Station.Share);
            strain = T.Max(strain, share * plane.Size(tables.Section(Scale.Y), tables.Section(Scale.Z)));
        }

        endless = 1 / Scale.EndlessStrain * strain;
        return largest;
    }

    /// <summary>
    /// The position of the station that uses most of its strain limits or, without any, has the largest strain.
    /// </summary>
    [MethodImpl(AggressiveOptimization)]
    public static T Critical(in TTables tables, in ColumnScratch at, int state)
    {
        T largest = 0, position = ColumnEquations<T, TTables>.Of(tables, 0, Station.Position);
        for (int station = 0; station < at.Stations; station++)
        {
            Triple<T> plane = Plane(tables, at, state + station * at.PerStation);
            T strain = plane.Size(tables.Section(Scale.Y), tables.Section(Scale.Z));
            T usage = T.Fma(StrainWeight, strain, StrainLimits<T, TTables>.Usage(tables, plane));
            position = T.Select(
                usage > largest * (1 + Station.Tie), ColumnEquations<T, TTables>.Of(tables, station, Station.Position),
                position);
            largest = T.Max(largest, usage);
        }

        return position;
    }

    /// <summary>Prepares the scratch memory, and gives every station of the state Current this plane.</summary>
    [MethodImpl(AggressiveOptimization)]
    public static void Reset(in TTables tables, in ColumnScratch at, in Triple<T> plane)
    {
        ColumnDemand<T, TTables>.Prepare(tables, at);
        for (int entry = at.Anchor; entry < at.Path + (1 + PathRecorder<T, TTables>.Slots(tables)) * PathPoint.Count; entry++)
        {
            tables.Store(entry, 0);
        }

        Straighten(tables, at, !default(T), plane);
    }

    /// <summary>In some lanes, makes the state Current that of an unloaded column with this plane at every station.</summary>
    [MethodImpl(AggressiveOptimization)]
    public static void Straighten(in TTables tables, in ColumnScratch at, in T lanes, in Triple<T> plane)
    {
        for (int entry = at.Current; entry < at.Anchor; entry++)
        {
            tables.Store(entry, T.Select(lanes, 0, tables.Load(entry)));
        }

        for (int record = at.Current; record < at.Current + at.ClampMoments; record += at.PerStation)
        {
            StorePlane(tables, at, record, Triple<T>.Select(lanes, plane, Plane(tables, at, record)));
        }
    }

    /// <summary>Corrects the state Current, and steps on along the path.</summary>
    /// <param name="column">Its tables.</param>
    /// <param name="at">Its scratch memory.</param>
    /// <param name="lanes">Those that move.</param>
    /// <param name="anchors">In these, the corrected state becomes the Anchor.</param>
    /// <param name="share">Of the state Correction.</param>
    /// <param name="gain">The load factor that the correction adds.</param>
    /// <param name="step">The load factor that the step adds.</param>
    /// <param name="slope">The load factor of the anchor's Tangent.</param>
    [MethodImpl(AggressiveOptimization)]
    public static void Move(
        in TTables column, in ColumnScratch at, in T lanes, in T anchors, in T share, in T gain, in T step, in T slope)
    {
        TTables tables = column;
        int first = at.Current, toAnchor = at.Anchor - first, toTangent = at.Tangent - first;
        int toCorrection = at.Correction - first, toRate = at.Rate - first;
        for (int entry = first; entry < first + toAnchor; entry++)
        {
            T before = tables.Load(entry), rate = tables.Load(entry + toRate);
            T corrected = T.Fma(gain, rate, T.Fma(share, tables.Load(entry + toCorrection), before));
            tables.Store(entry, T.Select(lanes, T.Fma(step, rate, corrected), before));
            tables.Store(entry + toAnchor, T.Select(anchors, corrected, tables.Load(entry + toAnchor)));
            tables.Store(entry + toTangent, T.Select(anchors, slope * rate, tables.Load(entry + toTangent)));
        }
    }
}
