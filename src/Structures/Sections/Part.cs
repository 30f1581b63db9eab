using GpuSections.Structures.Sections.Shapes;

namespace GpuSections.Structures.Sections;

/// <summary>One part of a section, as the job gives it.</summary>
/// <param name="Shape">Its form and dimensions.</param>
/// <param name="Material">A material's name, or <see cref="Void"/>.</param>
/// <param name="Fill">A material's name, <see cref="Void"/>, or null where earlier parts show through the hollow.</param>
/// <param name="Rotation">In degrees, from +y toward +z.</param>
/// <param name="At">How far it is moved after turning.</param>
internal sealed record Part(Shape Shape, string Material, string? Fill, double Rotation, Point At)
{
    public const string Void = "void";

    /// <summary>Whether both are I-profiles with one centre, whose webs stand at right angles.</summary>
    public bool Crosses(Part other) =>
        Shape is WideFlangeShape && other.Shape is WideFlangeShape && (At - other.At).Length < 1e-6
        && Math.Abs(Point.Direction(Rotation - other.Rotation).Y) < 1e-9;
}
