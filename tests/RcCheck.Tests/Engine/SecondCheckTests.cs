using RcCheck.Engine;
using RcCheck.Model;
using static RcCheck.Engine.Outcomes;
using static RcCheck.Model.Quantities;

namespace RcCheck.Tests.Engine;

public class SecondCheckTests
{
    [Theory]
    [InlineData(80, 80, null)]
    [InlineData(80, 70, null)]
    [InlineData(120, 110, null)]
    [InlineData(120, 90, null)]
    [InlineData(80, 90, Status.Pass)]
    [InlineData(80, 110, Status.Fail)]
    [InlineData(110, 120, Status.Fail)]
    public void A_second_finding_is_kept_only_where_it_is_worse(double first, double second, Status? kept) =>
        Assert.Equal(kept, SecondCheck.Beyond(() => Load(first), () => Load(second)).Standing);

    [Fact]
    public void A_part_that_the_first_check_lacks_is_kept() => Assert.Equal(
        ["top"],
        SecondCheck.Beyond(() => Load(80).At("bottom"), () => Each(Load(70).At("bottom"), Load(10).At("top")))
            .Parts().Select(part => part.Part));

    [Fact]
    public void A_fact_that_both_checks_lack_is_asked_for_once()
    {
        Assert.Null(SecondCheck.Beyond(Lacking, Lacking).Standing);
        Assert.Null(SecondCheck.Beyond(() => Undecided("Unknown.", "span"), Lacking).Standing);
        Assert.Null(SecondCheck.Beyond(() => Inspect("Is it so?"), () => Inspect("Is it so?")).Standing);
    }

    [Fact]
    public void A_fact_that_only_the_second_check_lacks_is_asked_for() =>
        Assert.Throws<MissingFactException>(() => SecondCheck.Beyond(() => Load(80), Lacking));

    [Fact]
    public void Where_the_first_check_is_undecided_only_a_failure_is_added()
    {
        Assert.Null(SecondCheck.Beyond(Lacking, () => Load(80)).Standing);
        Assert.Equal(Status.Fail, SecondCheck.Beyond(Lacking, () => Load(120)).Standing);
    }

    private static Outcome Load(double pounds) => Require("load", Pounds(pounds)).AtMost(Pounds(100));

    private static Outcome Lacking() => throw new MissingFactException(["span"]);
}
