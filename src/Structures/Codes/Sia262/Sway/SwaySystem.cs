using GpuSections.Kernels.Columns;
using GpuSections.Kernels.Tables;
using GpuSections.Structures.Codes.Sia262.Methods;
using GpuSections.Structures.Columns;
using GpuSections.Structures.Columns.CodeMethods;

namespace GpuSections.Structures.Codes.Sia262.Sway;

/// <summary>A column of a floating system, or several alike, under one load. In kN, kNm and m, about the centroid.</summary>
/// <param name="name">For results and messages.</param>
/// <param name="braced">The column with its head held and without moments, in its own units.</param>
/// <param name="method">Gives its stiffness, and checks it between its ends.</param>
internal sealed class SwayMember(string name, CodeColumn braced, Sia262Method method)
{
    public string Name => name;

    public CodeColumn Braced => braced;

    public Sia262Method Method => method;

    public required int Count { get; init; }

    /// <summary>At the head, in kNm/rad.</summary>
    public required double Spring { get; init; }

    /// <summary>The job's, or once solved EId.</summary>
    public double? Stiffness { get; set; }

    /// <summary>The job's, or once solved the code's.</summary>
    public double? Inclination { get; set; }

    public SwayColumn Response { get; set; }

    /// <summary>The size of the design moment from the sway.</summary>
    public double Moment { get; set; } = double.NaN;

    public double Resistance { get; set; }

    /// <summary>The reciprocals of its utilisations with the head held, and under the sway.</summary>
    public (double Braced, double Swayed) Factors { get; set; } = (double.NaN, double.NaN);

    public bool Leans => braced.Ends[Axis].Ideal == Supports.Pinned;

    public double Thrust => -braced.Load.N;

    public Axis Axis => braced.Bends(Axis.Y) ? Axis.Y : Axis.Z;
}

/// <summary>A floating system under one load, and once solved its sway.</summary>
internal sealed class SwaySystem(SwayMember[] members, double force)
{
    public SwayMember[] Members => members;

    /// <summary>On the deck, in kN.</summary>
    public double Force => force;

    /// <summary>The side to which all columns are out of plumb.</summary>
    public int Side => force < 0 ? -1 : 1;

    public Outcome Outcome { get; set; } = Outcome.Solved;

    /// <summary>Why there is no solution, or why the one found is out of scope.</summary>
    public string? Reason { get; set; }

    /// <summary>Σ H / u in kN/m, the inclination's force in kN, and the sway in m.</summary>
    public (double Stiffness, double Push, double Sway) State { get; set; } = (double.NaN, double.NaN, double.NaN);
}
