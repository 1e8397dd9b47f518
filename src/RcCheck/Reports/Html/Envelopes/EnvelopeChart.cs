using RcCheck.Model;

namespace RcCheck.Reports;

/// <summary>A span along the foot of a chart, in inches from the center of its first support.</summary>
/// <param name="Length">Its length between centers, or to the tip of a cantilever.</param>
/// <param name="FirstFace">The face of its first support.</param>
/// <param name="SecondFace">The face of its second; null for a cantilever.</param>
/// <param name="Ends">The names of its ends, where it has a place on the plans.</param>
internal sealed record SpanAxis(double Length, double FirstFace, double? SecondFace, (string Start, string End)? Ends);

/// <summary>One force along a span, of both signs, against its strengths.</summary>
internal sealed class EnvelopeChart
{
    private const double Width = 490;
    private const double Height = 232;
    private const double Left = 62;
    private const double Right = Width - 14;
    private const double Top = 20;
    private const double Bottom = Height - 40;

    private readonly string name;
    private readonly Measure measure;
    private readonly SpanAxis axis;
    private readonly (Envelope Envelope, int Sign)[] sides;
    private readonly double step;
    private readonly double low;
    private readonly double high;

    public EnvelopeChart(string name, Measure measure, SpanAxis axis, Envelope positive, Envelope negative)
    {
        this.name = name;
        this.measure = measure;
        this.axis = axis;
        sides = [(positive, 1), (negative, -1)];
        var values = sides.SelectMany(side => side.Envelope.Curve.Sections.Select(section => section.Size)
            .Concat(Shown(side.Envelope).SelectMany(limit => new[] { limit.Check.Force, limit.Check.Strength }))
            .Select(size => side.Sign * size)).Append(0).ToList();
        var range = Math.Max(values.Max() - values.Min(), measure.Info().Size);
        step = Round(range / measure.Info().Size / 6) * measure.Info().Size;
        low = values.Min() - (0.16 * range);
        high = values.Max() + (0.16 * range);
    }

    public Markup Draw(string title)
    {
        var svg = Svg.Open("envelope", Width, Height, $"{name} in {title}");
        var room = new LabelRoom(Width, Bottom, letterWidth: 6.2);
        DrawAxes(svg);
        var outline = Points(sides[0].Envelope.Curve.Sections, 1).Concat(Points(sides[1].Envelope.Curve.Sections, -1).Reverse());
        svg.Add(Svg.Path("force", $"{Svg.Through(outline)}z"));
        foreach (var (envelope, sign) in sides)
        {
            var excesses = envelope.Failing.Select(part => envelope.Curve.Between(part.From, part.To)
                .Prepend((part.From, part.Check.Strength)).Append((part.To, part.Check.Strength)));
            svg.Add(Svg.Path("excess", Markup.Join(excesses.Select(corners => Markup.Of($"{Svg.Through(Points(corners, sign))}z")))));
            svg.Add(Svg.Path("failing", Markup.Join(envelope.Failing.Select(part => Markup.Of($"M{X(part.From)} {Bottom}H{X(part.To)}")))));
            svg.Add(Svg.Path("strength", Markup.Join(Shown(envelope)
                .Select(limit => Markup.Of($"M{X(limit.From)} {Y(sign * limit.Check.Strength)}H{X(limit.To)}")))));
        }

        svg.Add(Markup.Join(
            from side in sides
            from limit in side.Envelope.Limits
            where limit.CheckedAt is not null
            orderby limit.Check.Fails descending
            select Point(limit, side.Sign, room)));
        return Svg.Close(svg);
    }

    /// <summary>The least round number that is at least a figure.</summary>
    private static double Round(double rough)
    {
        var power = Math.Pow(10, Math.Floor(Math.Log10(rough)));
        return power * (rough / power) switch { <= 1 => 1, <= 2 => 2, <= 5 => 5, _ => 10 };
    }

    /// <summary>A strength is drawn where it is checked, or there is much force of its sign.</summary>
    private static IEnumerable<Limit> Shown(Envelope envelope) => envelope.Limits.Where(limit => limit.CheckedAt is not null
        || envelope.Curve.At(envelope.Curve.Peak(limit.From, limit.To)) > Math.Min(limit.Check.Force, limit.Check.Strength) / 3);

    private void DrawAxes(Markup svg)
    {
        var unit = measure.Info();
        (double Center, double Face)[] supports =
            axis.SecondFace is { } second ? [(0, axis.FirstFace), (axis.Length, second)] : [(0, axis.FirstFace)];
        var bands = supports.Select(each => Markup.Of($"M{X(each.Center)} {Top}H{X(each.Face)}V{Bottom}H{X(each.Center)}z"));
        svg.Add(Svg.Path("support", Markup.Join(bands)));
        for (var line = Math.Ceiling(low / step); line * step <= high; line++)
        {
            svg.Add(Svg.Path(line == 0 ? "axis" : "rule", $"M{Left} {Y(line * step)}H{Right}"));
            svg.Add(Svg.Text(Left - 5, Y(line * step), Figures.Number(line * step / unit.Size), "value"));
        }

        var feet = Round(axis.Length / 12 / 10);
        for (var tick = 0; tick * feet * 12 <= axis.Length * (1 + 1e-9); tick++)
        {
            var x = X(tick * feet * 12);
            svg.Add($"{Svg.Path("axis", $"M{x} {Bottom}v4")}{Svg.Text(x, Bottom + 12, Figures.Number(tick * feet))}");
        }

        svg.Add($"{Svg.Path("axis", $"M{Left} {Bottom}H{Right}")}{Svg.UprightText(7, (Top + Bottom) / 2, $"{name}, {unit.Unit}")}");
        svg.Add(Svg.Text((Left + Right) / 2, Height - 11, "Distance from the center of the support, ft"));
        if (axis.Ends is var (start, end))
        {
            svg.Add($"{Svg.Text(Left, Top - 9, start, "first")}{Svg.Text(Right, Top - 9, end, "value")}");
        }
    }

    /// <summary>The force that a rule took, with its figure and the strength beside it where there is room.</summary>
    private Markup Point(Limit limit, int sign, LabelRoom room)
    {
        var (check, at) = (limit.Check, new PlanPoint(X(limit.CheckedAt!.Value), Y(sign * limit.Check.Force)));
        var (force, strength) = Figures.Apart(check.Force, check.Strength, measure);
        var text = $"{force} {(check.Fails ? ">" : "≤")} {strength}";
        var half = room.LengthOf(text) / 2;

        // The label lies between the force and the strength where they are far enough apart, and else beyond both.
        var clearOf = check.Strength - check.Force > (high - low) / 7 ? at.Y : Y(sign * Math.Max(check.Force, check.Strength));
        double[] levels = [clearOf - (sign * 11), at.Y + (sign * 12)];
        var label = levels.Select(y => new PlanPoint(Math.Clamp(at.X, Left + half + 4, Math.Max(Right - half - 4, Left + half + 4)), y))
            .Where(center => room.TryTake(center, new(1, 0), 2 * half))
            .Select(center => Svg.Text(center.X, center.Y, text, "figure")).FirstOrDefault();
        var shape = check.Fails ? Markup.Of($"M{at.X} {at.Y}m-4-4l8 8m0-8l-8 8") : Svg.Outline(ColumnShape.Round, at.X, at.Y, 6, 6);
        return $"""<g class="check {(check.Fails ? "fail" : "pass")}"><title>{text}</title><path d="{shape}"/>{label}</g>""";
    }

    private IEnumerable<PlanPoint> Points(IEnumerable<(double At, double Size)> sections, int sign) =>
        sections.Select(section => new PlanPoint(X(section.At), Y(sign * section.Size)));

    private double X(double inches) => double.Lerp(Left, Right, inches / axis.Length);

    private double Y(double force) => double.Lerp(Bottom, Top, (force - low) / (high - low));
}
