using System.Numerics;

namespace GpuSections.Tests.Verification;

internal static class Elimination
{
    /// <summary>Gauss with row pivots, in place. Each row ends in its right-hand side; the sign is the determinant's.</summary>
    public static double[] Solve(double[][] rows, out int sign)
    {
        sign = 1;
        for (int pivot = 0; pivot < rows.Length; pivot++)
        {
            int best = pivot;
            for (int row = pivot + 1; row < rows.Length; row++)
            {
                best = Math.Abs(rows[row][pivot]) > Math.Abs(rows[best][pivot]) ? row : best;
            }

            (rows[pivot], rows[best]) = (rows[best], rows[pivot]);
            sign *= best != pivot == rows[pivot][pivot] < 0 ? 1 : -1;
            for (int row = pivot + 1; row < rows.Length; row++)
            {
                if (rows[row][pivot] != 0)
                {
                    Subtract(rows[row], rows[row][pivot] / rows[pivot][pivot], rows[pivot], pivot);
                }
            }
        }

        double[] solution = new double[rows.Length];
        for (int row = rows.Length - 1; row >= 0; row--)
        {
            double rest = rows[row][^1];
            for (int column = row + 1; column < rows.Length; column++)
            {
                rest -= rows[row][column] * solution[column];
            }

            solution[row] = rest / rows[row][row];
        }

        return solution;
    }

    private static void Subtract(double[] row, double factor, double[] other, int column)
    {
        for (; column + Vector<double>.Count <= row.Length; column += Vector<double>.Count)
        {
            (new Vector<double>(row, column) - factor * new Vector<double>(other, column)).CopyTo(row, column);
        }

        for (; column < row.Length; column++)
        {
            row[column] -= factor * other[column];
        }
    }
}
