using GpuSections.Worker.Terminal;

namespace GpuSections.Tests.Worker.Terminal;

public class ProgressDisplayTests
{
    [Fact]
    public void A_log_gets_few_plain_lines_and_time_left_ignores_resumed_chunks()
    {
        using var log = new StringWriter { NewLine = "\n" };
        var clock = new SetClock();
        using var display = new ProgressDisplay(new Streams(TextWriter.Null, log), clock);

        for (clock.Seconds = 0; clock.Seconds <= 25; clock.Seconds++)
        {
            display.Report(new RunProgress(50 + clock.Seconds, 100));
        }

        Assert.Equal(
            "Resuming: 50 of 100 chunks are already there.\n 60 % after 10 s, 40 s left\n 70 % after 20 s, 30 s left\n",
            log.ToString());
    }

    [Fact]
    public void A_program_gets_a_line_for_every_step_and_for_every_warning()
    {
        using var log = new StringWriter { NewLine = "\n" };
        var streams = new Streams(TextWriter.Null, log);
        using var display = new ProgressDisplay(streams, new SetClock()) { IsForProgram = true };

        display.Report(new RunProgress(1, 2000));
        display.Warn("'a\nb' is odd");
        display.Report(new RunProgress(1002, 2000));

        Assert.Equal("progress: 1/2000\nwarning: 'a b' is odd\nprogress: 1002/2000\n", log.ToString());
    }

    private sealed class SetClock : TimeProvider
    {
        public int Seconds { get; set; }

        public override long TimestampFrequency => 1;

        public override long GetTimestamp() => Seconds;
    }
}
