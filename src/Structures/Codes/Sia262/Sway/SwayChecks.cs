using GpuSections.Kernels.Tables;
using GpuSections.Structures.Codes.Sia262.Methods;
using GpuSections.Structures.Columns;
using GpuSections.Structures.Columns.CodeMethods;
using GpuSections.Structures.Mechanics;

namespace GpuSections.Structures.Codes.Sia262.Sway;

/// <summary>Solves many floating systems: each column's stiffness, the sway, and each column's check. For one thread.</summary>
internal sealed class SwayChecks(IBackend backend)
{
    private const string Unstable = "The system is unstable: the axial forces drive its sway more than the columns resist it.";

    private readonly CodeChecks _braced = new(backend);
    private readonly Rays _rays = new(backend);

    public void Solve(IReadOnlyList<SwaySystem> systems)
    {
        foreach (SwayMember member in systems.SelectMany(system => system.Members))
        {
            _braced.Add(member.Braced, member.Method);
        }

        _braced.Solve();
        int check = 0;
        List<(SwaySystem System, SwayMember Member, int Ray)> shots = [];
        foreach (SwaySystem system in systems)
        {
            foreach (SwayMember member in system.Members)
            {
                Stiffen(system, member, check++);
            }

            if (system.Outcome == Outcome.Solved && Sway(system))
            {
                shots.AddRange(system.Members.SelectMany(member => Shoot(system, member).Select(ray => (system, member, ray))));
            }
        }

        _rays.Solve();
        foreach ((SwaySystem system, SwayMember member, int ray) in shots)
        {
            member.Factors = member.Factors with { Swayed = double.MinNumber(member.Factors.Swayed, _rays[ray].Factor) };
            system.Outcome = _rays[ray].Found ? system.Outcome : Outcome.Unconverged;
        }

        _braced.Clear();
        _rays.Clear();
    }

    /// <summary>The deck's equilibrium. Returns whether it is stable.</summary>
    private static bool Sway(SwaySystem system)
    {
        double stiffness = system.Members.Sum(member => member.Count * member.Response.Shear);
        double push =
            system.Side * system.Members.Sum(member => member.Count * Math.Max(0, member.Thrust) * member.Inclination!.Value);
        system.State = (stiffness, push, stiffness > 0 ? (system.Force + push) / stiffness : double.NaN);
        (system.Outcome, system.Reason) = stiffness > 0 ? (Outcome.Solved, system.Reason) : (Outcome.NoSolution, Unstable);
        return stiffness > 0;
    }

    /// <summary>αi, or more where that leaves e0d below d / 30.</summary>
    private static double Inclination(SwayMember member)
    {
        (double length, BentSection bent) = (member.Braced.Length, member.Braced.Section[member.Axis]);
        double alphaI = CompressionMembers.AlphaI(length), d = Math.Max(bent.D(1), bent.D(-1));
        double lcr = 1e3 * Math.PI * Math.Sqrt(member.Stiffness!.Value / member.Response.Ncr);
        return member.Leans ? alphaI : 2 * CompressionMembers.E0d(alphaI, lcr, d) / lcr;
    }

    private void Stiffen(SwaySystem system, SwayMember member, int number)
    {
        ref readonly CodeCheck check = ref _braced[number];
        if (check.Outcome != Outcome.Solved)
        {
            Stop(check.Outcome, "the free strains alone take its section beyond its strain limits.");
            return;
        }

        (Bending up, Bending down) = (_braced.Bend(number, member.Axis, 1), _braced.Bend(number, member.Axis, -1));
        system.Reason ??= check.OutOfScope;
        member.Factors = (check.Factor, double.NaN);
        member.Resistance = Math.Min(up.Resistance, down.Resistance);
        member.Stiffness ??= Math.Min(
            member.Method.LeastStiffness(check.Column, up), member.Method.LeastStiffness(check.Column, down));
        if (!member.Leans && !(member.Stiffness > 0))
        {
            Stop(Outcome.NoSolution, "its section resists no moment at this axial force, so it has no stiffness.");
            return;
        }

        double l = member.Braced.Length / 1e3;
        member.Response = member.Leans
            ? SwayColumn.Leaning(l, member.Thrust)
            : SwayColumn.Stabilising(l, member.Thrust, member.Stiffness.Value, member.Spring);
        member.Inclination ??= Inclination(member);
        if (member.Response.BucklesBraced)
        {
            Stop(Outcome.NoSolution, "it buckles even with its head held, so the system is unstable.");
        }

        void Stop(Outcome outcome, string why) => (system.Outcome, system.Reason) =
            system.Outcome == Outcome.Solved ? (outcome, $"Column '{member.Name}': {why}") : (system.Outcome, system.Reason);
    }

    /// <summary>Both signs are checked, since foot and head bend opposite ways and the deck may move either way.</summary>
    private int[] Shoot(SwaySystem system, SwayMember member)
    {
        (CodeColumn column, Axis axis) = (member.Braced, member.Axis);
        member.Moment = Math.Abs(system.State.Sway * member.Response.Largest);
        if (!member.Leans && member.Response.Shear < 0)
        {
            // Such a column is most strained in its span, where its own bow adds to the sway.
            double lcr = column.Length * BucklingMode.LengthFactor(
                new Restraints(true, 0, 1e3 * member.Stiffness!.Value / (member.Spring * column.Length)));
            double e0d =
                Math.Max(Sia262Method.Imperfection(column, axis, 1, true), Sia262Method.Imperfection(column, axis, -1, true));
            member.Moment += member.Thrust * e0d / 1e3
                / (1 - 1e3 * member.Thrust / CompressionMembers.Ncr(1e9 * member.Stiffness.Value, lcr));
        }

        FlatSection section = column.Section.Centred;
        int Along(double moment) => _rays.Add(
            section, default,
            section.ToKernel(axis == Axis.Y ? new(column.Load.N, moment, 0) : new Forces(column.Load.N, 0, moment)));
        return member.Moment == 0 ? [] : column.Section[axis].Mirrors ? [Along(member.Moment)]
            : [Along(member.Moment), Along(-member.Moment)];
    }
}
