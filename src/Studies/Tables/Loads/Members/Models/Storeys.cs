using System.Globalization;

namespace GpuSections.Studies.Tables.Loads.Members.Models;

/// <summary>Works out storeys and stacks from the places of members, for a program that does not name them.</summary>
internal static class Storeys
{
    /// <summary>A column rises at least this much for each mm that it leans.</summary>
    private const double Steep = 2;

    /// <summary>Places within this many mm are the same.</summary>
    private const double Near = 5;

    /// <summary>
    /// A stack takes the name of its lowest column. A member lies in the named storey that holds its foot. Where none
    /// are named, the levels of the columns' heads number them from 1.
    /// </summary>
    public static ModelledMember[] Assign(ModelledMember[] members, (string Name, double Level)[] named)
    {
        ModelledMember[] columns = [.. members.Where(IsColumn).OrderBy(column => column.Level)];
        Dictionary<double, double> xs = Merged(columns.Select(column => column.Ends!.Value.Foot.X));
        Dictionary<double, double> ys = Merged(columns.Select(column => column.Ends!.Value.Foot.Y));
        Dictionary<string, string> stacks = columns
            .GroupBy(column => (xs[column.Ends!.Value.Foot.X], ys[column.Ends!.Value.Foot.Y]))
            .SelectMany(stack => stack, (stack, column) => (column.Name, stack.First().Name)).ToDictionary();
        double[] heads = [.. Merged(columns.Select(column => column.Level)).Values.Distinct()];
        (string Name, double Level)[] upwards = [.. named.OrderBy(storey => storey.Level)];
        string? StoreyOf(ModelledMember member) => member.Ends is not { Foot.Up: var foot } ? null
            : upwards.Length > 0 ? upwards.LastOrDefault(storey => storey.Level <= foot + Near).Name
            : (1 + heads.Count(head => head < member.Level - Near)).ToString(CultureInfo.InvariantCulture);
        return Array.ConvertAll(members, member =>
            member with { Storey = StoreyOf(member), Stack = stacks.GetValueOrDefault(member.Name) });
    }

    private static bool IsColumn(ModelledMember member) =>
        member.Ends is var (foot, head) && head.Up - foot.Up > Steep * foot.DistanceInPlan(head);

    /// <summary>For each value, the least of those that are near it.</summary>
    private static Dictionary<double, double> Merged(IEnumerable<double> values)
    {
        Dictionary<double, double> merged = [];
        double least = double.NegativeInfinity;
        foreach (double value in values.Order())
        {
            merged[value] = least = value - least > Near ? value : least;
        }

        return merged;
    }
}
