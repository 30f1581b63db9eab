using GpuSections.Contracts.Jobs;
using GpuSections.Structures.Settings;

namespace GpuSections.Structures.Analyses.Charts;

/// <summary>The values of a chart's curves: one number, a list, or <c>{from, to, step}</c> or <c>{from, to, count}</c>.</summary>
internal sealed class ValueList : Setting
{
    private readonly NumberSetting[] _numbers;
    private readonly NumberSetting? _step, _count;
    private readonly int _most;

    private ValueList(SettingsMap analysis, string key, NumberRule rule, int most)
        : base(analysis.Require(key).Place, $"{analysis.Path}.{key}")
    {
        (JobNode node, _most) = (analysis.Require(key), most);
        if (node is JobMap)
        {
            SettingsMap range = analysis.Map(key).Allow(RangeKeys.All);
            _numbers = [range.Number(RangeKeys.From, rule), range.Number(RangeKeys.To, rule)];
            _step = range.Has(RangeKeys.Step)
                ? range.Number(RangeKeys.Step, NumberRule.Any.And(step => step != 0, "is no step."))
                : null;
            _count = range.Has(RangeKeys.Count) ? range.Number(RangeKeys.Count, NumberRule.Whole(2, most)) : null;
            if (_step is null == _count is null)
            {
                throw JobFault("a range needs either 'step' or 'count'.");
            }
        }
        else
        {
            IReadOnlyList<JobNode> items = node is JobList ? analysis.List(node, key, most) : [node];
            _numbers = items.Count > 0
                ? [.. items.Select(item => analysis.Number(item, key, rule))]
                : throw JobFault("is empty.");
        }
    }

    public override bool Varies => AnyVaries([.. _numbers, _step, _count]);

    /// <summary>Null without the key.</summary>
    public static ValueList? Bind(SettingsMap analysis, NumberKey key, int most) =>
        analysis.Has(key) ? new ValueList(analysis, key, key.Rule, most) : null;

    public static NumberKey Declare(string name, string meaning, NumberRule rule) =>
        new(name, $"{meaning}: one value, a list or a range.", rule) { Children = RangeKeys.All };

    /// <summary>Each value once, in the order given.</summary>
    public double[] Read(double[] variant)
    {
        double[] values = Array.ConvertAll(_numbers, number => number[variant] + 0.0);
        if (_step is null && _count is null)
        {
            return [.. values.Distinct()];
        }

        double span = values[1] - values[0];
        double step = _step is null ? span / (_count!.Whole(variant) - 1) : Math.CopySign(_step[variant], span);
        double count = span == 0 ? 1 : Math.Floor(span / step + 1e-9) + 1;
        return count <= _most
            ? [.. Enumerable.Range(0, (int)count).Select(index => Math.Round(values[0] + index * step, 12) + 0.0)]
            : throw Fault($"its {Show(count)} values are above the limit of {_most}.");
    }
}
