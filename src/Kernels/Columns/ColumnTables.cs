namespace GpuSections.Kernels.Columns;

/// <summary>
/// A column's inputs at a load factor of 1. The column has unit length, from its foot at x = 0 to its head. Each
/// moment takes two entries, ∫σ y dA and ∫σ z dA, and belongs to a shape along the column.
/// </summary>
internal static class ColumnInput
{
    public const int Axial = 0;

    /// <summary>The compressive force times the square of the real length.</summary>
    public const int Thrust = 1;

    /// <summary>Moments of the shapes 1 - x, x, 4 x (1 - x) and the buckling mode.</summary>
    public const int Foot = 2, Head = 4, Parabola = 6, Mode = 8;

    /// <summary>The strain plane of the unloaded section.</summary>
    public const int Unloaded = 10;

    /// <summary>
    /// For a curve: the longest step, in strain or in load factor, and the position of the section that is recorded.
    /// </summary>
    public const int CurveStep = 13, CurvePosition = 14;

    /// <summary>For a trace that stops at a load factor: that factor.</summary>
    public const int Goal = CurveStep;

    /// <summary>For <see cref="LimitKernel"/>: 1 if the column has no imperfection in some direction.</summary>
    public const int IsStraight = CurvePosition;

    /// <summary>Where the axial force is held: its moments about the section's origin, which are held with it.</summary>
    public const int HeldMoment = 15;

    /// <summary>For load steps: the least first step, which takes a section that shrinkage has cracked to contact.</summary>
    public const int FirstStep = 17;

    /// <summary>
    /// 1 where nothing bends a column along y, since its section and its loads are symmetric; -1 likewise along z; else 0.
    /// </summary>
    public const int Unbent = 18;

    public const int Count = 19;
}

/// <summary>
/// The further inputs of a column with end springs. A flexibility is a rotation per moment, over the real length.
/// </summary>
internal static class SpringInput
{
    /// <summary>Behind each clamping moment at an end, in their order.</summary>
    public const int ClampFlexibility = ColumnInput.Count;

    /// <summary>
    /// For a swaying column, in both directions: the foot's spring, and the moment there that leaves it unstressed.
    /// </summary>
    public const int FootFlexibility = ClampFlexibility + 4, FootLoad = FootFlexibility + 2;

    /// <summary>
    /// The buckling mode, Cosine cos t + Sine sin t + Offset + Slope x, with t = Wave (x - 1/2). That along z follows.
    /// </summary>
    public const int Wave = FootLoad + 2, Cosine = Wave + 1, Sine = Wave + 2, Offset = Wave + 3, Slope = Wave + 4;

    public const int PerMode = Slope + 1 - Wave, Count = Wave + 2 * PerMode;
}

internal static class ColumnOutput
{
    /// <summary>A <see cref="ColumnEnd"/>.</summary>
    public const int End = 0;

    /// <summary>By what share the load factor may be too high because a moment peaks between two stations.</summary>
    public const int Overlooked = 1;

    public const int Iterations = 2;

    /// <summary>How many <see cref="PathPoint"/> records follow, and how many of them lie before the limit.</summary>
    public const int Points = 3, PointsBeforeLimit = 4;

    /// <summary>The curve; without one, only the limit at its most strained section.</summary>
    public const int Path = 5;

    /// <summary>After a trace to a goal: the number of stations, then each one's position and two moments.</summary>
    public const int Stations = Path + PathPoint.Count, PerStation = 3;

    public const int MostCurvePoints = 96;
}

/// <summary>A state of the column. Deflections are the largest along it, over the square of the real length.</summary>
internal static class PathPoint
{
    public const int Factor = 0, Position = 1, Plane = 2, Moment = 5, Deflection = 7, Count = 9;
}

internal enum ColumnEnd
{
    Unconverged,
    Stability,
    Strain,

    /// <summary>The strains grow without bound while the load nears its limit, if it has one.</summary>
    Endless,
}

internal static class ColumnSetting
{
    public const int Stations = 0;

    /// <summary>
    /// A bit for each direction in which the first station has no slope and is free to deflect: in a cantilever, or
    /// half of a symmetric column.
    /// </summary>
    public const int LevelFoot = 1;

    /// <summary>A bit for each direction whose deflection is reported from the foot, not from the head.</summary>
    public const int Sways = 2;

    /// <summary>
    /// The redundant moments: first at the clamped ends, direction by direction, then over intermediate supports. A single
    /// clamped end is the foot of a braced column, and the head of one that sways.
    /// </summary>
    public const int Clamps = 3;

    /// <summary>2, or 1 for a column on a <see cref="Projection"/>, which deflects only along y.</summary>
    public const int Directions = 4;

    public const int WritesCurve = 5;

    /// <summary>A bit for each direction that has <see cref="SpringInput"/>.</summary>
    public const int Springs = 6;

    /// <summary>1 where load steps end at <see cref="ColumnInput.Goal"/>.</summary>
    public const int HasGoal = 7;

    /// <summary>1 where the axial force acts in full from the start, and the load factor raises only the moments.</summary>
    public const int HoldsAxial = 8;

    /// <summary>The room for clamping moments in a state: at least four if there are springs.</summary>
    public const int ClampSlots = 9;

    /// <summary>For <see cref="LimitKernel"/>: the stations of the mesh whose limit it starts from, or 0.</summary>
    public const int CoarserStations = 10;

    /// <summary>Where that state stands in the inputs, and where the new one goes in the outputs.</summary>
    public const int StateInput = 11, StateOutput = 12;

    /// <summary>1 where that state is all that is wanted, so that the outputs end before <see cref="ColumnOutput.Path"/>.</summary>
    public const int IsInterim = 13;

    /// <summary>The direction of each clamping moment. Then, for each station, its first source on the coarser mesh.</summary>
    public const int ClampDirections = 14;

    /// <summary>The values of a setting that has a bit for each direction.</summary>
    public const int AlongY = 1, AlongZ = 2, BothWays = AlongY | AlongZ;
}

/// <summary>
/// The constants: the longest step as a share of the strain, a tolerance, one record for each station, and for each clamping
/// moment its share at every station. After a coarser mesh, each station's weights on its sources follow.
/// </summary>
internal static class Station
{
    public const int StepShare = GaussRules.Length;

    /// <summary>For <see cref="LimitKernel"/>: the share of the load factor that may be left to gain at a peak.</summary>
    public const int PeakTolerance = StepShare + 1, First = PeakTolerance + 1;

    public const int Position = 0, Weight = 1;

    /// <summary>A chain of straight links overstates the deflection by this times the curvature.</summary>
    public const int Excess = 2;

    /// <summary>The reciprocal of the distance to the next station; zero at the head.</summary>
    public const int PerSpacing = 3;

    /// <summary>
    /// The weight over the average weight, at most 1. A hinge at an end has little of it, and strains to match.
    /// </summary>
    public const int Share = 4;

    /// <summary>The buckling mode along y, then along z.</summary>
    public const int Mode = 5;

    /// <summary>0 over an intermediate support, where the moment has a kink, else 1.</summary>
    public const int IsSmooth = 7, Count = 8;

    /// <summary>A station starts on the parabola through so many stations of the coarser mesh.</summary>
    public const int Sources = 3;

    /// <summary>Of stations that differ by less than this share, the first counts, whatever the rounding.</summary>
    public const double Tie = 1e-9;
}

/// <summary>
/// Where things lie in scratch memory. A state holds for each station its axial strain, and for each direction its
/// curvature and deflection. Then come the clamping moments and the load factor.
/// </summary>
internal readonly struct ColumnScratch(int stations, int clamps, int clampSlots, int directions)
{
    public const int Curvature = 1, Deflection = 2, PerDirection = 2;
    public const int CurvatureZ = Curvature + PerDirection, DeflectionZ = Deflection + PerDirection;

    /// <summary>
    /// A station's factors: the axial flexibility and the elastic centre, the bending flexibility, the pivot's inverse, the
    /// first-order moments, and those of the axial force on the unloaded column.
    /// </summary>
    public const int Centre = 0, Flexibility = 3, Pivot = 6, FirstOrder = 9, Bow = 11, FactorsPerStation = 13;

    /// <summary>
    /// What stands there after an integration: the forces, the tangent's first row, and its terms in yy, yz and zz.
    /// </summary>
    public const int Forces = Pivot, Coupling = Centre, Bending = Flexibility;

    /// <summary>What follows the axial entry of a force or a row, and what follows yy in a symmetric matrix.</summary>
    public const int Y = 1, Z = 2, YZ = 1, ZZ = 2;

    public readonly int Stations = stations, Directions = directions, PerStation = 1 + PerDirection * directions;

    public readonly int Clamps = clamps;

    /// <summary>The offset of the load factor within a state.</summary>
    public readonly int Factor = (1 + PerDirection * directions) * stations + clampSlots;

    /// <summary>Offsets within a state.</summary>
    public int ClampMoments => PerStation * Stations;

    /// <summary>
    /// The rotations of the foot of a swaying column on springs take the last two places for clamping moments.
    /// </summary>
    public int FootRotations => Factor - 2;

    public int Length => Factor + 1;

    /// <summary>The state under iteration. The factors of the stations' tangents lie before it.</summary>
    public int Current => FactorsPerStation * Stations;

    /// <summary>The last state that was accepted, and the direction of the step under way.</summary>
    public int Anchor => Current + Length;

    public int Tangent => Anchor + Length;

    /// <summary>The forces that each station lacks for equilibrium, in the place of its plane.</summary>
    public int Unbalanced => Tangent + Length;

    /// <summary>The Newton step at constant load, and the change of the state with the load factor.</summary>
    public int Correction => Unbalanced + Length;

    public int Rate => Correction + Length;

    /// <summary>The recorded points, which follow one state for each clamping moment.</summary>
    public int Path => Rate + (1 + Clamps) * Length;

    [MethodImpl(AggressiveInlining)]
    public static ColumnScratch Of<T, TTables>(in TTables tables)
        where T : unmanaged, ILane<T>
        where TTables : struct, ITables<T> =>
        new(tables.Setting(ColumnSetting.Stations), tables.Setting(ColumnSetting.Clamps),
            tables.Setting(ColumnSetting.ClampSlots),
            tables.Setting(ColumnSetting.Directions));
}
