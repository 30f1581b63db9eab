using GpuSections.Contracts.Jobs;

namespace GpuSections.Studies.Tables.Loads;

/// <summary>
/// Looks for a plain table whose N is mainly tension. Many sheets count compression as positive, and a few rows of uplift
/// must not hide that.
/// </summary>
internal sealed class SignConventionCheck
{
    private Table? _table;
    private (long Rows, double Greatest) _tension, _compression;
    private int _firstTension;
    private (Place, string)? _earlier;

    /// <summary>The first row with tension in the first such table, and what is odd about the table.</summary>
    public (Place Place, string Problem)? Doubt => _earlier ?? (
        _tension.Rows <= _compression.Rows || _tension.Greatest <= _compression.Greatest ? null : (
            new Place(_table!.Sheet.File, _firstTension),
            _compression.Rows == 0
                ? "no N of this table is negative, so all would be tension."
                : "most N of this table are positive, and the greatest too, so these would be tension."));

    public void See(Table table, int line, double force)
    {
        if (table != _table)
        {
            _earlier = Doubt;
            (_table, _tension, _compression) = (table, default, default);
        }

        if (force < 0)
        {
            _compression = (_compression.Rows + 1, Math.Max(_compression.Greatest, -force));
        }
        else if (force > 0)
        {
            _firstTension = _tension.Rows == 0 ? line : _firstTension;
            _tension = (_tension.Rows + 1, Math.Max(_tension.Greatest, force));
        }
    }
}
