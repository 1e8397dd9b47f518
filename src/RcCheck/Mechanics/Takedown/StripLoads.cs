using RcCheck.Model;

namespace RcCheck.Mechanics;

/// <summary>The line and point loads on a span of slab, as they bear on one strip that is as bad as any across its breadth.</summary>
internal static class StripLoads
{
    private const double Noise = 1e-9;

    /// <summary>What live load may weigh against dead: by working stresses, and by strength design.</summary>
    private static readonly double[] LiveWeights = [1, 1.6 / 1.2];

    /// <summary>
    /// It starts as the strip that bends most. Where another strip has more moment or shear at some section, as much of that one's load
    /// is added as makes up the difference.
    /// </summary>
    public static List<(double At, Load Unit, double Factor)> On(SlabSpan span, PlanLine strip, bool isCantilever)
    {
        var loads = Spread(span, strip, isCantilever);
        var strips = loads.Select(load => load.Across).Distinct().Select(across => loads.ConvertAll(load => load.ShareOn(across))).ToList();

        // A load of unknown size may be the worst, so it is always taken.
        var shares = loads.ConvertAll(load => load.Size.Missing.Count > 0 ? 1.0 : 0);
        foreach (var influence in Influences(strip.Length, isCantilever))
        {
            foreach (var weight in LiveWeights)
            {
                var effects = loads.ConvertAll(load => influence(load.At) * load.Factor * load.Weighing(weight));
                double EffectOf(List<double> taken) => taken.Zip(effects, (share, effect) => share * effect).Sum();
                var worst = strips.MaxBy(EffectOf) ?? shares;
                List<double> both = [.. shares.Zip(worst, Math.Max)];
                var (reached, needed) = (EffectOf(shares), EffectOf(worst));
                if (needed > reached * (1 + Noise))
                {
                    var part = (needed - reached) / (EffectOf(both) - reached);
                    shares = [.. shares.Zip(both, (from, to) => double.Lerp(from, to, part))];
                }
            }
        }

        return
        [
            .. from each in loads.Index()
               group shares[each.Index] * each.Item.Factor by (At: Math.Round(each.Item.At, 6), each.Item.Unit) into same
               where same.Sum() > Noise
               orderby same.Key.At
               select (same.Key.At, same.Key.Unit, same.Sum()),
        ];
    }

    /// <summary>What a unit load at a distance gives: the moments at midspan and the quarter points, and then the end shears.</summary>
    private static Func<double, double>[] Influences(double length, bool isCantilever)
    {
        Func<double, double> MomentAt(double x) => at => Math.Min(at * (length - x), x * (length - at)) / length;
        return isCantilever
            ? [at => at, _ => 1]
            : [MomentAt(length / 2), MomentAt(length / 4), MomentAt(0.75 * length), at => 1 - (at / length), at => at / length];
    }

    /// <summary>
    /// Each load is spread over a width of 1.2·a·(1 − a/l), or of a on a cantilever, and at least a foot: the width beside a free edge,
    /// and so on the safe side elsewhere.
    /// </summary>
    private static List<Standing> Spread(SlabSpan span, PlanLine strip, bool isCantilever) => span.DirectLoads.ConvertAll(load =>
    {
        var at = Math.Clamp(strip.Along(load.Line.Middle), 0, strip.Length);
        var width = Math.Clamp(isCantilever ? at : 1.2 * at * (1 - (at / strip.Length)), 12, Math.Max(span.Breadth, 12));
        var half = Math.Abs(strip.Direction.Cross(load.Line.End - load.Line.Start)) / 2;
        return new Standing(at, load.Unit, load.Factor * 12 / width, width, strip.Beside(load.Line.Middle), half);
    });

    /// <summary>One load on the slab, in inches.</summary>
    /// <param name="At">Its distance along the span.</param>
    /// <param name="Unit">The load as the file states it.</param>
    /// <param name="Factor">The multiple of that which one foot of its width takes.</param>
    /// <param name="Width">The width that it is spread over.</param>
    /// <param name="Across">The place of its middle across the span.</param>
    /// <param name="Half">Half its own length across the span.</param>
    private sealed record Standing(double At, Load Unit, double Factor, double Width, double Across, double Half)
    {
        public LoadSum Size { get; } = new LoadSum().Add(Unit);

        public double Weighing(double liveWeight) => Size.Missing.Count > 0 ? 0 : Size.Dead + (liveWeight * Size.StatedLive);

        public double ShareOn(double strip)
        {
            var overlap = Math.Min(Across + Half, strip + (Width / 2)) - Math.Max(Across - Half, strip - (Width / 2));
            if (Half < 1e-6)
            {
                return overlap >= 0 ? 1 : 0;
            }

            return Math.Max(overlap, 0) / (2 * Half);
        }
    }
}
