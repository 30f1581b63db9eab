namespace GpuSections.Structures.Settings;

/// <summary>The keys of a range of values, in a sweep or a chart.</summary>
internal static class RangeKeys
{
    public static readonly Key
        From = new("from", "The first value."),
        To = new("to", "The last value."),
        Step = new("step", "The distance between values."),
        Count = new("count", "The number of values, in place of a step.");

    public static readonly Key[] All = [From, To, Step, Count];
}
