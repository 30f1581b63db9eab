using System.Text;
using GpuSections.Worker.Commands;
using GpuSections.Worker.Terminal;

if (OperatingSystem.IsWindows())
{
    Console.OutputEncoding = Encoding.UTF8;
}

// Console.Out flushes after every write, which a query of millions of rows cannot afford.
var output = new StreamWriter(Console.OpenStandardOutput(), new UTF8Encoding(false), 1 << 16);
return CommandLine.Execute(args, new Streams(output, Console.Error) { IsTerminal = !Console.IsErrorRedirected });
