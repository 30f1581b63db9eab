using GpuSections.Structures.Materials;

namespace GpuSections.Structures.Analyses.Time;

/// <summary>A code's φ(t, t0) and its shrinkage strain, which is negative.</summary>
internal delegate (double Phi, double Shrinkage) CreepModel(ConcreteGrade concrete, CreepConditions conditions);

/// <summary>How fast a cement hardens: slowly, normally or rapidly.</summary>
internal enum Cement
{
    S = -1,
    N,
    R,
}

/// <summary>What creep and shrinkage depend on besides the concrete. Ages are in days.</summary>
/// <param name="Humidity">Relative, in percent.</param>
/// <param name="H0">The notional size in mm.</param>
/// <param name="T">The age that is asked for. It may be infinite.</param>
/// <param name="T0">The age at loading.</param>
/// <param name="Ts">The age at which drying starts.</param>
/// <param name="Cement">Its class.</param>
/// <param name="KSigma">σc / fck(t0), above a share of which creep is not linear.</param>
/// <param name="LinearPhi">The job's own coefficient of linear creep, if it gives one.</param>
internal sealed record CreepConditions(
    double Humidity, double H0, double T, double T0, double Ts, Cement Cement, double KSigma, double? LinearPhi);
