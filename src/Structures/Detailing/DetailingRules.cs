using GpuSections.Structures.Sections;

namespace GpuSections.Structures.Detailing;

/// <summary>A code's rules for bars, cover and links. Lengths are in mm.</summary>
internal abstract class DetailingRules
{
    /// <summary>Whether the cover can follow from <c>exposure</c>. Otherwise the job gives it.</summary>
    public virtual bool HasExposures => false;

    public virtual bool HasSeismicRules => false;

    public virtual bool HasFireRule => false;

    /// <summary>Whether designs refuse beams. <c>optimise</c> then takes every member for a column.</summary>
    public virtual bool RefusesBeams => false;

    /// <summary>The cover to the links of generated bars, where the job gives none.</summary>
    public virtual double UsualCover => BarSizes.UsualCover;

    /// <summary>The link that goes with a bar, where the job gives none.</summary>
    public virtual double LinkFor(double barDiameter) => BarSizes.UsualLink(barDiameter);
}

/// <summary>The rules for one concrete with bars. Compression is in N, and not negative.</summary>
internal abstract class ConcreteDetailing : DetailingRules
{
    /// <summary>Where the rules for columns stand, with the name of the code.</summary>
    protected abstract string ColumnClause { get; }

    /// <summary>Whether a rule for columns that are not seismic depends on the axial force.</summary>
    public abstract bool ReadsAxialForce { get; }

    /// <summary>The nominal cover of a bar or link of this diameter.</summary>
    public abstract double NominalCover(DetailingOptions member, double diameter);

    /// <summary>The rules that do not depend on the load: cover and clear spacing.</summary>
    public abstract IEnumerable<RuleCheck> ForBars(Cage cage, DetailingOptions member);

    public IEnumerable<RuleCheck> ForColumn(Cage cage, DetailingOptions member, double compression)
    {
        IEnumerable<RuleCheck> steel = ForSteel(cage, member, compression);
        return cage.Column is { } column ? steel.Concat(ForSides(cage, column, member, compression)) : steel;
    }

    /// <summary>Why the rules for columns do not cover this section, or null.</summary>
    public string? Scope(Cage cage) => cage.Column is { } column
        ? AsWall(column)?.Reason
        : $"The rules for a column's sides, corners and links need a solid rectangle or circle: {ColumnClause}.";

    /// <summary>
    /// The rule by which a column, such as a wall, lies outside the code's rules here. Null for any other.
    /// </summary>
    public virtual (RuleCheck Check, string Reason)? AsWall(ColumnCage column) => null;

    public abstract SteelRange ColumnSteel(CodeSteel section, double compression);

    public virtual SteelRange BeamSteel(in TensionZone zone) => SteelRange.None;

    /// <summary>The rules for the bars of a column of any shape.</summary>
    protected abstract IEnumerable<RuleCheck> ForSteel(Cage cage, DetailingOptions member, double compression);

    /// <summary>The rules for the sides, corners and links of a solid rectangle or circle.</summary>
    protected abstract IEnumerable<RuleCheck> ForSides(
        Cage cage, ColumnCage column, DetailingOptions member, double compression);
}

/// <summary>The rules for sections of steel and concrete. None of them depends on the load.</summary>
internal abstract class CompositeDetailing : DetailingRules
{
    /// <summary>Where the rules for the bars of an encased profile stand, with the name of the code.</summary>
    public abstract string EncasedClause { get; }

    /// <summary>Why the rules cannot be applied to a section, or null.</summary>
    public abstract string? WhyUnfit(Section section);

    /// <summary>Whether the concrete lies outside the steel, and so needs cover and links.</summary>
    public abstract bool IsEncased(Section section);

    public abstract IEnumerable<RuleCheck> ForSection(Section section, DetailingOptions member);
}
