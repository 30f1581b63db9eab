using GpuSections.Kernels.Sections;

namespace GpuSections.Kernels.Columns;

/// <summary>
/// What a linearisation says of the point of a column's path at a given length of its strains. That length is a norm of high
/// order over the stations. So it follows the most strained one, which goes on past a peak while the others unload, and yet
/// it has no kink where another station takes over.
/// </summary>
internal struct Linearised<T>
    where T : unmanaged, ILane<T>
{
    /// <summary>The step, over the length, by which the growth of the usage is probed.</summary>
    private const double Probe = 1e-3;

    /// <summary>No step leads from this usage to a strain limit, so a lesser one need not be known.</summary>
    private const double HarmlessUsage = 0.3;

    /// <summary>A smaller mean square strain, over the usual one, adds nothing to the norm and would underflow.</summary>
    private const double LeastSquare = 1e-4;

    /// <summary>The share of the length by which to go back from beyond a strain limit, where the path leads no nearer.</summary>
    private const double StepBack = 0.1;

    /// <summary>The length, the load factor there, what that adds to the state's, and its growth with the length.</summary>
    public T Length, Factor, Gain, Slope;

    /// <summary>The largest strain, and its largest correction.</summary>
    public T Size, Move;

    /// <summary>Of the strain limits, and the step in length that takes it to 1.</summary>
    public T Usage, ToStrainLimit;

    /// <summary>Finds the load factor that goes with a length.</summary>
    /// <param name="column">Its tables.</param>
    /// <param name="at">Its scratch memory.</param>
    /// <param name="wanted">The length, or 0 for that of the state Current.</param>
    /// <param name="usual">A strain of about that length, which keeps the powers within the range of floats.</param>
    /// <param name="unloaded">In these lanes the load factor is held instead.</param>
    [MethodImpl(AggressiveOptimization)]
    public void Aim<TTables, TWanted>(in TTables column, in ColumnScratch at, in T wanted, in T usual, in T unloaded)
        where TTables : struct, ITables<T>
        where TWanted : struct, IIntegrationMode
    {
        TTables tables = column;
        T y = 1.0 / 3 * tables.Section(Scale.Y) * tables.Section(Scale.Y);
        T z = 1.0 / 3 * tables.Section(Scale.Z) * tables.Section(Scale.Z);
        T sum = 0, correction = 0, rate = 0, perSquare = 1 / (usual * usual);
        for (int record = at.Current, end = record + at.ClampMoments, step = at.PerStation,
            toCorrection = at.Correction - record, toRate = at.Rate - record; record < end; record += step)
        {
            T axial = tables.Load(record) - tables.Input(ColumnInput.Unloaded);
            T bentY = tables.Load(record, ColumnScratch.Curvature) - tables.Input(ColumnInput.Unloaded + 1), alongY = y * bentY;
            T square = T.Fma(alongY, bentY, axial * axial);
            T ofCorrection =
                T.Fma(alongY, tables.Load(record + toCorrection, ColumnScratch.Curvature),
                    axial * tables.Load(record + toCorrection));
            T ofRate = T.Fma(alongY, tables.Load(record + toRate, ColumnScratch.Curvature), axial * tables.Load(record + toRate));
            if (TWanted.Biaxial)
            {
                T bentZ = tables.Load(record, ColumnScratch.CurvatureZ) - tables.Input(ColumnInput.Unloaded + 2);
                T alongZ = z * bentZ;
                square = T.Fma(alongZ, bentZ, square);
                ofCorrection = T.Fma(alongZ, tables.Load(record + toCorrection, ColumnScratch.CurvatureZ), ofCorrection);
                ofRate = T.Fma(alongZ, tables.Load(record + toRate, ColumnScratch.CurvatureZ), ofRate);
            }

            // The norm of order 16 sums the eighth powers of the mean square strains.
            square = T.Max(LeastSquare, square * perSquare);
            T fourth = square * square, weight = (fourth * square) * (fourth * fourth);
            sum = T.Fma(weight, square, sum);
            correction = T.Fma(weight, ofCorrection, correction);
            rate = T.Fma(weight, ofRate, rate);
        }

        T length = usual * T.Sqrt(T.Sqrt(T.Sqrt(T.Sqrt(sum)))), perRate = 1 / rate;
        Slope = T.Select(unloaded, 0, sum * perRate / (length * perSquare));
        Length = T.Select(wanted > 0, wanted, length);
        Gain = T.Select(unloaded, 0, (Length - length) * Slope - correction * perRate);
        Factor = tables.Load(at.Current + at.Factor) + Gain;
    }

    /// <summary>After <see cref="Aim"/>: finds the size of the correction, and the way to the nearest strain limit.</summary>
    /// <param name="column">Its tables.</param>
    /// <param name="at">Its scratch memory.</param>
    /// <param name="usagePerStrain">See <see cref="StrainLimits{T, TTables}.MostPerStrain"/>.</param>
    [MethodImpl(AggressiveOptimization)]
    public void Survey<TTables, TWanted>(in TTables column, in ColumnScratch at, in T usagePerStrain)
        where TTables : struct, ITables<T>
        where TWanted : struct, IIntegrationMode
    {
        TTables tables = column;
        T size = 0, move = 0, usage = HarmlessUsage, probe = Probe * Length * Slope, gain = Gain;
        T probedAxial = 0, probedY = 0, probedZ = 0, y = tables.Section(Scale.Y), z = tables.Section(Scale.Z);
        for (int record = at.Current, end = record + at.ClampMoments, step = at.PerStation,
            toCorrection = at.Correction - record, toRate = at.Rate - record; record < end; record += step)
        {
            int rate = record + toRate, correction = record + toCorrection;
            T axial = T.Fma(gain, tables.Load(rate), tables.Load(correction)), alongZ = 0;
            T alongY = T.Fma(gain, tables.Load(rate, ColumnScratch.Curvature), tables.Load(correction, ColumnScratch.Curvature));
            T moved = T.Fma(T.Abs(alongY), y, T.Abs(axial));
            axial += tables.Load(record);
            alongY += tables.Load(record, ColumnScratch.Curvature);
            T strain = T.Fma(T.Abs(alongY), y, T.Abs(axial));
            T before = T.Fma(T.Abs(tables.Load(record, ColumnScratch.Curvature)), y, T.Abs(tables.Load(record)));
            if (TWanted.Biaxial)
            {
                alongZ = T.Fma(
                    gain, tables.Load(rate, ColumnScratch.CurvatureZ), tables.Load(correction, ColumnScratch.CurvatureZ));
                moved = T.Fma(T.Abs(alongZ), z, moved);
                alongZ += tables.Load(record, ColumnScratch.CurvatureZ);
                strain = T.Fma(T.Abs(alongZ), z, strain);
                before = T.Fma(T.Abs(tables.Load(record, ColumnScratch.CurvatureZ)), z, before);
            }

            size = T.Max(size, before);
            move = T.Max(move, T.Select(moved < Guard.Far, moved, Guard.Far));
            T mayGovern = strain * usagePerStrain > usage;
            if (T.Any(mayGovern))
            {
                T used = StrainLimits<T, TTables>.Usage<TWanted>(tables, axial, alongY, alongZ);
                T governs = mayGovern & used > usage;
                probedAxial = T.Select(governs, T.Fma(probe, tables.Load(rate), axial), probedAxial);
                probedY = T.Select(governs, T.Fma(probe, tables.Load(rate, ColumnScratch.Curvature), alongY), probedY);
                if (TWanted.Biaxial)
                {
                    probedZ = T.Select(governs, T.Fma(probe, tables.Load(rate, ColumnScratch.CurvatureZ), alongZ), probedZ);
                }

                usage = T.Select(governs, used, usage);
            }
        }

        Move = move;
        Size = size;
        Usage = usage;
        T growth = StrainLimits<T, TTables>.Usage<TWanted>(tables, probedAxial, probedY, probedZ) - usage;
        ToStrainLimit = T.Select(
            growth > 0, (1 - usage) * Probe * Length / growth, T.Select(usage > 1, -StepBack * Length, Guard.Far));
    }
}
