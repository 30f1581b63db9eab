using GpuSections.Kernels.Columns;
using GpuSections.Structures.Mechanics;
using GpuSections.Structures.Sections;

namespace GpuSections.Structures.Columns;

/// <summary>A column under one load.</summary>
/// <param name="Section">The same along its length.</param>
/// <param name="Length">In mm.</param>
/// <param name="Supports">How its ends are held.</param>
/// <param name="Deflects">Where it may go.</param>
/// <param name="Load">At a load factor of 1.</param>
/// <param name="Imperfection">The amplitudes in mm, which act together. Null for L/1000, in one direction at a time.</param>
internal readonly record struct Column(
    FlatSection Section, double Length, Supports Supports, Deflects Deflects, ColumnLoad Load, Point? Imperfection);

/// <summary>
/// The axial force in kN, and the first-order moments in kNm: straight between the ends, plus a parabola.
/// At a fixed end of a braced column they are those of an elastic column, and only a first guess.
/// </summary>
internal readonly record struct ColumnLoad(double N, MomentLine My, MomentLine Mz);

/// <summary><paramref name="Parabola"/> is the moment at mid-height from a line load, q L² / 8.</summary>
internal readonly record struct MomentLine(double Bottom, double Top, double Parabola)
{
    public double LargerEnd => Math.Abs(Bottom) > Math.Abs(Top) ? Bottom : Top;
}
