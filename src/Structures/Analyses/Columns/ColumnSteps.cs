using GpuSections.Kernels.Columns;
using GpuSections.Structures.Columns;
using static GpuSections.Structures.Analyses.Columns.ColumnFields;

namespace GpuSections.Structures.Analyses.Columns;

/// <summary>Records the steps that the methods for columns share.</summary>
internal sealed class ColumnSteps
{
    private readonly AnalysisInput _input;

    public ColumnSteps(ColumnJob job, Steps steps)
    {
        _input = job.Input;
        Steps = steps;
        Frame = job.Column.Read(steps.Variant);
        steps.Axes = Array.FindAll(Enum.GetValues<Axis>(), Frame.Bends);
        steps.Utilisation =
            "The worst check; for the section, the design forces over the resistance on their ray. At most 1";
    }

    public Steps Steps { get; }

    public ColumnFrame Frame { get; }

    /// <summary>The length, and how the column is held about each axis.</summary>
    public void RecordFrame()
    {
        Steps.Add(Frame.Length, "mm", "Length", "l");
        Steps.Say(string.Join(' ', Steps.Axes
            .GroupBy(axis => Describe(Frame.Ends[axis], Frame.Spans[axis]), axis => axis == Axis.Y ? "y" : "z")
            .Select(axes => $"About {string.Join(" and ", axes)} the column is {axes.Key}.")));
    }

    /// <summary>All that can be said of a column whose section the method cannot check.</summary>
    public void RecordUnsolved()
    {
        Steps.Part("Length and supports");
        RecordFrame();
    }

    /// <summary>An effective length that the job or the member gives, or else that of the supports.</summary>
    public void RecordEffectiveLength(string meaning, string symbol, Func<Axis, (string, string?)> ofSupports) =>
        Steps.ByRule<(string Formula, string? Clause)>(
            axis => Frame.GivenL0[axis] is null ? ofSupports(axis) : (", as given", null),
            rule => Steps.Show(L0, rule.Clause, symbol + rule.Formula, meaning));

    public void RecordTime() => _input.Sections.RecordTime(Steps);

    public void RecordCreep()
    {
        RecordTime();
        if (_input.DerivesCreep)
        {
            bool followsForce = _input.Code?.ColumnRules is { CreepFollowsAxialForce: true };
            string share = followsForce ? "N_{G,Ed} / N_{Ed}" : "M_{0Eqp} / M_{0Ed}";
            Steps.Show(Fields.PhiEf, Steps.Clauses.EffectiveCreep, $"φ_{{ef}} = φ {share}");
        }
        else
        {
            Steps.Show(Fields.PhiEf);
        }
    }

    /// <param name="path">How the load is raised.</param>
    /// <param name="axialShare">Of the given N, that which the governing trace has.</param>
    /// <param name="governing">The check of the section, if that is worse than the trace.</param>
    public void RecordGeneralMethod(LoadPath path, double axialShare, SectionVerdict? governing)
    {
        Clauses clauses = Steps.Clauses;
        bool holdsN = path == LoadPath.AxialFirst;
        Steps.Utilisation = "The required load factor over α_{ult}, or the section check if worse; at most 1";
        Steps.Part("Limit load, by the general method");
        Steps.Say((holdsN ? "N acts in full, and the rest of the load is raised" : "The load is raised in proportion")
            + " on the deflected column, with the laws above, until the first peak, bifurcation or strain limit. "
            + "Creep stretches every strain of the concrete by 1 + φef. The column is traced with and without it, "
            + "and the worse state is shown.");
        Steps.Show(SectionType);
        RecordFrame();
        RecordCreep();
        string? imperfection = Frame.Imperfection is null ? clauses.GeneralImperfection : null;
        Steps.Show(ImperfectionY, imperfection);
        Steps.Show(ImperfectionZ, imperfection);
        Steps.Show(LoadFactor, clauses.GeneralMethod);
        Steps.Show(Failure);
        if (axialShare < 1)
        {
            Steps.Add(axialShare, "", "Share of N that counts, since it helps", "s", clauses.FavourableAxialForce);
        }

        Steps.Show(NUlt, formula: holdsN ? null : $"N_{{ult}} = α_{{ult}} {(axialShare < 1 ? "s " : "")}N");
        Array.ForEach([Position, MyUlt, MzUlt, DeflectionY, DeflectionZ, GammaR], field => Steps.Show(field));
        string? clause = governing?.Check switch
        {
            SectionDemands.LeastEccentricity => clauses.LeastEccentricity,
            GeneralSectionChecks.DesignState => clauses.DesignState,
            _ => null,
        };
        Steps.Show(SectionUtilisation, clause, formula: "");
        if (governing is { Check: SectionDemands.GivenMoments or SectionDemands.Tension, Factor: var factor })
        {
            Steps.Add(factor, "", "Factor on the load that the section resists",
                "N with the first-order moments as given, in proportion");
            Steps.Say("The check of the section governs. "
                + "The strains that are shown belong to the limit load, and not to it.", Fields.GoverningCheck);
        }
    }

    private static string Describe(Restraints ends, int spans)
    {
        string held = ends.Ideal switch
        {
            Supports.Pinned => "braced, with two pins",
            Supports.Cantilever => "unbraced, a cantilever",
            Supports.FixedPinned => "braced, fixed at the foot and pinned at the head",
            Supports.Fixed => "braced, with two fixed ends",
            _ => $"{(ends.Braced ? "braced" : "unbraced")}, with k = {Steps.Number(ends.Bottom)} at the foot "
                + $"and {Steps.Number(ends.Top)} at the head",
        };
        return spans == 1 ? held : $"{held}, over {spans} equal spans";
    }
}
