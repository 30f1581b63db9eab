using GpuSections.Kernels.Tables;
using GpuSections.Structures.Columns;
using GpuSections.Structures.Columns.CodeMethods;
using GpuSections.Structures.Mechanics;
using GpuSections.Structures.Numerics;
using GpuSections.Structures.Sections;

namespace GpuSections.Structures.Codes.Sia262.Methods;

/// <summary>
/// The load-increment curve of a column that keeps the secant stiffness EId of its design load, up to the resistance
/// surface. For one thread.
/// </summary>
internal sealed class SecantCurve(IBackend backend)
{
    public const int Steps = 24;

    private readonly Rays _rays = new(backend);

    /// <summary>Empty for a column without compression, or without an MRd and so without a stiffness.</summary>
    public SecantPoint[] Trace(in CodeCheck check)
    {
        (CodeColumn column, Bending aboutY, Bending aboutZ) = (check.Column, check.Y, check.Z);
        var method = (Sia262Method)check.Method;
        SecantColumn? y = column.Bends(Axis.Y) ? method.Secant(column, aboutY) : null;
        SecantColumn? z = column.Bends(Axis.Z) ? method.Secant(column, aboutZ) : null;
        if (column.Thrust == 0 || y is { EI: not > 0 } || z is { EI: not > 0 })
        {
            return [];
        }

        (double Moment, double Deflection) Bend(SecantColumn? secant, Axis axis, int sign, double factor)
        {
            double e2d = secant?.Deflection(factor, column.Thrust, column.L0[axis]) ?? 0;
            int side = column.Ends[axis].Braced ? sign : -sign;
            return (sign * factor * ((secant?.First ?? 0) + column.Thrust * e2d / 1e3), side * e2d);
        }

        SecantPoint At(double factor)
        {
            ((double my, double alongZ), (double mz, double againstY)) =
                (Bend(y, Axis.Y, aboutY.Sign, factor), Bend(z, Axis.Z, aboutZ.Sign, factor));
            return new SecantPoint(factor, new Forces(factor * column.Load.N, my, mz), new Point(-againstY, alongZ));
        }

        FlatSection section = column.Section.Centred;
        bool found = true;
        int CountCarried(double[] factors)
        {
            _rays.Clear();
            Forces[] standing =
                [.. factors.Select(factor => At(factor).Forces).TakeWhile(each => double.IsFinite(each.My + each.Mz))];
            Array.ForEach(standing, forces => _rays.Add(section, default, section.ToKernel(forces)));
            _rays.Solve();
            int count =
                Enumerable.Range(0, standing.Length).TakeWhile(ray => _rays[ray] is { Found: true, Factor: >= 1 }).Count();
            found &= count == standing.Length || _rays[count].Found;
            return count;
        }

        // No section carries twice its moment-free resistance, whatever the moment.
        double limit = Narrowing.Narrow(0, 2 * section.AxialRange!.Value.Compression / column.Load.N, CountCarried);
        SecantPoint AboutReference(SecantPoint point)
        {
            ((double n, double my, double mz), Forces shift) = (point.Forces, column.Section.Shift(point.Forces.N));
            return point with
            {
                Forces = new Forces(
                NegativeZero.Clear(n), NegativeZero.Clear(my - shift.My), NegativeZero.Clear(mz - shift.Mz))
            };
        }

        return found ? [.. Enumerable.Range(0, Steps + 1).Select(step => AboutReference(At(limit * step / Steps)))] : [];
    }
}
