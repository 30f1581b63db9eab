namespace GpuSections.Studies.Tables.Loads.Exports;

/// <summary>
/// A program's name for one of our keys. <paramref name="Word"/> starts its header, and <paramref name="Sign"/> is -1
/// where it counts the other way round.
/// </summary>
internal readonly record struct ForceName(string Key, string Word, int Sign = 1);

/// <summary>The conventions of the program that wrote a table.</summary>
internal sealed class Export(string name)
{
    private const string CsiAxes = "its local axis 2 points to the top of the section, and 3 to the right.";
    private const string SameSigns = "My and Mz keep their signs.";

    // With our z along -2, our y lies along +3. M3 and M2 compress the +2 and +3 faces, as My and Mz do.
    private static readonly ForceName[] Csi = [new("N", "P"), new("My", "M3"), new("Mz", "M2")];

    public static Export Plain { get; } = new("a plain table");

    public static Export Rfem { get; } = new("an RFEM export") { NamesOnce = true };

    public static Export Etabs { get; } = new("an ETABS export") { Forces = Csi, Remark = CsiAxes, HasOwnUnits = true };

    public static Export Sap { get; } = new("a SAP2000 export") { Forces = Csi, Remark = CsiAxes, HasOwnUnits = true };

    // With our z along its -z, our y lies along its -y. MY and MZ stretch its -z and +y sides, as My and Mz do.
    public static Export Robot { get; } = new("a Robot export")
    {
        Forces = [new("N", "FX")],
        Remark = "its local axis z points to the top of the section, and y to the left.",
        HasOwnUnits = true,
        CompressionIsPositive = true,
        HasUnconfirmedSigns = true,
    };

    // With our z along its -y, our y lies along its +z. At the first node, internal forces are the negated end forces.
    public static Export Staad { get; } = new("a STAAD.Pro export")
    {
        Forces =
        [
            new("N", "Fx"), new("My", "Mz", -1), new("Mz", "My"),
            new("N", "AxialForce"), new("N", "Axial"), new("My", "MomentZ", -1), new("Mz", "MomentY"),
        ],
        Remark = "its forces act on the ends of a member, so those at the second node change their sign. "
            + "Its local axis y points to the top of the section, and z to the right.",
        HasOwnUnits = true,
        CompressionIsPositive = true,
        HasUnconfirmedSigns = true,
        NamesOnce = true,
    };

    public static Export Scia { get; } = new("a SCIA export") { Remark = SameSigns, HasUnconfirmedSigns = true };

    public static Export Saf { get; } = new("a SAF export")
    {
        Remark = SameSigns,
        HasOwnUnits = true,
        HasUnconfirmedSigns = true,
    };

    public static Export FemDesign { get; } = new("a FEM-Design export")
    {
        Remark = SameSigns,
        HasOwnUnits = true,
        HasUnconfirmedSigns = true,
    };

    public static Export Midas { get; } = new("a midas export")
    {
        Forces = [new("N", "Axial"), new("My", "MomentY"), new("Mz", "MomentZ")],
        Remark = SameSigns,
        HasOwnUnits = true,
        HasUnconfirmedSigns = true,
    };

    public static Export Gsa { get; } = new("a GSA export")
    {
        Forces = [new("N", "Fx"), new("My", "Myy"), new("Mz", "Mzz")],
        Remark = SameSigns,
        HasOwnUnits = true,
        HasUnconfirmedSigns = true,
        NamesOnce = true,
    };

    /// <summary>All that the programs have in place of ours.</summary>
    public static IReadOnlyList<ForceName> ForceNames { get; } =
        [.. Csi, .. Staad.Forces, .. Midas.Forces, .. Gsa.Forces];

    public string Name => name;

    /// <summary>Empty where it has our names.</summary>
    public ForceName[] Forces { get; private init; } = [];

    /// <summary>What a reader should know of its axes.</summary>
    public string? Remark { get; private init; }

    /// <summary>Whether its units are the user's choice, so that none can be assumed.</summary>
    public bool HasOwnUnits { get; private init; }

    public bool CompressionIsPositive { get; private init; }

    /// <summary>Whether no real file has shown which face a positive moment stretches.</summary>
    public bool HasUnconfirmedSigns { get; private init; }

    /// <summary>Whether it names a member only in the first of its rows.</summary>
    public bool NamesOnce { get; private init; }

    public bool IsCsi => Forces == Csi;

    /// <summary>Whether a table has STAAD's headers, whatever has been done to its signs.</summary>
    public static bool HasStaadHeaders(IReadOnlyList<TableColumn> columns) =>
        HasAll(columns, "BEAM", "LC", "NODE") && Staad.IsIn(columns);

    /// <summary>The first program whose headers the table has.</summary>
    public static Export Of(IReadOnlyList<TableColumn> columns) => columns switch
    {
        _ when columns.Has("P") && columns.Has("M3", "M2") => columns.Has("FRAME", "LINKELEM") ? Sap : Etabs,
        _ when columns.Has("FX") && columns.Any(RobotLabel.IsItsColumn) => Robot,
        _ when RfemBlocks.Fits(columns) => Rfem,
        _ when HasAll(columns, "DX", "CASE", "N") => Scia,
        _ when HasAll(columns, "RESULTFOR", "SECTIONAT", "N") => Saf,
        _ when HasAll(columns, "ID", "N", "TY", "TZ", "MY", "MZ") => FemDesign,
        _ when HasAll(columns, "ELEM", "PART") && Midas.IsIn(columns) => Midas,
        _ when HasAll(columns, "ELEM", "POS") && Gsa.IsIn(columns) => Gsa,
        _ when HasStaadHeaders(columns) && EndForces.MayBeIn(columns) => Staad,
        _ => Plain,
    };

    /// <summary>
    /// Whether the program names a load case so, and no combination. Robot marks a combination with (C).
    /// </summary>
    public bool NamesSingleCase(ReadOnlySpan<char> name) => this == Robot
        ? !name.IsEmpty && !name.ContainsAnyExceptInRange('0', '9')
        : (this == Rfem || this == Scia) && name is [_, _, >= '0' and <= '9', ..]
            && name[..2] is "LC" or "LF" or "CC" or "ZS";

    /// <summary>The names under which it may give a key.</summary>
    public IEnumerable<ForceName> NamesOf(string key) =>
        Forces.Where(force => force.Key == key).DefaultIfEmpty(new(key, key));

    /// <summary>Whether each of its forces has a column, so that none would be left out in silence.</summary>
    private bool IsIn(IReadOnlyList<TableColumn> columns) =>
        Forces.GroupBy(force => force.Key).All(names => names.Any(force => columns.HasQuantity(force.Word)));

    private static bool HasAll(IReadOnlyList<TableColumn> columns, params string[] words) =>
        words.All(word => columns.Has(word));
}
