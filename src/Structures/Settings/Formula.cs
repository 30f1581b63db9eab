using System.Runtime.CompilerServices;
using GpuSections.Contracts.Jobs;

namespace GpuSections.Structures.Settings;

/// <summary>A compiled formula over a variant's parameter values. Truth is 1 and falsehood 0.</summary>
internal abstract class Formula
{
    /// <summary>For a formula that yields text, the texts that its value indexes; otherwise null.</summary>
    public virtual IReadOnlyList<string>? Texts => null;

    /// <summary>The indices of the parameters that it reads.</summary>
    public abstract IEnumerable<int> Parameters { get; }

    /// <summary>NaN where a parameter has no value or the arithmetic has none.</summary>
    public abstract double Evaluate(ReadOnlySpan<double> variant);

    public virtual void EvaluateAll(VariantBatch variants, Span<double> values)
    {
        for (int index = 0; index < values.Length; index++)
        {
            values[index] = Evaluate(variants[index]);
        }
    }

    public static Formula Constant(double value) => new Literal(value, null);

    public static Formula Constant(string text) => new Literal(0, [text]);

    public static Formula Read(int parameter, IReadOnlyList<string>? texts) => new Lookup(parameter, texts);

    public static Formula Apply(Operation operation, Formula left, Formula right) => new Arithmetic(operation, left, right);

    public static Formula SameText(Formula left, Formula right) => new TextEquality(left, right);

    private sealed class Literal(double value, string[]? texts) : Formula
    {
        public override IReadOnlyList<string>? Texts => texts;

        public override IEnumerable<int> Parameters => [];

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public override double Evaluate(ReadOnlySpan<double> variant) => value;
    }

    private sealed class Lookup(int parameter, IReadOnlyList<string>? texts) : Formula
    {
        public override IReadOnlyList<string>? Texts => texts;

        public override IEnumerable<int> Parameters => [parameter];

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public override double Evaluate(ReadOnlySpan<double> variant) => variant[parameter];

        public override void EvaluateAll(VariantBatch variants, Span<double> values) => variants.CopyParameter(parameter, values);
    }

    private sealed class TextEquality(Formula left, Formula right) : Formula
    {
        public override IEnumerable<int> Parameters => left.Parameters.Concat(right.Parameters);

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public override double Evaluate(ReadOnlySpan<double> variant)
        {
            double a = left.Evaluate(variant), b = right.Evaluate(variant);
            return double.IsNaN(a + b) ? double.NaN : left.Texts![(int)a] == right.Texts![(int)b] ? 1 : 0;
        }
    }

    private sealed class Arithmetic(Operation operation, Formula left, Formula right) : Formula
    {
        public override IEnumerable<int> Parameters => left.Parameters.Concat(right.Parameters);

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public override double Evaluate(ReadOnlySpan<double> variant)
        {
            double a = left.Evaluate(variant), b = right.Evaluate(variant);
            return operation switch
            {
                Operation.Add => a + b,
                Operation.Subtract => a - b,
                Operation.Multiply => a * b,
                Operation.Divide => b == 0 ? double.NaN : a / b,
                Operation.Abs => Math.Abs(a),
                Operation.Min => Math.Min(a, b),
                Operation.Max => Math.Max(a, b),
                _ when double.IsNaN(a) || double.IsNaN(b) => double.NaN,
                Operation.Power => Math.Pow(a, b),
                _ => Holds(a, b) ? 1 : 0,
            };
        }

        private bool Holds(double a, double b) => operation switch
        {
            Operation.Equal => Same(a, b),
            Operation.Less => a < b && !Same(a, b),
            Operation.AtMost => a < b || Same(a, b),
            Operation.And => a != 0 && b != 0,
            _ => a != 0 || b != 0,
        };

        // Rounding must not drop the variant in which 0.1 * 3 meets 0.3.
        private static bool Same(double a, double b) => a == b || Math.Abs(a - b) <= 1e-12 * Math.Min(Math.Abs(a), Math.Abs(b));
    }
}

internal enum Operation
{
    Add,
    Subtract,
    Multiply,
    Divide,
    Power,
    Abs,
    Min,
    Max,
    Equal,
    Less,
    AtMost,
    And,
    Or,
}
