using RcCheck.Mechanics;

namespace RcCheck.Tests.Mechanics;

public class LikeForcesTests
{
    [Theory]
    [InlineData(100, 99.4, 98.8, 98.2, 50)]
    [InlineData(98.8, 50, 98.2, 100, 99.4)]
    [InlineData(50, 98.2, 98.8, 99.4, 100)]
    public void Places_within_one_percent_share_a_group_whatever_their_order(double a, double b, double c, double d, double e)
    {
        double[] forces = [a, b, c, d, e];
        var places = forces.Select(IEnumerable<ForcesOfOneKind> (force) => [new([new Effect(force, [], [])])]).ToList();

        var groups = LikeForces.Sort(places, new(1, [])).Select(group => group.Select(index => forces[index]).Order().ToArray());

        Assert.Equal([[50], [98.2, 98.8], [99.4, 100]], groups.OrderBy(group => group[0]));
    }
}
