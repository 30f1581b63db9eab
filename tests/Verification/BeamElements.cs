namespace GpuSections.Tests.Verification;

/// <summary>
/// An elastic column of cubic beam elements with geometric stiffness, in kN and m. Its foot is held sideways. Springs are in
/// kNm/rad, and may be infinite.
/// </summary>
internal sealed record BeamElements(double Length, double Stiffness, bool Braced, double FootSpring, double HeadSpring)
{
    private const int Elements = 40, Unknowns = 2 * Elements + 2;

    /// <summary>The deflections, and the moments -EI w'', at the nodes from the foot up.</summary>
    /// <param name="thrust">Positive in compression.</param>
    /// <param name="force">At the head.</param>
    /// <param name="lineLoad">Along the column.</param>
    /// <param name="onFoot">An outer moment, with the sign of the moment that it causes in the column.</param>
    /// <param name="onHead">Likewise.</param>
    public (double[] Deflections, double[] Moments) Solve(
        double thrust, double force, double lineLoad = 0, double onFoot = 0, double onHead = 0)
    {
        double h = Length / Elements;
        double[,] bending =
            { { 12, 6 * h, -12, 6 * h }, { 6 * h, 4 * h * h, -6 * h, 2 * h * h }, { -12, -6 * h, 12, -6 * h },
                { 6 * h, 2 * h * h, -6 * h, 4 * h * h } };
        double[,] geometric =
            { { 36, 3 * h, -36, 3 * h }, { 3 * h, 4 * h * h, -3 * h, -h * h }, { -36, -3 * h, 36, -3 * h },
                { 3 * h, -h * h, -3 * h, 4 * h * h } };
        double[] load = [lineLoad * h / 2, lineLoad * h * h / 12, lineLoad * h / 2, -lineLoad * h * h / 12];
        double Entry(int i, int j) => Stiffness / (h * h * h) * bending[i, j] - thrust / (30 * h) * geometric[i, j];

        double[][] rows = [.. Enumerable.Range(0, Unknowns).Select(_ => new double[Unknowns + 1])];
        for (int first = 0; first < 2 * Elements; first += 2)
        {
            for (int i = 0; i < 4; i++)
            {
                rows[first + i][Unknowns] += load[i];
                for (int j = 0; j < 4; j++)
                {
                    rows[first + i][first + j] += Entry(i, j);
                }
            }
        }

        void Hold(int unknown, double spring, double outer) =>
            (rows[unknown][unknown], rows[unknown][Unknowns]) =
                (rows[unknown][unknown] + Math.Min(spring, 1e22), rows[unknown][Unknowns] + outer);
        Hold(0, double.PositiveInfinity, 0);
        Hold(1, FootSpring, onFoot);
        Hold(Unknowns - 2, Braced ? double.PositiveInfinity : 0, force);
        Hold(Unknowns - 1, HeadSpring, -onHead);

        double[] u = Elimination.Solve(rows, out _);
        double EndMoment(int element, int i) => Enumerable.Range(0, 4).Sum(j => Entry(i, j) * u[2 * element + j]) - load[i];
        return (
            [.. Enumerable.Range(0, Elements + 1).Select(node => u[2 * node])],
            [.. Enumerable.Range(0, Elements).Select(element => EndMoment(element, 1)), -EndMoment(Elements - 1, 3)]);
    }
}
