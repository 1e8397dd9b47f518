using CSparse;
using CSparse.Double;
using CSparse.Double.Factorization;
using CSparse.Storage;
using RcCheck.Mechanics;

namespace RcCheck.Tests.Analysis;

public class SolverTests
{
    [Theory]
    [InlineData(1, 0, 1)]
    [InlineData(40, 30, 16)]
    [InlineData(200, 400, 17)]
    [InlineData(520, 20000, 3)]
    public void Springs_joined_at_random_move_as_CSparse_finds(int unknowns, int springs, int cases)
    {
        var random = new Random(unknowns);
        var system = new StiffnessSystem();
        var matrix = new CoordinateStorage<double>(unknowns, unknowns, unknowns + (4 * springs));
        Freedom[] freedoms = [.. Enumerable.Range(0, unknowns).Select(_ => system.NewFreedom())];
        for (var i = 0; i < unknowns; i++)
        {
            system.AddSpring(freedoms[i], 1e4);
            matrix.At(i, i, 1e4);
        }

        for (var n = 0; n < springs; n++)
        {
            var (i, j, stiffness) = (random.Next(unknowns), random.Next(unknowns), 1e6 * random.NextDouble());
            system.AddSpring(freedoms[i] - freedoms[j], stiffness);
            matrix.At(i, i, stiffness);
            matrix.At(j, j, stiffness);
            matrix.At(i, j, -stiffness);
            matrix.At(j, i, -stiffness);
        }

        double[][] loads = [.. Enumerable.Range(0, cases).Select(_ => Array.ConvertAll(freedoms, _ => 1e4 * random.NextDouble()))];
        foreach (var (loadCase, forces) in loads.Index())
        {
            forces.Index().ToList().ForEach(force => system.AddLoad(loadCase, freedoms[force.Index], force.Item));
        }

        var moved = system.Solve(cases);

        var reference = SparseCholesky.Create(SparseMatrix.OfIndexed(matrix), ColumnOrdering.Natural);
        foreach (var (loadCase, forces) in loads.Index())
        {
            var expected = new double[unknowns];
            reference.Solve(forces, expected);
            Assert.All(expected.Index(), each => Assert.Equal(each.Item, moved.Of(freedoms[each.Index])[loadCase], 1e-7));
        }
    }
}
