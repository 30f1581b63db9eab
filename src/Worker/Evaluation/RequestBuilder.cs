using GpuSections.Contracts.Jobs;
using GpuSections.Contracts.Messages;

namespace GpuSections.Worker.Evaluation;

/// <summary>The rules that a request follows in either encoding.</summary>
internal sealed class RequestBuilder
{
    public const string Job = "job", Rows = "rows", Version = "format_version";
    private const int MostColumns = 32;
    private const string Shape = "It needs 'job', as text or a map, and 'rows', a map from column names to lists of numbers.";

    private readonly Dictionary<string, double[]> _rows = [];

    public string? Text { get; set; }

    public bool IsBinary { get; set; }

    public static InputException Malformed(string encoding, Exception error) =>
        new($"the request cannot be read as {encoding}. {Shape} {error.Message}");

    /// <summary>A NaN from an optimiser gone astray, which some libraries write as null, must not be taken for 0.</summary>
    public static double Finite(double value, string column, int row) =>
        double.IsFinite(value)
            ? value
            : throw new InputException(new Place(Rows, row + 1), column, "this is not a finite number.");

    public static void Other(string key, Func<int> number)
    {
        if (key != Version)
        {
            throw new InputException($"{key}: unknown key. {Spelling.Hint(key, [Job, Rows, Version])}");
        }

        if (number() != Wire.Format)
        {
            throw new InputException($"{Version}: this server reads format {Wire.Format}.");
        }
    }

    /// <summary>Adds a column, for the caller to fill.</summary>
    public double[] Column(string name, int count)
    {
        if (count > Evaluator.MostRows)
        {
            throw Evaluator.TooManyRows();
        }

        if (_rows.Count == MostColumns)
        {
            throw new InputException($"{Rows}: there are more columns than any analysis reads.");
        }

        return _rows.TryAdd(name, new double[count])
            ? _rows[name]
            : throw new InputException($"{Rows}: {name}: the column is given twice.");
    }

    public EvaluationRequest Build() => Text is not null && _rows.Count > 0
        ? new(Text, _rows) { IsBinary = IsBinary }
        : throw new InputException($"the request is incomplete. {Shape}");
}
