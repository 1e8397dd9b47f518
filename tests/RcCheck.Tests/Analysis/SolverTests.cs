using RcCheck.Mechanics;

namespace RcCheck.Tests.Analysis;

public class SolverTests
{
    [Theory]
    [InlineData(1, 0, 1)]
    [InlineData(40, 30, 16)]
    [InlineData(200, 400, 3)]
    public void Springs_joined_at_random_balance_the_load_at_every_joint(int unknowns, int count, int cases)
    {
        const double ToGround = 1e4;
        var random = new Random(unknowns);
        var system = new StiffnessSystem();
        Freedom[] joints = [.. Enumerable.Range(0, unknowns).Select(_ => system.NewFreedom())];
        var springs = Enumerable.Range(0, count)
            .Select(_ => (From: random.Next(unknowns), To: random.Next(unknowns), Stiffness: 1e6 * random.NextDouble())).ToList();
        Array.ForEach(joints, joint => system.AddSpring(joint, ToGround));
        springs.ForEach(spring => system.AddSpring(joints[spring.From] - joints[spring.To], spring.Stiffness));
        double[][] loads = [.. Enumerable.Range(0, cases).Select(_ => Array.ConvertAll(joints, _ => 1e4 * random.NextDouble()))];
        foreach (var (loadCase, forces) in loads.Index())
        {
            forces.Index().ToList().ForEach(force => system.AddLoad(loadCase, joints[force.Index], force.Item));
        }

        var moved = system.Solve(cases);

        foreach (var (loadCase, forces) in loads.Index())
        {
            var movements = Array.ConvertAll(joints, joint => moved.Of(joint)[loadCase]);
            var resisted = Array.ConvertAll(movements, movement => ToGround * movement);
            foreach (var (from, to, stiffness) in springs)
            {
                resisted[from] += stiffness * (movements[from] - movements[to]);
                resisted[to] -= stiffness * (movements[from] - movements[to]);
            }

            Assert.All(forces.Index(), force => Assert.Equal(force.Item, resisted[force.Index], 1e-3));
        }
    }

    [Fact]
    public void A_matrix_that_is_not_positive_definite_is_refused()
    {
        var system = new StiffnessSystem();
        system.AddSpring(system.NewFreedom(), -1);

        Assert.Throws<ArithmeticException>(() => system.Solve(1));
    }
}
