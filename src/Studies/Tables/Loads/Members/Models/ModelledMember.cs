using GpuSections.Structures.Numerics;

namespace GpuSections.Studies.Tables.Loads.Members.Models;

/// <summary>
/// A place in the building, in mm. <paramref name="Up"/> grows upwards, whichever axis the model has for it.
/// </summary>
internal readonly record struct Joint(double X, double Y, double Up)
{
    public double DistanceInPlan(Joint other) => double.Hypot(X - other.X, Y - other.Y);

    public double Distance(Joint other) => double.Hypot(DistanceInPlan(other), Up - other.Up);
}

/// <summary>
/// A section of the model. Only a solid rectangle or circle has a size, in mm, so that no other shape is checked as
/// one.
/// </summary>
internal sealed record ModelledSection(string? Name, string? Material = null)
{
    /// <summary>Along our y.</summary>
    public double B { get; init; } = double.NaN;

    /// <summary>Along our z.</summary>
    public double H { get; init; } = double.NaN;

    public double D { get; init; } = double.NaN;

    /// <summary>As a job names it; null for any other.</summary>
    public string? Shape => B > 0 && H > 0 ? "rectangle" : D > 0 ? "circle" : null;
}

/// <summary>What the model says of one member. Lengths are in mm, and NaN where it says nothing.</summary>
/// <param name="Name">As the forces name it.</param>
internal sealed record ModelledMember(string Name)
{
    public string? Storey { get; init; }

    /// <summary>The same for columns that stand on each other.</summary>
    public string? Stack { get; init; }

    /// <summary>The height of its upper end.</summary>
    public double Level { get; init; } = double.NaN;

    public double Length { get; init; } = double.NaN;

    public ModelledSection? Section { get; init; }

    public (Joint Foot, Joint Head)? Ends { get; private init; }

    /// <summary>With its ends, where both are known. They also give a length that the model leaves out.</summary>
    public ModelledMember Between(Joint? start, Joint? end) =>
        (start, end) is ({ } a, { } b) && double.IsFinite(a.Distance(b))
        ? this with
        {
            Ends = a.Up <= b.Up ? (a, b) : (b, a),
            Level = NegativeZero.Clear(Math.Max(a.Up, b.Up)),
            Length = double.IsNaN(Length) ? a.Distance(b) : Length,
        }
        : this;
}
