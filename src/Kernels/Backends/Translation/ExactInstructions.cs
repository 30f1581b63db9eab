using System.Reflection;
using ILGPU;
using ILGPU.Backends;
using ILGPU.Backends.IL;
using ILGPU.Backends.OpenCL;
using ILGPU.Backends.PTX;
using ILGPU.IR;
using ILGPU.IR.Intrinsics;
using ILGPU.IR.Values;

namespace GpuSections.Kernels.Backends.Translation;

/// <summary>Tells ILGPU which instruction each operation of <see cref="Exact"/> is.</summary>
internal static class ExactInstructions
{
    /// <summary>In PTX, the width in bits follows. An explicit rounding mode forbids the assembler to fuse.</summary>
    private static readonly Dictionary<string, (string Ptx, string OpenCl)> Instructions = new()
    {
        [nameof(Exact.From)] = ("mov.f", "{0}"),
        [nameof(Exact.Add)] = ("add.rn.f", "{0} + {1}"),
        [nameof(Exact.Subtract)] = ("sub.rn.f", "{0} - {1}"),
        [nameof(Exact.Multiply)] = ("mul.rn.f", "{0} * {1}"),
        [nameof(Exact.Divide)] = ("div.rn.f", "{0} / {1}"),
        [nameof(Exact.Fma)] = ("fma.rn.f", "fma({0}, {1}, {2})"),
        [nameof(Exact.Negate)] = ("neg.f", "-{0}"),
        [nameof(Exact.Abs)] = ("abs.f", "fabs({0})"),
        [nameof(Exact.Sqrt)] = ("sqrt.rn.f", "sqrt({0})"),
        [nameof(Exact.Less)] = ("setp.lt.f", "{0} < {1}"),
        [nameof(Exact.AtMost)] = ("setp.le.f", "{0} <= {1}"),
        [nameof(Exact.IsSet)] = ("setp.ne.b", "{0} != 0"),
        [nameof(Exact.Select)] = ("selp.f", "{2} ? {0} : {1}"),
    };

    public static Context.Builder WithExactArithmetic(this Context.Builder builder)
    {
        const IntrinsicImplementationMode Mode = IntrinsicImplementationMode.GenerateCode;
        IntrinsicImplementationManager manager = ManagerOf(builder);
        foreach (MethodInfo operation in typeof(Exact).GetMethods(BindingFlags.Public | BindingFlags.Static))
        {
            manager.RegisterMethod(operation, new PTXIntrinsic(typeof(ExactInstructions), nameof(WritePtx), Mode));
            manager.RegisterMethod(operation, new CLIntrinsic(typeof(ExactInstructions), nameof(WriteOpenCl), Mode));
            manager.RegisterMethod(operation, new Emulated());
        }

        return builder;
    }

    // The manager and its methods are public, but ILGPU hands it only to its own Algorithms package.
    [UnsafeAccessor(UnsafeAccessorKind.Method, Name = "get_IntrinsicManager")]
    private static extern IntrinsicImplementationManager ManagerOf(Context.Builder builder);

    private static void WritePtx(PTXBackend _, PTXCodeGenerator generator, Value call)
    {
        (string operation, bool single) = Describe(call);
        RegisterAllocator<PTXRegisterKind>.HardwareRegister[] operands =
            [.. call.Nodes.ToArray().Select(operand => generator.EnsureHardwareRegister(generator.LoadPrimitive(operand)))];
        RegisterAllocator<PTXRegisterKind>.HardwareRegister result = generator.AllocateHardware(call);
        using PTXCodeGenerator.CommandEmitter command = generator.BeginCommand(
            single && operation == nameof(Exact.From) ? "cvt.rn.f32.f64" : Instructions[operation].Ptx + (single ? 32 : 64));
        command.AppendArgument(result);
        foreach (RegisterAllocator<PTXRegisterKind>.HardwareRegister operand in operands)
        {
            command.AppendArgument(operand);
        }

        if (operation == nameof(Exact.IsSet))
        {
            command.AppendConstant(0L);
        }
    }

    private static void WriteOpenCl(CLBackend _, CLCodeGenerator generator, Value call)
    {
        (string operation, bool single) = Describe(call);
        VariableAllocator.Variable[] operands = [.. call.Nodes.ToArray().Select(operand => generator.Load(operand))];
        using CLCodeGenerator.StatementEmitter statement = generator.BeginStatement(generator.Allocate(call));
        foreach ((int position, string text) in Instructions[operation].OpenCl.Split('{', '}').Index())
        {
            if (position % 2 == 0)
            {
                statement.AppendCommand(text);
                continue;
            }

            // ILGPU writes whole numbers without a decimal point, which would make 1 / 3 an integer division.
            int operand = text[0] - '0';
            bool isFlag = call[operand].BasicValueType == BasicValueType.Int1;
            statement.AppendCast(isFlag ? "bool" : single ? "float" : "double");
            statement.Append(operands[operand]);
        }
    }

    private static (string Operation, bool Single) Describe(Value call)
    {
        MethodBase source = ((MethodCall)call).Target.Source;
        return (source.Name, source.GetGenericArguments()[0] == typeof(float));
    }

    /// <summary>ILGPU's CPU accelerator runs the methods themselves, and only needs to hear that they are implemented.</summary>
    private sealed class Emulated()
        : IntrinsicImplementation(BackendType.IL, typeof(Emulated), nameof(Keep), IntrinsicImplementationMode.GenerateCode)
    {
        protected override bool CanHandleBackend(Backend backend) => true;

        private static void Keep(ILBackend backend, in ILEmitter emitter, Value call)
        {
        }
    }
}
