using GpuSections.Structures.Settings;

namespace GpuSections.Structures.Sections;

/// <summary>How large a section may be, and the ranges that catch a length in metres.</summary>
internal static class SectionLimits
{
    public const int Parts = 200;
    public const int Vertices = 10_000;
    public const int Holes = 500;
    public const int Bars = 5000;

    /// <summary>A whole section is at least this large one way, and <see cref="LeastThickness"/> the other, in mm.</summary>
    public const double LeastSize = 10;

    /// <summary>Also the least size of a part, the longer way.</summary>
    public const double LeastThickness = 3;

    public const string InMillimetres = "Lengths are in mm, not metres.";

    public static NumberRule Length { get; } = NumberRule.Positive
        .And(value => value >= 0.1, $"is too small. {InMillimetres}")
        .And(value => value <= 1e6, "is above the limit of 1000000 mm.");

    /// <summary>A cover, radius or diameter, which is zero or at least a millimetre.</summary>
    public static NumberRule Distance { get; } = NumberRule.NotNegative
        .And(value => value == 0 || value >= 1, $"is too small. {InMillimetres}")
        .And(value => value <= 1e6, "is above the limit of 1000000 mm.");

    public static NumberRule CornerRadius { get; } = Length.OrZero();

    public static NumberRule Coordinate { get; } = NumberRule.Between(-1e10, 1e10);

    public static NumberRule MemberLength { get; } = Length.AndAtLeast(100, $"is too short. {InMillimetres}");
}
