using System.Globalization;
using System.Numerics;
using System.Runtime.InteropServices;
using System.Text.RegularExpressions;
using GpuSections.Kernels.Backends.Devices;

namespace GpuSections.Tests.Kernels.Backends;

/// <summary>
/// Runs a kernel's PTX one thread after another, by the instruction set's manual. It knows only the instructions whose result
/// the manual fixes to the bit, and refuses all others, such as arithmetic without a rounding mode.
/// </summary>
internal sealed partial class PtxInterpreter : IDeviceQueue
{
    private const int GroupSize = 4;

    private readonly List<Instruction> _code = [];
    private readonly Dictionary<string, int> _slots = [], _labels = [];
    private readonly string[] _parameters;
    private byte[][] _buffers = [];

    public PtxInterpreter(string ptx)
    {
        string entry = ptx[ptx.IndexOf(".entry", StringComparison.Ordinal)..];
        _parameters = [.. Parameter().Matches(entry[..entry.IndexOf('{')]).Select(match => match.Value)];
        foreach (string line in entry[(entry.IndexOf('{') + 1)..entry.IndexOf('}')].Split('\n', StringSplitOptions.TrimEntries))
        {
            string[] words = line.Split([' ', '\t', ',', ';', '[', ']'], StringSplitOptions.RemoveEmptyEntries);
            if (line.EndsWith(':'))
            {
                _labels[line[..^1]] = _code.Count;
            }
            else if (words is [not ".reg", ..])
            {
                _code.Add(words[0][0] == '@' ? Decode(words[0], words[1], words[2..]) : Decode("@1", words[0], words[1..]));
            }
        }
    }

    private delegate ulong Operation(ulong a, ulong b, ulong c);

    public void Start(in Launch launch)
    {
        _buffers =
            [launch.Integers.ToArray(), launch.Numbers.ToArray(), new byte[launch.OutputBytes], new byte[launch.ScratchBytes]];
        _buffers[2].AsSpan().Fill(byte.MaxValue);
        _buffers[3].AsSpan().Fill(0x7F);
        for (int thread = 0; thread < launch.Threads + GroupSize; thread++)
        {
            Dictionary<string, long> given = new()
            {
                ["%ctaid.x"] = thread / GroupSize,
                ["%ntid.x"] = GroupSize,
                ["%tid.x"] = thread % GroupSize,
                [_parameters[0]] = launch.Threads,
            };

            // An address holds its buffer's number in the upper half.
            Array.ForEach([0, 1, 2, 3], buffer => given[_parameters[buffer + 1]] = (long)buffer << 32);
            var values = new ulong[_slots.Count];
            foreach ((string name, int slot) in _slots)
            {
                values[slot] = given.TryGetValue(name, out long value) ? (ulong)value : Literal(name);
            }

            Run(values);
        }
    }

    public void Finish(Span<byte> outputs) => _buffers[2].CopyTo(outputs);

    public void Dispose()
    {
    }

    /// <summary>A register starts with rubbish.</summary>
    private static ulong Literal(string text) => text switch
    {
        ['0', 'd' or 'f', .. var bits] => ulong.Parse(bits, NumberStyles.HexNumber, CultureInfo.InvariantCulture),
        ['%' or '_', ..] => 0x7F7F7F7F7F7F7F7F,
        _ => (ulong)long.Parse(text, CultureInfo.InvariantCulture),
    };

    private static Operation Meaning(string name) => name switch
    {
        "mov.b32" or "mov.f32" or "mov.f64" or "mov.pred" or "ld.param.b32" or "ld.param.b64" => (a, _, _) => a,
        "selp.b32" or "selp.b64" or "selp.f32" or "selp.f64" => (a, b, c) => c != 0 ? a : b,
        "add.s32" => (a, b, _) => (uint)(a + b),
        "add.u64" => (a, b, _) => a + b,
        "sub.s32" => (a, b, _) => (uint)(a - b),
        "mul.lo.s32" => (a, b, _) => (uint)(a * b),
        "mad.lo.s32" => (a, b, c) => (uint)(a * b + c),
        "mul.wide.u32" => (a, b, _) => (ulong)(uint)a * (uint)b,
        "shl.b32" => (a, b, _) => (uint)a << (int)b,
        "shr.s32" => (a, b, _) => (uint)((int)a >> (int)b),
        "and.b32" or "and.pred" => (a, b, _) => (uint)(a & b),
        "or.b32" or "or.pred" => (a, b, _) => (uint)(a | b),
        "not.pred" => (a, _, _) => Truth(a == 0),
        "setp.eq.s32" => (a, b, _) => Truth((int)a == (int)b),
        "setp.ne.s32" or "setp.ne.u32" or "setp.ne.b32" => (a, b, _) => Truth((int)a != (int)b),
        "setp.ne.b64" => (a, b, _) => Truth(a != b),
        "setp.lt.s32" => (a, b, _) => Truth((int)a < (int)b),
        "setp.le.s32" => (a, b, _) => Truth((int)a <= (int)b),
        "setp.gt.s32" => (a, b, _) => Truth((int)a > (int)b),
        "setp.ge.s32" => (a, b, _) => Truth((int)a >= (int)b),
        "setp.hi.u32" => (a, b, _) => Truth((uint)a > (uint)b),
        "setp.ls.u32" => (a, b, _) => Truth((uint)a <= (uint)b),
        "cvt.rn.f64.s32" => (a, _, _) => BitConverter.DoubleToUInt64Bits((int)a),
        "cvt.rn.f32.f64" => (a, _, _) => BitConverter.SingleToUInt32Bits((float)BitConverter.UInt64BitsToDouble(a)),
        [.. var operation, '.', 'f', '6', '4'] =>
            Arithmetic(operation, BitConverter.UInt64BitsToDouble, BitConverter.DoubleToUInt64Bits),
        [.. var operation, '.', 'f', '3', '2'] =>
            Arithmetic(operation, bits => BitConverter.UInt32BitsToSingle((uint)bits), x => BitConverter.SingleToUInt32Bits(x)),
        _ => throw new NotSupportedException(name),
    };

    private static Operation Arithmetic<T>(string name, Func<ulong, T> read, Func<T, ulong> bits)
        where T : IFloatingPointIeee754<T> => name switch
        {
            "add.rn" => (a, b, _) => bits(read(a) + read(b)),
            "sub.rn" => (a, b, _) => bits(read(a) - read(b)),
            "mul.rn" => (a, b, _) => bits(read(a) * read(b)),
            "div.rn" => (a, b, _) => bits(read(a) / read(b)),
            "fma.rn" => (a, b, c) => bits(T.FusedMultiplyAdd(read(a), read(b), read(c))),
            "sqrt.rn" => (a, _, _) => bits(T.Sqrt(read(a))),
            "abs" => (a, _, _) => bits(T.Abs(read(a))),
            "neg" => (a, _, _) => bits(-read(a)),
            "setp.lt" => (a, b, _) => Truth(read(a) < read(b)),
            "setp.le" => (a, b, _) => Truth(read(a) <= read(b)),
            _ => throw new NotSupportedException(name),
        };

    private static ulong Truth(bool holds) => holds ? 1u : 0;

    [GeneratedRegex(@"_[a-z]+_\d+")]
    private static partial Regex Parameter();

    private Instruction Decode(string guard, string name, string[] operands)
    {
        var instruction = new Instruction(Slot(guard.TrimStart('@', '!')), guard[1] == '!');
        int Operand(int index) => Slot(operands.ElementAtOrDefault(index) ?? "0");
        int size = name.EndsWith("64", StringComparison.Ordinal) ? 8 : 4;
        return name switch
        {
            "ret" => instruction,
            "bra" or "bra.uni" => instruction with { Label = operands[0] },
            "ld.b32" or "ld.f32" or "ld.f64" =>
                instruction with { To = Operand(0), A = Operand(1), Run = (at, _, _) => Load(at, size) },
            "st.f32" or "st.f64" =>
                instruction with { To = Slot("%_"), A = Operand(0), B = Operand(1), Run = (at, bits, _) => Put(at, size, bits) },
            _ => instruction with { To = Operand(0), A = Operand(1), B = Operand(2), C = Operand(3), Run = Meaning(name) },
        };
    }

    private int Slot(string name) => _slots.TryAdd(name, _slots.Count) ? _slots.Count - 1 : _slots[name];

    private Span<byte> Memory(ulong address, int size) => _buffers[address >> 32].AsSpan((int)address, size);

    private ulong Load(ulong address, int size) =>
        size == 8 ? MemoryMarshal.Read<ulong>(Memory(address, 8)) : MemoryMarshal.Read<uint>(Memory(address, 4));

    private ulong Put(ulong address, int size, ulong value)
    {
        MemoryMarshal.AsBytes(new ReadOnlySpan<ulong>(in value))[..size].CopyTo(Memory(address, size));
        return 0;
    }

    private void Run(ulong[] values)
    {
        for (int next = 0; next >= 0;)
        {
            Instruction step = _code[next++];
            if (values[step.Guard] != 0 == step.Negated)
            {
                continue;
            }

            if (step.Run is null)
            {
                next = step.Label is null ? -1 : _labels[step.Label];
                continue;
            }

            values[step.To] = step.Run(values[step.A], values[step.B], values[step.C]);
        }
    }

    /// <summary>Without an operation it is a jump, and without a label too, the end.</summary>
    private sealed record Instruction(
        int Guard, bool Negated, Operation Run = null, string Label = null, int To = 0, int A = 0, int B = 0, int C = 0);
}
