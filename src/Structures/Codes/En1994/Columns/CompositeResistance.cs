using GpuSections.Structures.Columns;
using GpuSections.Structures.Numerics;

namespace GpuSections.Structures.Codes.En1994.Columns;

/// <summary>
/// The forces that EN 1994-1-1 (6.45) to (6.47) allow, in kN and kNm with compression positive. They form a convex body.
/// </summary>
/// <param name="AboutY">The plastic curve about y.</param>
/// <param name="AboutZ">About z.</param>
/// <param name="AlphaM">On each moment alone.</param>
/// <param name="AxialShare">Of a compression, where it raises the resistance: 6.7.1 (7).</param>
internal readonly record struct CompositeResistance(PlasticCurve AboutY, PlasticCurve AboutZ, double AlphaM, double AxialShare)
{
    /// <summary>Mpl,N,Rd.</summary>
    public double Moment(Axis axis, double thrust)
    {
        PlasticCurve curve = axis == Axis.Y ? AboutY : AboutZ;
        return AxialShare < 1 && thrust > 0
            ? Math.Min(curve.Moment(thrust), curve.Moment(AxialShare * thrust))
            : curve.Moment(thrust);
    }

    /// <summary>The forces over the resistance on their ray from the origin.</summary>
    public double Utilisation(double thrust, double my, double mz)
    {
        (my, mz) = (Math.Abs(my), Math.Abs(mz));
        double least = Math.Max(
            Math.Max(thrust / AboutY.Squash, thrust / AboutY.Tension), Math.Max(my / AboutY.Largest, mz / AboutZ.Largest));
        if (my + mz == 0 || !double.IsFinite(least))
        {
            return NegativeZero.Clear(least);
        }

        CompositeResistance self = this;
        return 1 / Root.Of(factor => factor - self.MomentFactor(factor * thrust, my, mz), 0, 1 / least);
    }

    /// <summary>By how much these moments may be multiplied at this axial force.</summary>
    public double MomentFactor(double thrust, double my, double mz)
    {
        double y = my == 0 ? 0 : my / Moment(Axis.Y, thrust), z = mz == 0 ? 0 : mz / Moment(Axis.Z, thrust);
        return 1 / Math.Max(Math.Max(y, z) / AlphaM, y + z);
    }
}
