using GpuSections.Studies.Tables.Loads.Storage;

namespace GpuSections.Studies.Tables.Loads;

/// <summary>The loads of a job, and the rows that must still be made into loads. All share their labels.</summary>
internal sealed class LoadStores : IDisposable
{
    private const int MostNamesInMemory = 1 << 16;

    private readonly LoadOptions _options;
    private readonly StoredLoads _envelopes, _envelopesOfPlaces;

    public LoadStores(LoadOptions options)
    {
        _options = options;
        Loads = new StoredLoads(options.Keys.Count, [], new Labels(int.MaxValue), new Labels(MostNamesInMemory));
        StoredLoads Beside(int width) => new(width, Loads.Sheets, Loads.Members, Loads.Names);
        (Places, _envelopesOfPlaces) = (Beside(StationReducer.Forces), Beside(StationReducer.Forces));
        _envelopes = Beside(options.Keys.Count);
    }

    /// <summary>These outlive the others.</summary>
    public StoredLoads Loads { get; }

    /// <summary>Places along members, of which <see cref="StationReducer"/> makes the loads of columns.</summary>
    public StoredLoads Places { get; }

    public long Count => (long)Loads.Count + Places.Count + _envelopes.Count + _envelopesOfPlaces.Count;

    public void Add(RowTag tag, ReadOnlySpan<double> values, bool isPlaceOfColumn)
    {
        bool isCrossed = _options.CrossesEnvelopes && (tag.Traits & RowTraits.Envelope) != 0;
        (StoredLoads given, StoredLoads crossed) = isPlaceOfColumn ? (Places, _envelopesOfPlaces) : (Loads, _envelopes);
        (isCrossed ? crossed : given).Add(tag, values);
    }

    public void CrossEnvelopes(Action<string> warn)
    {
        if (_options.CrossesEnvelopes && _envelopes.Count + _envelopesOfPlaces.Count == 0)
        {
            warn($"{_options.Table.Find("envelopes")!.Place}: {_options.Table.Key}.envelopes: no row is part of an "
                + "envelope, so nothing is crossed. Such rows are known by Max or Min at the end of their names.");
        }

        new EnvelopeCrossing(_envelopes, Loads, _options.Keys).Build(warn);
        string[] forces = [.. _options.Keys.Take(StationReducer.Forces)];
        new EnvelopeCrossing(_envelopesOfPlaces, Places, forces) { CrossesEnds = true }.Build(warn);
    }

    public void Dispose()
    {
        Places.Dispose();
        _envelopes.Dispose();
        _envelopesOfPlaces.Dispose();
    }
}
