using GpuSections.Structures.Columns;

namespace GpuSections.Structures.Analyses.Columns;

/// <summary>The words for each of the <see cref="FrameRemarks"/>.</summary>
internal static class FrameNotes
{
    private static readonly (FrameRemarks Remark, string Text)[] Texts =
    [
        (FrameRemarks.L0InGeneralMethod, "The general method does not use 'l0', 'l0_y' or 'l0_z': it traces the column "
            + "with its 'length' and 'supports'. Give springs there, or use a code method."),
        (FrameRemarks.SupportsOfOtherAxis,
            "The 'supports' about the other axis are left out, since 'axes' names one axis."),
        (FrameRemarks.L0OfOtherAxis, "The 'l0' about the other axis is left out, since 'axes' names one axis."),
        (FrameRemarks.HeldAboutOtherAxis, "Some 'intermediate_supports' hold nothing, since 'axes' names one axis: "
            + "those along z shorten buckling about y, and those along y about z."),
        (FrameRemarks.MemberSupportsLose, "The job's 'supports' are used, and not the member's own 'supports_y' or "
            + "'supports_z', which differ. Leave the key out of the job to use the member's."),
        (FrameRemarks.MemberL0Loses, "The job's 'l0' is used, and not the member's own 'l0', 'l0_y' or 'l0_z', which "
            + "differs. Leave the key out of the job to use the member's."),
        (FrameRemarks.L0TooLongForBraced, "An 'l0' is above the length, but 'supports' say that the column is braced "
            + "about that axis. If it sways, say so in 'supports': the rules for braced columns give smaller moments."),
        (FrameRemarks.L0TooShort, "An 'l0' is shorter than 'supports' allow, and is used as given. The least is half "
            + "the span if the column is braced, its length if it sways, and twice that for a cantilever."),
    ];

    public static IEnumerable<string> Of(FrameRemarks remarks) =>
        Texts.Where(each => remarks.HasFlag(each.Remark)).Select(each => each.Text);
}
