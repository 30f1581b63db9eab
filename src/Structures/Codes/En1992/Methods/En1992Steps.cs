using GpuSections.Structures.Analyses;
using GpuSections.Structures.Analyses.Columns;
using GpuSections.Structures.Columns;
using GpuSections.Structures.Columns.CodeMethods;
using GpuSections.Structures.Mechanics;
using static GpuSections.Structures.Analyses.Columns.ColumnFields;
using static GpuSections.Structures.Codes.En1992.Methods.En1992Method;

namespace GpuSections.Structures.Codes.En1992.Methods;

/// <summary>Records a solved check by a simplified method of EN 1992-1-1, in the order of its clauses.</summary>
internal sealed class En1992Steps(ColumnSteps shared, CodeCheck check)
{
    /// <summary>In kNm. Less than this is rounding.</summary>
    private const double NegligibleMoment = 1e-9;

    private readonly Steps _steps = shared.Steps;
    private readonly CodeColumn _column = check.Column;
    private readonly En1992Method _method = (En1992Method)check.Method;

    private En1992Rules Rules => _method.Rules;

    private bool IsCompressed => _column.Thrust > 0;

    public void Record()
    {
        _steps.Part("Effective length and slenderness");
        shared.RecordFrame();
        shared.RecordEffectiveLength("Effective length", "l_{0}", OfSupports);
        _steps.Show(Lambda, Cite("(5.14)"));
        RecordSlendernessLimit();

        _steps.Part("First order, with the imperfection");
        RecordImperfection();
        RecordFirstOrder();
        _method.RecordSecondOrder(_steps, _column);

        _steps.Part("Design moment and resistance");
        string least = $"M_{{min}} = |N| max(h / 30; {Steps.Number(Rules.LeastE0)} mm)";
        _steps.Show(MMin with { Formula = least }, Cite("6.1 (4)"));
        bool hasLeast = IsCompressed
            && _steps.Axes.Any(axis => Bent(axis).Leads && !double.IsNaN(Rules.LeastMoment(_column, axis)));
        _steps.ByRule(
            axis => (IsSlender: IsSlender(axis), UsesEnds: UsesEnds(axis)),
            rule => RecordDesignMoment(rule.IsSlender, rule.UsesEnds, hasLeast));
        _steps.Show(Fields.Resistance, _steps.Clauses.SectionResistance);
        _steps.Show(BiaxialExponent, Cite("5.8.9 (4)"));
        _steps.Show(BiaxialSum with { Formula = "Σ (M_{Ed} / M_{Rd})^{a} ≤ 1" }, Cite("(5.39)"));
    }

    private string? Cite(string clause) => Rules.Cite(clause);

    private Bending Bent(Axis axis) => axis == Axis.Y ? check.Y : check.Z;

    private bool UsesEnds(Axis axis) => En1992Rules.UsesEndMoments(_column, axis);

    private bool IsSlender(Axis axis) => IsCompressed && Rules.IsSlender(_column, axis);

    private (string Formula, string? Clause) OfSupports(Axis axis)
    {
        Restraints ends = _column.Ends[axis];
        if (_column.Spans[axis] > 1)
        {
            return ($" = l / {_column.Spans[axis]}", Cite("5.8.3.2 (2)"));
        }

        if (ends.Ideal is not null)
        {
            double factor = Rules.LengthFactor(ends);
            return (factor == 1 ? " = l" : $" = {Steps.Number(factor)} l", Cite("5.8.3.2 (2)"));
        }

        string K(double given) => Steps.Number(Math.Max(given, Rules.LeastK));
        string values = $"; k_{{1}} = {K(ends.Bottom)}; k_{{2}} = {K(ends.Top)}";
        return ends.Braced
            ? (" = 0.5 l √((1 + k_{1} / (0.45 + k_{1})) (1 + k_{2} / (0.45 + k_{2})))" + values, Cite("(5.15)"))
            : (" = l max(√(1 + 10 k_{1} k_{2} / (k_{1} + k_{2})); "
                + "(1 + k_{1} / (1 + k_{1})) (1 + k_{2} / (1 + k_{2})))" + values, Cite("(5.16)"));
    }

    private void RecordSlendernessLimit()
    {
        string? clause = Cite("5.8.3.1 (1)");
        _steps.Show(RelativeForce, clause);
        _steps.Show(Omega, clause);
        shared.RecordCreep();
        if (!IsCompressed)
        {
            return;
        }

        if (Rules.HasLimitByN)
        {
            _steps.Show(LambdaLim with { Formula = "λ_{lim} = 25, or 16 / √n below n = 0.41" }, Cite("NA to 5.8.3.1"));
        }
        else
        {
            double Ratio(Axis axis) => Rules.MomentRatio(_column, axis);
            _steps.Add(Slenderness.A(_column.Creep), "", "Factor for creep", "A = 1 / (1 + 0.2 φ_{ef})", clause);
            _steps.Add(Slenderness.B(_column.Section.Omega), "", "Factor for the steel", "B = √(1 + 2 ω)", clause);
            _steps.ByRule(RatioFormula, rule => _steps.Add(axis => Ratio(axis), "", "Moment ratio", rule, clause));
            _steps.Add(axis => Slenderness.C(Ratio(axis)), "", "Factor for the end moments", "C = 1.7 − r_{m}", clause);
            string formula = $"λ_{{lim}} = {Steps.Number(Rules.LimitFactor)} A B C / √n";
            _steps.Show(LambdaLim with { Formula = formula }, Cite("(5.13N)"));
        }

        _steps.Add(axis => IsSlender(axis), "", "Second order counts", "λ > λ_{lim}", clause);
    }

    private string RatioFormula(Axis axis) => (UsesEnds(axis), _column.Ends[axis].Braced) switch
    {
        (true, _) => "r_{m} = (M_{01} + |N| e_{i} + |q| l^{2} / 4) / (M_{02} + |N| e_{i}) ≤ 1",
        (_, true) => "r_{m} = 1 between intermediate supports",
        _ => "r_{m} = 1, since the column sways",
    };

    private void RecordImperfection()
    {
        if (_column.Imperfection is not null || !IsCompressed)
        {
            _steps.Show(Ei, formula: "e_{i}, as given");
            return;
        }

        string formula = $"θ_{{i}} = θ_{{0}} α_{{h}}; θ_{{0}} = {Steps.Number(Rules.BasicInclination)}; "
            + $"α_{{h}} = 2 / √l, with l in \\m, from {Steps.Number(Math.Round(Rules.LeastAlphaH, 4))} to 1";
        _steps.Add(Rules.Inclination(_column.Length), "", "Inclination", formula, Cite("(5.1)"));
        _steps.Show(
            Ei with { Meaning = "Eccentricity, about one axis at a time", Formula = "e_{i} = θ_{i} l_{0} / 2" },
            Cite("(5.2)"));
    }

    private void RecordFirstOrder()
    {
        (double M0e, double Added) Equivalent(Axis axis) =>
            IsCompressed && UsesEnds(axis) ? _method.EquivalentMoment(_column, Bent(axis)) : (double.NaN, 0);
        static double? UnlessZero(double moment) => Math.Abs(moment) > NegligibleMoment ? moment : null;
        Forces shifts = _column.Section.Shift(_column.Load.N);
        double Shift(Axis axis) => axis == Axis.Y ? shifts.My : shifts.Mz;

        _steps.Add(axis => UnlessZero(Shift(axis)), "kNm", "Moment of N about the centroid",
            "Added to the moments for the rules, and taken off those that are shown");
        _steps.Add(axis => Equivalent(axis).M0e - Shift(axis), "kNm", "Equivalent end moment",
            "M_{0e} = 0.6 M_{02} + 0.4 M_{01} ≥ 0.4 M_{02}", Cite("(5.32)"));
        _steps.Add(axis => UnlessZero(Equivalent(axis).Added), "kNm", "What a line load adds to its size",
            "ΔM = |q| l^{2} / 4, up to the largest moment along the column");
        string added = _steps.Axes.Any(axis => UnlessZero(Equivalent(axis).Added) is not null) ? " + ΔM" : "";
        _steps.ByRule(axis => IsCompressed && UsesEnds(axis), usesEnds => _steps.Show(
            FirstMoment, Cite("5.8.8.2 (1)"),
            usesEnds ? $"M_{{0Ed}} = M_{{0e}}{added} + |N| e_{{i}}" : "M_{0Ed} = M_{0} + |N| e_{i}",
            usesEnds ? null : "First-order moment, from the largest along the column"));
    }

    private void RecordDesignMoment(bool isSlender, bool usesEnds, bool hasLeast)
    {
        string atEnd = Rules.UsesEndImperfection ? "M_{02} + |N| e_{i}" : "M_{02}";
        string moments = (usesEnds, isSlender) switch
        {
            (true, true) => atEnd + "; M_{0Ed} + M_{2}; M_{01} + M_{2} / 2",
            (true, false) => atEnd + "; M_{0Ed}",
            (false, true) => "M_{0Ed} + M_{2}",
            _ => "M_{0Ed}",
        };
        _steps.Show(
            MEd, Cite(isSlender ? _method.DesignClause : "5.8.3.1 (1)"),
            $"M_{{Ed}} = max({moments}{(hasLeast ? "; M_{min}" : "")})",
            isSlender ? "Design moment, with second order where it counts" : "Design moment, without second order",
            restsOn: LambdaLim);
    }
}
