using RcCheck.Model;

namespace RcCheck.Mechanics;

/// <summary>Carries the loads of one floor through its beams, each span taken as simply supported.</summary>
internal sealed class BeamTakedown(Takedown takedown)
{
    private const double Noise = 1e-6;

    private readonly Dictionary<FramedSpan, SpanSite> sites = [];
    private readonly HashSet<FramedSpan> begun = [];

    private Alike Alike => takedown.Alike;

    public void Carry(Level level)
    {
        foreach (var span in level.Spans)
        {
            Carry(span);
        }

        foreach (var line in level.BeamLines)
        {
            var run = new List<(SpanSite, Place?)>();
            foreach (var span in line.Spans.Append(null))
            {
                if (span is { LiesOn: null })
                {
                    run.Add((sites[span], span.Place));
                    takedown.Sites.Carriers[span.Place] = span;
                }
                else if (run.Count > 0)
                {
                    takedown.Sites.AddRun(run);
                    run = [];
                }
            }
        }
    }

    private void Carry(FramedSpan first)
    {
        // The spans that rest on a span are carried first. In a ring of spans that rest on one another, the analysis closes the ring.
        for (var waiting = new Stack<FramedSpan>([first]); waiting.TryPeek(out var span);)
        {
            if (begun.Add(span))
            {
                foreach (var above in span.Carries.Select(each => each.Member).OfType<FramedSpan>())
                {
                    if (!begun.Contains(above) && (above.AtStart?.On == span || above.AtEnd?.On == span))
                    {
                        waiting.Push(above);
                    }
                }

                continue;
            }

            waiting.Pop();
            if (!sites.ContainsKey(span))
            {
                HandDown(span);
            }
        }
    }

    private void HandDown(FramedSpan span)
    {
        var length = span.Line.Length;
        var brought = takedown.LoadsOn(span).Where(load => load.Kind is not (LoadKind.Weight or LoadKind.OwnPoint));
        var loads = brought.ToLookup(load => load switch
        {
            { IsConcentrated: false } => null,
            { Kind: LoadKind.Unknown } => null,
            _ when load.From < Noise => span.AtStart,
            _ when load.From > length - Noise => span.AtEnd,
            _ => null,
        });

        // What stands over a support goes straight into it.
        foreach (var bearing in new[] { span.AtStart, span.AtEnd }.OfType<Bearing>())
        {
            foreach (var load in loads[bearing].Where(load => load.Kind != LoadKind.PanelShare))
            {
                takedown.Bring(bearing, takedown.Force(load));
            }
        }

        var site = sites[span] = Site(span, span.Member, [.. loads[null]]);
        var handed = Alike.One(Key.Of(site), () => Handed.Of(site));
        takedown.Totals[span] = handed.Total;
        foreach (var (bearing, reaction) in new[] { span.AtStart, span.AtEnd }.OfType<Bearing>().Zip([handed.Start, handed.End]))
        {
            takedown.Bring(bearing, reaction!);
        }

        if (handed.Excess is not null)
        {
            span.Loads.Add(new(handed.Excess, 0, length, 1, 1, span.Line.Middle, LoadKind.Excess));
        }

        // Every other mark in the span is checked under the whole span's forces too.
        foreach (var other in span.Pieces.Select(piece => piece.Beam).Distinct().Where(beam => beam != span.Member && span.LiesOn is null))
        {
            takedown.Sites.AddRun([(Site(span, other, [.. loads[null]]), span.Place)]);
        }
    }

    private SpanSite Site(FramedSpan span, Beam beam, List<CarriedLoad> loads)
    {
        var length = span.Run.LacksSupport
            ? Alike.Lacking(span.Level.Floor, Measure.Distance, span.Source.KeyOfSupports)
            : Alike.Distance(span.Line.Length, "span");
        var start = takedown.Ends.Of(span.AtStart ?? span.AtEnd, span.Line.Direction);
        var end = takedown.Ends.Of(span.AtStart is null ? null : span.AtEnd, span.Line.Direction);

        // A beam that lies on a wall has already put its weight there.
        var stem = span.Loads.Where(load => load.Kind == LoadKind.Weight).MaxBy(load => load.To - load.From)?.Unit
            ?? Alike.One(Key.Of("weightless"), () => Load.OfDead(Plf(0)));
        var key = Key.Of([
            beam, length, start, end, stem, span.AtStart is null, span.Carries.Count > 0, span.LiesOn, Alike.Apart(span.Level),
            .. span.FlangeSides,
            .. loads.SelectMany(load => new object[] { load.Unit, load.Kind, load.From, load.To, load.AtFrom, load.AtTo })]);
        return Alike.One(key, () =>
        {
            var unknown = loads.ToLookup(load => load.Kind == LoadKind.Unknown);
            var site = new BeamSite(span, beam, length).Of(stem, [.. unknown[false]], start, end);
            return unknown[true].Aggregate(site, (sum, load) => sum with { Uniform = sum.Uniform + Load.OfDead(load.Unit.Dead / OneFoot) });
        });
    }

    /// <summary>What a span hands to its supports.</summary>
    /// <param name="Start">The load on its first support.</param>
    /// <param name="End">That on its second, which a cantilever does not have.</param>
    /// <param name="Excess">What its own <c>loads</c> add, per unit of length.</param>
    /// <param name="Total">All that the plans bring it.</param>
    private sealed record Handed(Load Start, Load? End, Load? Excess, LoadSum Total)
    {
        public static Handed Of(SpanSite site)
        {
            var span = site.Span.Or(Inches(0)).Raw;
            var total = new LoadSum().Add(site.Uniform, span).Add(site.PanelShare ?? site.Uniform, site.PanelShare is null ? 0 : span);
            foreach (var (_, load) in site.Points.Concat(site.PanelPoints))
            {
                total.Add(load);
            }

            var brought = new LoadSum().Add(total).Add(site.OwnPoints ?? site.Uniform, site.OwnPoints is null ? 0 : -1);
            var excess = total.Missing.Count > 0 || site.Span.IsMissing ? null : FactsRead.Unnoted(() => StatedLoads.Excess(
                site.Member,
                site.Member.Loads.Dead - new Constant((brought.Dead / span) - site.OwnWeight.Raw, Measure.LineLoad),
                site.Member.Loads.Live - new Constant(brought.StatedLive / span, Measure.LineLoad)));
            var (start, end) = (excess is null ? site : site with { Uniform = site.Uniform + excess }).Reactions();
            return site.IsCantilever ? new(start + end, null, excess, total) : new(start, end, excess, total);
        }
    }
}
