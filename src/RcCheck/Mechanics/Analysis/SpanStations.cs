namespace RcCheck.Mechanics;

/// <summary>Reads the forces along a span: those from the movement of its nodes, and by statics those of the loads between them.</summary>
internal static class SpanStations
{
    private const int Divisions = 20;

    /// <summary>Sections nearer than this many inches are one station.</summary>
    private const double Apart = 1e-6;

    public static AnalyzedSpan Of(SpanModel span, Displacements moved, LoadCases cases)
    {
        var length = span.NodeAt(span.BarCount);
        var bars = Enumerable.Range(0, span.BarCount).Where(bar => span.NodeAt(bar + 1) - span.NodeAt(bar) > Apart).DefaultIfEmpty(0)
            .Select(bar => new LoadedBar(span, bar, moved)).ToList();
        var (moment, shear) = (new double[moved.Cases], new double[moved.Cases]);
        var (atStart, atEnd) = (new double[moved.Cases], new double[moved.Cases]);
        bars[0].Read(bars[0].From, isPast: true, atStart, shear);
        bars[^1].Read(bars[^1].To, isPast: false, atEnd, shear);

        double[] points = [.. span.Loads.Where(load => load.IsConcentrated).Select(load => load.From).Distinct()];
        double[] regular = [.. Enumerable.Range(1, Divisions - 1).Select(i => length * i / Divisions), span.Faces.Start, span.Faces.End];
        var stations = new List<SpanStation>();
        foreach (var bar in bars)
        {
            foreach (var (at, isPast) in bar.Sections(points, regular))
            {
                bar.Read(at, isPast, moment, shear);
                var whole = cases.Summed(moment);
                Rows.AddTo(moment, atStart, (at / length) - 1);
                Rows.AddTo(moment, atEnd, -at / length);
                stations.Add(new(at, whole, cases.Summed(shear), cases.Summed(moment)));
            }
        }

        stations[0] = stations[0] with { At = 0 };
        stations[^1] = stations[^1] with { At = length };
        return new(new PackedStations(stations));
    }

    private sealed class LoadedBar
    {
        private readonly BarLoad[] loads;
        private readonly double[] startMoment;
        private readonly double[] startShear;

        public LoadedBar(SpanModel span, int bar, Displacements moved)
        {
            loads = span.Loads;
            From = span.NodeAt(bar);
            To = span.NodeAt(bar + 1);
            var flexure = span.Bar(bar);
            startMoment = flexure.Moment(moved, 0);
            startShear = flexure.Shear(moved);
            foreach (var load in loads)
            {
                var held = span.OnBar(load, bar).FixedEnds(To - From);
                startMoment[load.Case] -= held.StartMoment;
                startShear[load.Case] += held.StartForce;
            }
        }

        public double From { get; }

        public double To { get; }

        /// <summary>Its stations in order, each with whether it lies just past a concentrated load there.</summary>
        public IEnumerable<(double At, bool IsPast)> Sections(double[] points, double[] regular)
        {
            bool IsInside(double at) => at > From + Apart && at < To - Apart;
            List<(double At, bool IsPast)> sections = [(From, true), (To, false)];
            foreach (var at in points.Where(IsInside))
            {
                sections.AddRange((at, false), (at, true));
            }

            foreach (var at in regular.Where(at => IsInside(at) && !sections.Exists(other => Math.Abs(other.At - at) <= Apart)))
            {
                sections.Add((at, true));
            }

            sections.Sort();
            return sections;
        }

        public void Read(double at, bool isPast, double[] moment, double[] shear)
        {
            startMoment.CopyTo(moment, 0);
            startShear.CopyTo(shear, 0);
            Rows.AddTo(moment, startShear, at - From);
            foreach (var load in loads)
            {
                // A concentrated load that only rounding parts from the section is at it.
                var passed = load.Between(From, load.IsConcentrated ? at + (isPast ? Apart : -Apart) : at, includesEnd: false);
                shear[load.Case] -= passed.Total;
                moment[load.Case] -= (passed.Total * (at - From)) - passed.First;
            }
        }
    }
}
