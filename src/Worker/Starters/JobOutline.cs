using GpuSections.Structures.Analyses;
using GpuSections.Structures.Analyses.Actions;
using GpuSections.Structures.Loads;
using GpuSections.Structures.Materials;
using GpuSections.Structures.Registration;
using GpuSections.Structures.Settings;
using GpuSections.Studies.Binding;
using GpuSections.Studies.Tables;
using GpuSections.Studies.Tables.Loads;

namespace GpuSections.Worker.Starters;

/// <summary>Every key of a job, with all that the registers add. A name recurs if it has several meanings.</summary>
internal static class JobOutline
{
    private static readonly CodeRegister Codes = DesignCodes.InEverySituation;

    public static IEnumerable<Key> Top => BoundJob.Keys.Select(key => key == SectionSource.MaterialsKey
        ? new Key(key, key.Hint) { Entry = MaterialSource.Declare(Codes.All.Select(code => code.Materials)) }
        : key);

    public static IEnumerable<Key> Of(AnalysisKind kind) =>
        kind.Keys(Codes).Concat(ActionSet.KeysBeside(kind.Keys(Codes), Codes));

    public static IEnumerable<Key> Within(Key key) =>
        key is LoadsKey ? [.. key.Children, .. TableOptions.Keys, .. LoadOptions.OptionKeys] : key.Children;
}
