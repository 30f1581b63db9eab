using GpuSections.Structures.Analyses;
using GpuSections.Structures.Analyses.Columns;
using GpuSections.Structures.Codes.En1994.Columns;
using GpuSections.Structures.Columns;
using static GpuSections.Structures.Analyses.Columns.ColumnFields;
using static GpuSections.Structures.Codes.En1994.Methods.SimplifiedFields;

namespace GpuSections.Structures.Codes.En1994.Methods;

/// <summary>Records a check by the simplified method of EN 1994-1-1, in the order of its clauses.</summary>
internal sealed class SimplifiedSteps(ColumnSteps shared, SimplifiedCheck check)
{
    private readonly Steps _steps = shared.Steps;
    private readonly CompositeSection _section = check.Column.Section;
    private readonly SimplifiedOptions _options = check.Column.Options;

    public void Record()
    {
        _steps.Solved = check.Resistance;
        RecordSection();
        RecordSlenderness();
        RecordSecondOrder();
        RecordShear();
        RecordResistance();
    }

    private void RecordSection()
    {
        _steps.Part("Plastic resistance to compression");
        _steps.Show(SectionType, "6.7.1 (1)");
        _steps.Show(Aa);
        _steps.Show(Ac, "6.7.3.1 (2)");
        _steps.Show(As, "6.7.3.1 (3)");
        _steps.Show(RhoS);
        if (check.Eta.C > 0)
        {
            _steps.Show(EtaA, "6.7.3.2 (6)");
            _steps.Show(EtaC, "6.7.3.2 (6)");
            _steps.Show(NPlRd, "(6.33)",
                "N_{pl,Rd} = η_{a} A_{a} f_{yd} + A_{c} f_{cd} (1 + η_{c} t f_{y} / (d f_{ck})) + A_{s} f_{sd}");
        }
        else
        {
            string share = _section.ConcreteShare == 1 ? "" : $"{Steps.Number(_section.ConcreteShare)} ";
            _steps.Omit(EtaA, EtaC);
            _steps.Show(NPlRd, "6.7.3.2 (1)",
                $"N_{{pl,Rd}} = A_{{a}} f_{{yd}} + {share}A_{{c}} f_{{cd}} + A_{{s}} f_{{sd}}");
        }

        _steps.Show(NPmRd, "Figure 6.19");
        _steps.Show(Delta, "(6.38)");
        _steps.Show(NPlRk, "6.7.3.3 (2)");
    }

    private void RecordSlenderness()
    {
        _steps.Part("Slenderness and centric buckling");
        shared.RecordFrame();
        shared.RecordEffectiveLength("Buckling length", "l_{0}", _ => ("", null));
        shared.RecordTime();
        _steps.Show(Fields.PhiEf, "(6.41)", "φ_{ef}; E_{c,eff} = E_{cm} / (1 + φ_{ef})");
        _steps.Add(
            axis => _section.Stiffness(axis).Steel, "kNm²", "Stiffness of steel and bars", "E_{a} I_{a} + E_{s} I_{s}");
        _steps.Add(axis => _section.Stiffness(axis).Concrete, "kNm²", "Stiffness of the concrete", "E_{cm} I_{c}");
        _steps.Show(EiEff, "(6.40)");
        _steps.Show(Ncr, "6.7.3.3 (2)");
        _steps.Show(LambdaBar, "(6.39)");
        _steps.Show(CurveName, _options.Curves is (null, null) ? "Table 6.5" : null);
        _steps.Show(Chi, "6.7.3.5 (2)");
        _steps.Show(NbRd, "(6.44)");
    }

    private void RecordSecondOrder()
    {
        _steps.Part("Second order");
        _steps.Show(EiEffII, "(6.42)");
        _steps.Show(NcrEff, "6.7.3.4 (5)");
        if (shared.Frame.Imperfection is null)
        {
            _steps.Show(Bow, _options.BowRatios is (null, null) ? "Table 6.5" : null);
        }
        else
        {
            _steps.Show(Bow, meaning: "Bow, as given");
        }

        _steps.Show(KEnds, "(6.43)");
        _steps.Show(KBow, "(6.43)");
        _steps.Show(FirstMoment with { Meaning = "First order, with the governing bow" });
        _steps.Show(SecondMoment with { Meaning = "Second order" });
        _steps.Show(MEd with { Formula = "M_{Ed} = M_{0} + M_{2}" }, "6.7.3.4");
    }

    private void RecordShear()
    {
        _steps.Part("Shear");
        foreach (Axis axis in _steps.Axes)
        {
            _steps.UnlessZero(VEd[axis], () =>
            {
                _steps.Show(VEd[axis] with { Meaning = $"Shear force along {(axis == Axis.Y ? "z" : "y")}" });
                _steps.Show(VcEd[axis], "6.7.3.2 (4)");
                _steps.Show(VPlRd[axis]);
                _steps.Show(RhoV[axis], "6.7.3.2 (3)");
            });
        }

        _steps.Show(ShearUse);
    }

    private void RecordResistance()
    {
        _steps.Part("Resistance to compression and bending");
        _steps.Show(MPlRd, "6.7.3.2 (2)");
        _steps.Show(MMaxRd, "Figure 6.19");
        _steps.Show(FavourableShare, "6.7.1 (7)");
        _steps.Show(MuD, "6.7.3.6");
        _steps.Show(AlphaM, "6.7.3.6 (1)");
        _steps.Show(
            Fields.Resistance
                with
            { Meaning = "Resistance about one axis", Formula = "M_{Rd} = α_{M} μ_{d} M_{pl,Rd}" },
            "(6.45)");
        _steps.Show(
            BiaxialSum with { Meaning = "Both axes together", Formula = "Σ M_{Ed} / (μ_{d} M_{pl,Rd}) ≤ 1" }, "(6.47)");
        _steps.Show(BowUse, "6.7.3.7");
        _steps.Show(CentricUse);
    }
}
