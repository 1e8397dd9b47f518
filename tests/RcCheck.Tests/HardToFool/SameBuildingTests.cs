using System.Globalization;
using RcCheck.Engine;
using RcCheck.Input;
using RcCheck.Model;
using RcCheck.Reports;
using RcCheck.Rules;
using RcCheck.Tests.Frames;

namespace RcCheck.Tests.HardToFool;

/// <summary>A result does not depend on the units, the order of the file or the rules, the locale or the threads.</summary>
public class SameBuildingTests
{
    private const double Metre = 1000 / 25.4, Newton = 1 / 4.4482216152605;

    public static TheoryData<string> Codes => [.. Check.Catalog.CodeIds];

    [Theory]
    [MemberData(nameof(Codes))]
    public void SI_units_give_the_same_findings(string code) => Expect.None(
        from specimen in Specimen.Drawn(code, "limit").Concat(Specimen.Drawn(code, "fail"))
        let metric = specimen.With(specimen.Slots().Where(slot => slot.Figure is not null).Select(slot => (slot, InSI(slot))))
        where !Agreement.Of(specimen.Result(byItsRuleAlone: true), metric.Result(byItsRuleAlone: true))
        select specimen.Name);

    [Theory]
    [MemberData(nameof(Codes))]
    public void The_order_of_members_and_keys_changes_no_finding(string code)
    {
        var random = new Random(1921);
        object Shuffled(object node) => node switch
        {
            Dictionary<object, object> map => map.OrderBy(_ => random.Next()).ToDictionary(pair => pair.Key, pair => Shuffled(pair.Value)),
            List<object> list => list.ConvertAll(Shuffled),
            _ => node,
        };

        // Every rule runs on each file, and neighboring rules share their buildings, so a third of the files is enough.
        Expect.None(
            from specimen in Specimen.Drawn(code).Where((_, index) => index % 3 == 0)
            let shuffled = specimen with { Yaml = YamlTree.Write(Shuffled(YamlTree.Read<object>(specimen.Yaml))) }
            where !Agreement.Of(specimen.Result(), shuffled.Result())
            select specimen.Name);
    }

    [Theory]
    [MemberData(nameof(Codes))]
    public void The_order_of_the_rules_changes_no_byte(string code)
    {
        var (random, set) = (new Random(1908), Check.Catalog.Find(code));
        var shuffled = new Checker(new([new(set.Code, set.Rules.OrderBy(_ => random.Next()).ToList())]));
        var file = BuildingFile.Parse(new GeneratedFrame(3).Yaml().With(("codes", code)), "frame.yaml");

        Assert.Equal(Reports(StandardCodes.Checker.Check(file)), Reports(shuffled.Check(file)));
    }

    [Fact]
    public void The_locale_and_the_number_of_threads_change_no_byte()
    {
        var members = Enumerable.Range(1, 900)
            .Select(i => $"  B{i}x: {{kind: beam, width: {8 + (i % 9)}.5 in, cover: {1 + (i % 3)}.25 in}}\n");
        var yaml = new GeneratedFrame(5).Yaml().Replace("members:\n", $"members:\n{string.Concat(members)}");
        List<string> With(int threads) =>
            Reports(StandardCodes.Checker.Check(BuildingFile.Parse(yaml, "frame.yaml"), new() { Threads = threads }));
        var expected = With(threads: 1);
        var foreign = (CultureInfo)CultureInfo.InvariantCulture.Clone();
        var numbers = foreign.NumberFormat;
        (numbers.NumberDecimalSeparator, numbers.NumberGroupSeparator, numbers.NegativeSign) = (",", ".", "−");
        CultureInfo.CurrentCulture = foreign;

        Assert.Equal(expected, With(threads: 7));
    }

    [Theory]
    [InlineData("markdown")]
    [InlineData("json")]
    public async Task The_program_writes_the_same_bytes_in_another_country(string format)
    {
        string[] args = ["check", Repository.PathOf("examples/maple-court.yaml"), "--all", "--format", format];

        var here = await CliRun.Of(args);
        var abroad = await CliRun.OfProcess(args, ("LC_ALL", "tr_TR.UTF-8"), ("TZ", "Pacific/Kiritimati"), ("DOTNET_PROCESSOR_COUNT", "5"));

        Assert.Equal(1, here.Exit);
        Assert.Equal(here, abroad);
    }

    private static List<string> Reports(CheckResult result) =>
        [.. Enum.GetValues<ReportFormat>().Select(format => Report.ToText(result, format))];

    private static string InSI(Slot slot)
    {
        string In(double size, string unit) => $"{slot.Figure.Raw / size:0.###############} {unit}";
        return slot.Field.Measure switch
        {
            Measure.Length or Measure.Distance => In(Metre / 1000, "mm"),
            Measure.Area or Measure.FloorArea => In(Metre * Metre / 1e6, "mm2"),
            Measure.Force => In(1000 * Newton, "kN"),
            Measure.Moment => In(1000 * Newton * Metre, "kN-m"),
            Measure.LineLoad => In(1000 * Newton / Metre, "kN/m"),
            Measure.Stress => In(1e6 * Newton / Metre / Metre, "MPa"),
            Measure.Pressure => In(1000 * Newton / Metre / Metre, "kPa"),
            Measure.Density => In(1000 * Newton / Metre / Metre / Metre, "kN/m3"),
            Measure.Temperature => $"{(slot.Figure.Raw - 32) / 1.8:0.###############} °C",
            _ => (string)slot.Written,
        };
    }
}
