namespace GpuSections.Kernels.Lanes;

/// <summary>Finite stand-ins for infinity and zero. Every lane is computed, so none may produce NaN on the way.</summary>
internal static class Guard
{
    /// <summary>Stands for no bound. It fits a float, like <see cref="Tiny"/>.</summary>
    public const double Far = 1e30;

    /// <summary>The least divisor.</summary>
    public const double Tiny = 1e-30;

    /// <summary>The least divisor for squares and products, in a kernel that runs only on doubles.</summary>
    public const double TinyDouble = 1e-300;
}
