using GpuSections.Contracts.Results;
using GpuSections.Structures.Numerics;

namespace GpuSections.Structures.Columns.CodeMethods;

/// <summary>Puts the intermediate values of a code method about one axis into a row. For one thread.</summary>
/// <param name="terms">The values that the method has, best in the order in which it sets them.</param>
/// <param name="columns">One for each of them.</param>
internal sealed class StepColumns(Term[] terms, ResultColumn[] columns)
{
    private ResultRows? _rows;
    private int _row, _next;

    public StepColumns At(ResultRows rows, int row)
    {
        _rows = rows;
        _row = row;
        _next = 0;
        return this;
    }

    public void Set(Term term, double value)
    {
        int at = _next < terms.Length && ReferenceEquals(terms[_next], term) ? _next : Array.IndexOf(terms, term);
        _rows!.Set(_row, columns[at], NegativeZero.Clear(value));
        _next = at + 1;
    }
}
