namespace GpuSections.Structures.Analyses;

/// <summary>A law that only one code has, as a sheet describes it.</summary>
internal interface ICodeLaw
{
    /// <summary>As the job spells it.</summary>
    string Name { get; }

    (string Key, double? Value)[] Values { get; }
}
