using System.Text;
using RcCheck.Model;

namespace RcCheck.Tests.Analysis;

/// <summary>Two floors of three skewed bays by two, on round columns and a wall, with a cantilever and a column on a beam.</summary>
internal sealed class IrregularPlan
{
    private const double Pressure = 72 / 144.0, PointLoad = 5000;

    private readonly Dictionary<string, PlanPoint> points = [];

    public IrregularPlan(int seed)
    {
        var random = new Random(seed);
        double Within(double range) => range * ((2 * random.NextDouble()) - 1);
        PlanLine[] xs =
            [.. Enumerable.Range(0, 4).Select(i => new PlanLine(new((250 * i) + Within(20), 0), new((250 * i) + Within(20), 440)))];
        PlanLine[] ys =
            [.. Enumerable.Range(0, 3).Select(j => new PlanLine(new(0, (220 * j) + Within(20)), new(750, (220 * j) + Within(20))))];
        for (var i = 0; i < xs.Length; i++)
        {
            for (var j = 0; j < ys.Length; j++)
            {
                points[$"P{i}{j}"] = xs[i].Crossing(ys[j]).Value;
            }
        }

        points["Tip"] = points["P31"] + (ys[1].Direction * (70 + Within(20)));
        points["Post"] = points["P11"] + (ys[1].Direction * (80 + Within(20)));
    }

    /// <summary>The live load, by the area between the diagonals of the outline.</summary>
    public double LiveLoad =>
        2 * (PointLoad + (Pressure * Math.Abs((points["P32"] - points["P00"]).Cross(points["P02"] - points["P30"])) / 2));

    public string Yaml(Func<PlanPoint, PlanPoint> move)
    {
        var text = new StringBuilder("""
            members:
              S: {kind: slab, thickness: 6 in}
              G: {kind: girder, width: 14 in, depth: 28 in}
              B: {kind: beam, width: 12 in, depth: 20 in}
              C: {kind: column, shape: round, size: 18 in}
              W: {kind: wall, thickness: 8 in}
            grid:
              points:

            """);
        foreach (var (name, point) in points)
        {
            text.Append(FormattableString.Invariant($"    {name}: {{x: {move(point).X:F9} in, y: {move(point).Y:F9} in}}\n"));
        }

        text.Append("floors:\n");
        foreach (var (floor, post) in new[] { ("L2", "P11"), ("L3", "Post") })
        {
            text.Append(FormattableString.Invariant($$"""
                  - name: {{floor}}
                    height: 12 ft
                    loads: {dead: 20 psf, live: 72 psf}
                    slabs: [{mark: S, outline: [P00, P30, P32, P02]}]
                    beams:
                      - {mark: G, through: [P00, P30]}
                      - {mark: G, through: [P01, Tip]}
                      - {mark: G, through: [P02, P32]}
                      - {mark: B, through: [P10, P12]}
                      - {mark: B, through: [P20, P22]}
                      - {mark: B, through: [P30, P32]}
                    walls: [{mark: W, from: P00, to: P02}]
                    columns: {C: [P10, {{post}}, P12, P20, P21, P22, P30, P31, P32]}
                    point_loads: [{at: Tip, live: 5 kip}]

                """));
        }

        return text.ToString();
    }
}
