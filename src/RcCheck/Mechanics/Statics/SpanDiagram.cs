namespace RcCheck.Mechanics;

/// <summary>The frame analysis's envelopes along one span, under one combination of loads. They are in inches and pounds.</summary>
internal sealed class SpanDiagram
{
    /// <summary>Stations closer than this, in inches, are the two sides of one section.</summary>
    private const double Near = 1e-3;

    /// <summary>
    /// A moment that is less than this share of the span's greatest is within the error of the analysis, and is taken as none.
    /// </summary>
    public const double Slight = 0.05;

    /// <summary>A moment of less than this many pound-inches is the noise of the arithmetic.</summary>
    private const double Noise = 0.01;

    private readonly Section[] sections;

    /// <summary>Weighs the forces.</summary>
    /// <param name="forces">The forces along the span.</param>
    /// <param name="weights">The weights of the loads.</param>
    /// <param name="isReversed">Whether distances are to run from the other end, as they do from the root of a cantilever.</param>
    public SpanDiagram(AnalyzedSpan forces, LoadWeights weights, bool isReversed)
    {
        sections =
        [
            .. forces.Stations.Select(station => new Section(
                station.At, Clean(station.Moment.Greatest(weights)), Clean(-station.Moment.Least(weights)),
                station.SimpleMoment.Greatest(weights), station.Shear.Greatest(weights), -station.Shear.Least(weights))),
        ];
        AddSimpleShears([.. forces.Stations.Select(station => station.Shear.Full(weights))]);
        if (isReversed)
        {
            var length = sections[^1].At;
            sections = [.. sections.Reverse().Select(each => each with { At = length - each.At, Rise = each.Fall, Fall = each.Rise })];
        }
    }

    /// <summary>The worst forces in the length that a code takes for the span.</summary>
    public SpanEnvelope Between(double from, double to)
    {
        var within = Within(from, to);
        var (start, end) = (within[0], within[^1]);
        double Simple(Section each) => each.Simple - double.Lerp(start.Simple, end.Simple, (each.At - from) / (to - from));
        var positive = Math.Max(Peak(within, each => each.Sagging), 0);
        var peak = within.IndexOf(within.MaxBy(each => each.Sagging));
        var underPositive = Math.Max(
            ShearAtInflection([.. within[..(peak + 1)].AsEnumerable().Reverse()], each => each.Rise),
            ShearAtInflection(within[peak..], each => each.Fall));
        var negative = Math.Max(within.Max(each => each.Hogging), 0);
        var hogging = Within((from + to) / 2, to)[0].Hogging;
        var atMidspan = hogging > Slight * Math.Max(positive, negative) ? hogging : 0;
        return new(positive, Math.Max(start.Hogging, 0), Math.Max(end.Hogging, 0), atMidspan, ShearBetween(from, to), underPositive)
        {
            Simple = Math.Max(Peak(within, Simple), positive),
            SimpleShear = ShearBetween(from, to, isSimple: true),
            Negative = negative,
            Lifts = (sections[0].Fall, sections[^1].Rise),
        };
    }

    /// <summary>The greatest shear, of either sign, just within two sections; or that of a simple span under the same loads.</summary>
    public double ShearBetween(double from, double to, bool isSimple = false)
    {
        double Shear(Section each) => isSimple ? Math.Abs(each.SimpleShear) : Math.Max(each.Rise, each.Fall);
        var end = Math.Max(from, to);
        var greatest = Math.Max(Shear(JustPast(from)), Shear(JustBefore(end)));

        // A search for where stirrups may end asks this many times, so no list is made.
        foreach (var each in sections)
        {
            greatest = each.At > from + Near && each.At < end - Near ? Math.Max(greatest, Shear(each)) : greatest;
        }

        return greatest;
    }

    /// <summary>The envelopes themselves.</summary>
    /// <param name="from">The start of the length that a code takes for the span.</param>
    /// <param name="to">Its end.</param>
    /// <param name="isSimple">Whether the moments are to have no credit for continuity.</param>
    public SpanCurves Curves(double from, double to, bool isSimple)
    {
        Section At(double x)
        {
            var before = Math.Clamp(Array.FindLastIndex(sections, each => each.At <= x), 0, sections.Length - 2);
            return sections[before].Toward(sections[before + 1], x);
        }

        SectionForces Forces(Section each)
        {
            var simple = Math.Max(each.Simple - double.Lerp(At(from).Simple, At(to).Simple, (each.At - from) / (to - from)), each.Sagging);
            return isSimple ? new(simple, simple, each.Rise, -each.Fall) : new(each.Sagging, -each.Hogging, each.Rise, -each.Fall);
        }

        return new(from, to, [.. sections.Select(each => each.At)], x => Forces(At(x)));
    }

    private static double Clean(double moment) => Math.Abs(moment) < Noise ? 0 : moment;

    /// <summary>Under a spread load the greatest moment lies between two stations, at the top of the parabola through three.</summary>
    private static double Peak(List<Section> within, Func<Section, double> moment)
    {
        var top = within.IndexOf(within.MaxBy(moment));
        if (top == 0 || top == within.Count - 1)
        {
            return moment(within[top]);
        }

        var (before, at, after) = (within[top - 1], within[top], within[top + 1]);
        var (back, ahead) = (at.At - before.At, after.At - at.At);
        if (back < Near || ahead < Near)
        {
            return moment(at);
        }

        var (rise, fall) = ((moment(at) - moment(before)) / back, (moment(at) - moment(after)) / ahead);
        var curvature = (rise + fall) / (back + ahead);
        return curvature > 0 ? moment(at) + (Math.Pow(rise - (curvature * back), 2) / (4 * curvature)) : moment(at);
    }

    /// <summary>The shear where the moment has fallen from its peak to nothing. The moment falls by the area under the shear.</summary>
    private static double ShearAtInflection(List<Section> fromPeak, Func<Section, double> shear)
    {
        var left = fromPeak[0].Sagging;
        var reached = 0.0;
        for (var i = 1; i < fromPeak.Count && left > 0; i++)
        {
            var (near, far) = (Math.Max(shear(fromPeak[i - 1]), 0), Math.Max(shear(fromPeak[i]), 0));
            var step = Math.Abs(fromPeak[i].At - fromPeak[i - 1].At);
            var area = (near + far) / 2 * step;
            reached = Math.Max(reached, area <= left ? far : Math.Sqrt((near * near) + (2 * (far - near) / step * left)));
            left -= area;
        }

        return reached;
    }

    /// <summary>The slope of the simple moment is the mean shear between two stations, and the load between them gives the rest.</summary>
    private void AddSimpleShears(double[] fullyLoaded)
    {
        for (var i = 0; i < sections.Length; i++)
        {
            var other = i == 0 || (i + 1 < sections.Length && sections[i + 1].At - sections[i].At > Near) ? i + 1 : i - 1;
            var step = sections[other].At - sections[i].At;
            var mean = Math.Abs(step) > Near ? (sections[other].Simple - sections[i].Simple) / step : 0;
            sections[i] = sections[i] with { SimpleShear = mean + ((fullyLoaded[i] - fullyLoaded[other]) / 2) };
        }
    }

    /// <summary>The sections from one distance to another. A load that stands on either is outside them.</summary>
    private List<Section> Within(double from, double to) =>
        [JustPast(from), .. sections.Where(each => each.At > from + Near && each.At < to - Near), JustBefore(to)];

    private Section JustPast(double at)
    {
        var first = Math.Clamp(Array.FindLastIndex(sections, each => each.At <= at + Near), 0, sections.Length - 2);
        return sections[first].Toward(sections[first + 1], at);
    }

    private Section JustBefore(double at)
    {
        var last = Array.FindIndex(sections, each => each.At >= at - Near) is var found and >= 0 ? Math.Max(found, 1) : sections.Length - 1;
        return sections[last].Toward(sections[last - 1], at);
    }

    /// <summary>The greatest of each force at one section. <c>Rise</c> and <c>Fall</c> are the shears of either sign.</summary>
    private readonly record struct Section(double At, double Sagging, double Hogging, double Simple, double Rise, double Fall)
    {
        public double SimpleShear { get; init; }

        public Section Toward(Section other, double at)
        {
            var share = Math.Abs(other.At - At) < Near ? 0 : Math.Clamp((at - At) / (other.At - At), 0, 1);
            return new(
                at, double.Lerp(Sagging, other.Sagging, share), double.Lerp(Hogging, other.Hogging, share),
                double.Lerp(Simple, other.Simple, share), double.Lerp(Rise, other.Rise, share), double.Lerp(Fall, other.Fall, share))
            {
                SimpleShear = double.Lerp(SimpleShear, other.SimpleShear, share),
            };
        }
    }
}
