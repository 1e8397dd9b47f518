using System.Text;
using RcCheck.Cli;

namespace RcCheck.Tests.Cli;

/// <summary>What the program reads and replaces on the reviewer's disk.</summary>
public sealed class FileSafetyTests : IDisposable
{
    private readonly Scratch scratch = new();

    private string Sound => scratch.Write("sound.yaml", Samples.Beam);

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("check", "other.yaml", "# Only begun")]
    [InlineData("rate", "other.YML", "codes: [jc-1921]")]
    [InlineData("check", "other.json", "{\"format\": 1, \"codes\": [\"jc-1921\"]}")]
    [InlineData("check", "waivers.txt", "# Ours\nwaivers: []")]
    [InlineData("check", "pours.csv", "Pour,Slump (in)")]
    [InlineData("rate", "lab.xlsx", "PK")]
    public async Task A_report_never_replaces_the_input_of_another_run(string command, string name, string content)
    {
        var run = await CliRun.Of(command, Sound, "-o", scratch.Write(name, content));

        Assert.Equal((2, content), (run.Exit, File.ReadAllText(scratch.PathOf(name))));
        Assert.Contains("not a report", run.Error);
    }

    [Theory]
    [InlineData("check", "r.md")]
    [InlineData("check", "r.html")]
    [InlineData("check", "r.json")]
    [InlineData("check", "r.sarif")]
    [InlineData("check", "r.csv")]
    [InlineData("rate", "r.json")]
    public async Task A_report_replaces_an_earlier_one(string command, string name)
    {
        string[] line = [command, Sound, "-o", scratch.PathOf(name)];
        await CliRun.Of(line);

        Assert.NotEqual(2, (await CliRun.Of(line)).Exit);
    }

    [Theory]
    [InlineData(UnixFileMode.UserRead, true)]
    [InlineData(UnixFileMode.UserRead | UnixFileMode.UserWrite, false)]
    [InlineData(UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.GroupRead | UnixFileMode.GroupWrite, false)]
    public async Task A_report_keeps_its_permissions_and_one_that_is_read_only_is_kept(UnixFileMode mode, bool isKept)
    {
        if (OperatingSystem.IsWindows())
        {
            return;
        }

        var report = scratch.Write("signed.md", "signed");
        File.SetUnixFileMode(report, mode);

        await CliRun.Of("check", Sound, "-o", report);

        Assert.Equal((mode, isKept), (File.GetUnixFileMode(report), File.ReadAllText(report) == "signed"));
    }

    [Theory]
    [InlineData("check", "jobs", "reports")]
    [InlineData("check", "jobs/job.yaml", "reports/job.report.md")]
    [InlineData("rate", "jobs/job.yaml", "reports/job.report.md")]
    [InlineData("loads", "jobs/job.yaml", "reports/job.report.md")]
    public async Task An_earlier_report_of_a_file_that_cannot_be_checked_is_named(string command, string input, string output)
    {
        scratch.Write("jobs/job.yaml", "codes: [");
        scratch.Write("reports/job.report.md", "PASS");

        var run = await CliRun.Of(command, scratch.PathOf(input), "-o", scratch.PathOf(output));

        Assert.Equal(2, run.Exit);
        Assert.Contains("job.report.md:1:1: warning: this file is from an earlier run", run.Error);
    }

    [Theory]
    [InlineData("../job-2/payroll.csv")]
    [InlineData("linked.csv")]
    [InlineData("linked/payroll.csv")]
    [InlineData("through.csv")]
    public async Task A_table_outside_the_job_draws_a_warning_and_is_refused_unread_when_confined(string table)
    {
        var payroll = scratch.Write("job-2/payroll.csv", "Pour\nPRIVATE");
        var building = scratch.Write("job/b.yaml", $"codes: [jc-1921]\nrecords: {{pours: {table}}}");
        File.CreateSymbolicLink(scratch.PathOf("job/linked.csv"), payroll);
        Directory.CreateSymbolicLink(scratch.PathOf("job/linked"), "../job-2");
        File.CreateSymbolicLink(scratch.PathOf("job/through.csv"), "linked/../job-2/payroll.csv");

        Assert.Matches("warning: .*outside the building file's folder", (await CliRun.Of("check", building)).Error);
        foreach (var command in new[] { "check", "rate", "loads" })
        {
            var confined = await CliRun.Of(command, building, "--confine");
            Assert.Equal(2, confined.Exit);
            Assert.Matches("error: .*outside the building file's folder", confined.Error);
            Assert.DoesNotContain("PRIVATE", confined.Output + confined.Error);
        }
    }

    [Fact]
    public async Task A_table_beneath_the_job_is_read_even_where_the_job_is_reached_by_a_link()
    {
        scratch.Write("job/logs/pours.csv", "Pour\nP-1");
        scratch.Write("job/b.yaml", "codes: [jc-1921]\nrecords: {pours: logs/pours.csv}");
        Directory.CreateSymbolicLink(scratch.PathOf("current"), "job");

        Assert.DoesNotContain("outside", (await CliRun.Of("check", scratch.PathOf("current/b.yaml"), "--confine")).Error);
    }

    [Fact]
    public async Task A_standard_error_that_cannot_be_written_changes_no_exit_code()
    {
        Task<int> Run(params string[] line) => Program.RunAsync(line, new(Stream.Null, new FullDisk()));

        Assert.Equal(1, await Run("check", scratch.Write("thin.yaml", Samples.ThinCover)));
        Assert.Equal(2, await Run("check", scratch.PathOf("absent.yaml")));
        Assert.Equal(0, await Run("init", "-o", scratch.PathOf("new.yaml")));
    }

    [Theory]
    [InlineData("", 0, true)]
    [InlineData("permit: B-1\n", 1, false)]
    public async Task A_waiver_does_not_cross_jobs_in_silence(string scope, int failures, bool warns)
    {
        scratch.Write("jobs/a.yaml", Samples.ThinCover.With(("project.permit", "B-1")));
        scratch.Write("jobs/b.yaml", Samples.ThinCover.With(("project.permit", "B-2")));
        var waivers = scratch.Write("w.yaml", $"{scope}waivers: [{{rule: {Samples.FireCover}, subject: B1, by: Review, reason: Sprayed}}]");

        var run = await CliRun.Of("check", scratch.PathOf("jobs"), "--waivers", waivers);

        Assert.Equal((failures, warns), (run.Error.Split(".yaml: fail").Length - 1, run.Error.Contains("failures of different jobs")));
    }

    private sealed class FullDisk : TextWriter
    {
        public override Encoding Encoding => Encoding.UTF8;

        public override void Write(char value) => throw new IOException("No space left on device");
    }
}
