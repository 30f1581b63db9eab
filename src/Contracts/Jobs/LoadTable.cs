namespace GpuSections.Contracts.Jobs;

/// <summary>Loads or strain planes from files, in the product's own units and signs. Threads share it.</summary>
internal abstract class LoadTable
{
    public abstract int Count { get; }

    /// <summary>Whether rows are places along their members.</summary>
    public virtual bool HasStations => false;

    public virtual bool HasAlternatives => false;

    /// <summary>Null where the signs of its moments are sure.</summary>
    public virtual SignDoubt? SignDoubt => null;

    /// <summary>Fills one value for each key that was asked for, with NaN for one that is left out.</summary>
    public abstract void Read(int row, Span<double> values);

    public abstract string? Name(int row);

    public abstract string? Member(int row);

    public abstract Place PlaceOf(int row);

    /// <summary>In mm from the member's start, or NaN.</summary>
    public virtual double Station(int row) => double.NaN;

    /// <summary>Whether the row stands for the same load case as the one before, and the worse of them counts.</summary>
    public virtual bool IsAlternative(int row) => false;
}

/// <summary>An export of which it is not confirmed which face a positive My, or Mz, stretches.</summary>
/// <param name="Place">Its header.</param>
/// <param name="Export">As messages name it.</param>
/// <param name="My">How a job would name the column that is read, with its sign. Null if there is no doubt of
/// it.</param>
/// <param name="Mz">Likewise.</param>
internal sealed record SignDoubt(Place Place, string Export, string? My, string? Mz);

/// <summary>Reads the tables that the loads of one job name.</summary>
internal abstract class LoadTableReader
{
    /// <summary>Whether <c>loads</c> holds a path, a list of paths or a map with <c>file</c>, and not rows.</summary>
    public static bool NamesTables(JobNode? loads) => loads is JobScalar { Text: not "" } or JobList { Items: [JobScalar, ..] }
        || (loads is JobMap map && (map.Find("file") ?? map.Find("files")) is not null);

    /// <summary>
    /// Comes first, since the job is bound to these parameters too. Null if there is no member data.
    /// With <paramref name="wantsLength"/> there is a parameter <c>length</c>, which <see cref="Read"/> completes.
    /// </summary>
    public abstract MemberData? ReadMemberData(JobNode loads, bool wantsLength);

    /// <param name="source">What the job says of the tables.</param>
    /// <param name="key">Its name in messages.</param>
    /// <param name="keys">The values that a row may hold.</param>
    /// <param name="summed">Whether the loads will be added up, so that each case must be one row.</param>
    public abstract LoadTable Read(JobNode source, string key, IReadOnlyList<string> keys, bool summed);
}
