using GpuSections.Contracts.Results;
using GpuSections.Kernels.Tables;
using GpuSections.Structures.Analyses;
using GpuSections.Structures.Columns;
using GpuSections.Structures.Numerics;

namespace GpuSections.Structures.Codes.Sia262.Sway;

/// <summary>A row of <c>results</c> for each system, and one of <c>columns</c> for each of its columns.</summary>
internal sealed class SwayResults(TableSchema systems, TableSchema columns)
{
    public static readonly Field Sway = new("sway_mm", "Sway of the heads", "u");

    private readonly ResultColumn _force = systems.Add(new("H_kN", "Horizontal force", "H"), true);
    private readonly ResultColumn _push = systems.Add(new("H_inclination_kN", "Force from the inclinations"));
    private readonly ResultColumn _stiffness = systems.Add(new("stiffness_kN_per_m", "Stiffness against sway", "k"));
    private readonly ResultColumn _sway = systems.Add(Sway, true);
    private readonly ResultColumn _governing = systems.Add(Field.Text("governing_column", "Governing column"), true);
    private readonly VerdictFields _verdict = new(systems);

    private readonly ResultColumn _name = columns.Text("column_name"), _count = columns.Integer("count", yields: true);
    private readonly ResultColumn _n = columns.Number("N_kN"), _ei = columns.Number("EI_d_kNm2"),
        _ncr = columns.Number("N_cr_kN");
    private readonly ResultColumn _ownStiffness = columns.Number("stiffness_kN_per_m");
    private readonly ResultColumn _inclination = columns.Number("inclination", yields: true), _shear = columns.Number("H_kN");
    private readonly ResultColumn _foot = columns.Number("M_bottom_kNm"), _head = columns.Number("M_top_kNm");
    private readonly ResultColumn _design = columns.Number("M_Ed_kNm"), _resistance = columns.Number("M_Rd_kNm");
    private readonly ResultColumn _braced = columns.Number("braced_utilisation"), _swayed = columns.Number("sway_utilisation");
    private readonly VerdictFields _ownVerdict = new(columns);

    public void Fail(ResultRows rows, int row) => _verdict.Fail(rows, row);

    public void Start(ResultRows rows, int row, SwaySystem system, string? note)
    {
        rows.Set(row, _force, NegativeZero.Clear(system.Force));
        rows.Mark(row, RowStatus.Ok, note);
        Fail(rows, row);
    }

    public void Set(ResultRows results, ResultRows members, int row, SwaySystem system)
    {
        if (system.Outcome != Outcome.Solved)
        {
            Reasons.MarkFailure(results, row, system.Outcome, system.Reason!);
        }
        else if (system.Reason is not null)
        {
            results.Mark(row, RowStatus.OutOfScope, system.Reason);
        }

        if (system.Outcome == Outcome.Unconverged)
        {
            return;
        }

        results.Set(row, _stiffness, system.State.Stiffness);
        results.Set(row, _push, NegativeZero.Clear(system.State.Push));
        results.Set(row, _sway, NegativeZero.Clear(1e3 * system.State.Sway));
        if (system.Outcome == Outcome.Solved)
        {
            SwayMember worst = system.Members.MinBy(Factor)!;
            results.Set(row, _governing, worst.Name);
            _verdict.Set(results, row, Factor(worst));
        }

        RowStatus status = results.Statuses[row];
        if (status != RowStatus.Ok)
        {
            Fail(results, row);
        }

        foreach (SwayMember member in system.Members)
        {
            int own = members.Add(results.Variants[row], results.Loads[row]);
            members.Mark(own, status, system.Reason);
            SetMember(members, own, system, member);
            if (status != RowStatus.Ok)
            {
                _ownVerdict.Fail(members, own);
            }
        }
    }

    private static double Factor(SwayMember member) => double.MinNumber(member.Factors.Braced, member.Factors.Swayed);

    private void SetMember(ResultRows rows, int row, SwaySystem system, SwayMember member)
    {
        rows.Set(row, _name, member.Name);
        rows.Set(row, _count, member.Count);
        rows.Set(row, _n, NegativeZero.Clear(-member.Thrust));
        if (member.Inclination is not { } inclination || (member.Response == default && !member.Leans))
        {
            return;
        }

        rows.Set(row, _ei, member.Leans ? double.NaN : member.Stiffness!.Value);
        rows.Set(row, _ncr, member.Leans ? double.NaN : -member.Response.Ncr);
        rows.Set(row, _ownStiffness, NegativeZero.Clear(member.Response.Shear));
        rows.Set(row, _inclination, inclination);
        rows.Set(row, _resistance, member.Resistance);
        rows.Set(row, _braced, 1 / member.Factors.Braced);
        if (system.Outcome == Outcome.Solved)
        {
            // Sway along +z stretches the -z side of a foot, which is -My; along +y it gives +Mz.
            double sway = system.State.Sway, sign = member.Axis == Axis.Y ? 1 : -1;
            rows.Set(row, _shear, NegativeZero.Clear(
                sway * member.Response.Shear - system.Side * Math.Max(0, member.Thrust) * inclination));
            rows.Set(row, _foot, NegativeZero.Clear(sign * sway * member.Response.Foot));
            rows.Set(row, _head, NegativeZero.Clear(sign * sway * member.Response.Head));
            rows.Set(row, _design, member.Moment);
            rows.Set(row, _swayed, 1 / member.Factors.Swayed);
            _ownVerdict.Set(rows, row, Factor(member));
        }
    }
}
