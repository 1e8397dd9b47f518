using RcCheck.Model;

namespace RcCheck.Mechanics;

/// <summary>Makes the sites of the slabs on beams and walls: a strip one foot wide for each span.</summary>
internal sealed class SlabSites(Takedown takedown)
{
    private Alike Alike => takedown.Alike;

    public void Add(Level level)
    {
        foreach (var spans in level.SlabSpans.Select(span => span.Run).Distinct())
        {
            var run = new List<(SpanSite, Place?)>();
            foreach (var span in spans.Append(null))
            {
                List<Slab> marks = [.. span?.Areas.Select(area => area.Fill.Slab).OfType<Slab>().Distinct() ?? []];
                if (marks.Count > 0)
                {
                    run.Add((Site(span!, marks[0]), span!.Run == spans ? span.Place : null));
                    foreach (var other in marks.Skip(1).Where(_ => span.Run == spans))
                    {
                        takedown.Sites.AddRun([(Site(span, other), span.Place)]);
                    }
                }
                else if (run.Count > 0)
                {
                    takedown.Sites.AddRun(run);
                    run = [];
                }
            }
        }
    }

    /// <summary>The uniform load that gives a simple span at least the moment and the shear of a load at a point.</summary>
    private static Load AsUniform(double at, Load force, Quantity span)
    {
        var share = at / span.Raw;
        var forMoment = 8 * share * (1 - share);
        var forShear = 2 * Math.Max(share, 1 - share);
        return force * (new Constant(Math.Max(forMoment, forShear), Measure.Number, "equivalence") / span);
    }

    private SpanSite Site(SlabSpan span, Slab slab)
    {
        // A span under several loads is checked under the heaviest, all across. Strength design weighs live load more, so where it
        // would choose another, that one is taken, with dead load added to make it as heavy in service too.
        static double Weight(SlabFill each, double liveFactor) =>
            each.Pressure.Dead.Raw + (liveFactor * each.Occupancy.Live.Raw) is var load && double.IsNaN(load)
                ? double.MaxValue
                : Math.Round(load, 9);
        var fill = span.Areas.Select(area => area.Fill).MaxBy(each => Weight(each, 1.6 / 1.2))!;
        var added = span.Areas.Max(area => Weight(area.Fill, 1)) - Weight(fill, 1);
        var own = span.Areas.First(area => area.Fill.Slab == slab).Fill.OwnWeight;
        var isCantilever = span.IsCantilever;
        var strip = span.Start is null ? new PlanLine(span.Strip.End, span.Strip.Start) : span.Strip;
        var length = Alike.Distance(strip.Length, "span");
        var breadth = Alike.Distance(span.Breadth, span.IsTwoWay ? "longer span" : "breadth");
        var start = takedown.Ends.Of(span.Start ?? span.End);
        var end = takedown.Ends.Of(isCantilever ? null : span.End);
        var direct = span.DirectLoads.Count == 0 ? [] : StripLoads.On(span, strip, isCantilever);
        var key = Key.Of([
            slab, fill, added, length, breadth, start, end, span.IsTwoWay, span.Unknown,
            .. direct.SelectMany(load => new object[] { load.At, load.Unit, load.Factor })]);
        return Alike.One(key, () =>
        {
            var pressure = added > 0
                ? fill.Pressure + Load.OfDead(new Constant(added, Measure.Pressure, "more on another part of the span"))
                : fill.Pressure;
            var uniform = (span.Unknown is null ? pressure : pressure + Load.OfDead(span.Unknown)) * OneFoot;
            var points = direct.ConvertAll(load => (load.At, Force: SpreadLoad.AsForce(load.Unit, load.Factor)));
            return new SpanSite(slab, length, start, end, span.IsTwoWay
                ? points.Aggregate(uniform, (sum, point) => sum + AsUniform(point.At, point.Force, length))
                : uniform)
            {
                OwnWeight = own * OneFoot,
                Element = span.IsTwoWay ? Element.TwoWaySlab : Element.OneWaySlab,
                Points = span.IsTwoWay ? [] : [.. points.Select(point => (Alike.Distance(point.At, "a"), point.Force))],
                Breadth = breadth,
                CrossSpan = span.IsTwoWay ? breadth : null,
                IsCantilever = isCantilever,
                RestsFreely = start.Kind == SupportKind.Masonry && end.Kind == SupportKind.Masonry,
            };
        });
    }
}
