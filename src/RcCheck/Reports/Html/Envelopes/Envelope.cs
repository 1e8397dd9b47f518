using RcCheck.Mechanics;

namespace RcCheck.Reports;

/// <summary>The force of one sign along a span, as a size, and the strengths that it is held to.</summary>
internal sealed record Envelope(Curve Curve, IReadOnlyList<Limit> Limits)
{
    /// <summary>The lengths in which the force exceeds a strength whose check fails.</summary>
    public IEnumerable<Limit> Failing => Limits.Where(limit => limit.Check.Fails).SelectMany(limit =>
        Curve.Above(limit.Check.Strength, limit.From, limit.To).Select(part => limit with { From = part.From, To = part.To }));
}

/// <summary>A length of a span that has one strength.</summary>
/// <param name="From">Where it starts, in inches.</param>
/// <param name="To">Where it ends.</param>
/// <param name="Check">The force that the rule took, and the strength.</param>
/// <param name="CheckedAt">Where that force acts; null where it acts in the like length at the other end.</param>
internal sealed record Limit(double From, double To, CheckedForce Check, double? CheckedAt);

/// <summary>A force that varies in straight lines between sections, which are in order along the span.</summary>
internal sealed class Curve(List<(double At, double Size)> sections)
{
    public IReadOnlyList<(double At, double Size)> Sections => sections;

    public bool IsFinite => sections.TrueForAll(section => double.IsFinite(section.At + section.Size));

    public double At(double distance)
    {
        var next = sections.FindIndex(section => section.At >= distance);
        if (next <= 0)
        {
            return sections[next == 0 ? 0 : ^1].Size;
        }

        var (before, after) = (sections[next - 1], sections[next]);
        return double.Lerp(before.Size, after.Size, (distance - before.At) / (after.At - before.At));
    }

    public List<(double At, double Size)> Between(double from, double to) =>
        [(from, At(from)), .. sections.Where(section => section.At > from && section.At < to), (to, At(to))];

    public double Peak(double from, double to) => Between(from, to).MaxBy(section => section.Size).At;

    /// <summary>The lengths, between two distances, in which it is above a size.</summary>
    public List<(double From, double To)> Above(double size, double from, double to)
    {
        var (points, lengths) = (Between(from, to), new List<(double From, double To)>());
        foreach (var (one, next) in points.Zip(points.Skip(1)).Where(pair => pair.First.Size > size || pair.Second.Size > size))
        {
            var crossing = double.Lerp(one.At, next.At, (size - one.Size) / (next.Size - one.Size));
            var (start, end) = (one.Size > size ? one.At : crossing, next.Size > size ? next.At : crossing);
            if (lengths is [.., var last] && last.To == start)
            {
                lengths[^1] = (last.From, end);
            }
            else
            {
                lengths.Add((start, end));
            }
        }

        return lengths;
    }

    /// <summary>The first place, going from one distance toward another, at which it is no more than a size.</summary>
    public double FallsTo(double size, double start, double end) => Above(size, Math.Min(start, end), Math.Max(start, end)) switch
    {
        [var first, ..] when first.From == start => first.To,
        [.., var last] when last.To == start => last.From,
        _ => start,
    };
}
