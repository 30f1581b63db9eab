using GpuSections.Contracts.Jobs;
using GpuSections.Contracts.Results;
using GpuSections.Structures.Analyses;
using GpuSections.Studies.Results;
using GpuSections.Studies.Variants;

namespace GpuSections.Studies.Statistics;

/// <summary>
/// A table whose rows belong to groups of samples. Its <c>variant</c> is the first sample of the point.
/// </summary>
internal sealed class GroupTable
{
    private readonly VariantSpace _variants;
    private readonly ResultColumn _member;
    private readonly List<long> _points = [];

    public GroupTable(string name, VariantSpace variants)
    {
        _variants = variants;
        Schema = new TableSchema(name);
        _member = Schema.Add(Fields.Member, yields: true);
    }

    /// <summary>Add the columns before the first row.</summary>
    public TableSchema Schema { get; }

    public ResultRows Rows => field ??= new ResultRows(Schema);

    /// <summary>Groups must come in the order of their points.</summary>
    public int Add(SampleGroup group)
    {
        if (_points.Count == 0 || _points[^1] != group.Point)
        {
            _points.Add(group.Point);
        }

        int row = Rows.Add(_points.Count - 1, group.Load);
        Rows.Set(row, _member, group.Member);
        return row;
    }

    public void Write(FinishedFolder folder)
    {
        var layout = new TableLayout(Schema, _variants.Swept);
        var points = new VariantBatch(_variants.Swept.Count, _points.Count);
        _points.ForEach(
            point => points.Add(point * _variants.Sampler!.Settings.Samples, _variants.PointOfSweep(point)));
        folder.WriteTable(layout, points, Rows);
    }
}
