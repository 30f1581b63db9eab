namespace GpuSections.Structures.Columns;

/// <summary>What is not used, or is doubtful, among a column's supports and effective lengths.</summary>
[Flags]
internal enum FrameRemarks
{
    None = 0,
    L0InGeneralMethod = 1,
    SupportsOfOtherAxis = 2,
    L0OfOtherAxis = 4,
    MemberSupportsLose = 8,
    MemberL0Loses = 16,
    L0TooLongForBraced = 32,
    L0TooShort = 64,
    HeldAboutOtherAxis = 128,
}
