namespace RcCheck.Rules.EveryCode;

/// <summary>
/// Asks whether a beam's or slab's schedule is more severe than the plans are at any of its places. If it is, the member has been
/// checked on the more favorable of two facts. <see cref="PlacedMemberRule"/> reports a difference either way. Every code has one.
/// </summary>
internal abstract class StatedFramingRule(string id)
    : Rule<PlacedSpans>(id, "The span, supports and flange that a placed member states are no worse than the plans give it somewhere.")
{
    private const string Remedy = "Make the schedule and the plans agree, or leave it to the plans. The member is checked as they show it.";

    /// <summary>How far two drawings may differ by rounding.</summary>
    private const double Rounding = 0.01;

    protected sealed override Outcome Check(PlacedSpans placed)
    {
        var member = placed.Member;
        var spans = placed.Spans;
        return Each(
            Lengths(member, spans),
            NoLess("support width", member.SupportWidth, spans.SelectMany(span => OnPlans.SupportWidths(span.Site))),
            NoLess("number of spans", member.Spans, spans.Select(span => Number(span.Run.Spans.Count(each => !each.IsCantilever)))),
            PlaceInRun(member, spans),
            member is Beam beam ? Flange(beam, spans) : NotApplicable);
    }

    private static Outcome Lengths(SpanningMember member, IReadOnlyList<LoadedSpan> spans)
    {
        var stated = member.SpanLengths.Count > 0 ? member.SpanLengths.Greatest() : member.Span;
        var onPlans = spans.Select(span => span.Span);
        if (member is not Slab slab)
        {
            return NoMore("span", stated, onPlans);
        }

        // A slab may state its two spans in either order.
        var statesBoth = stated.IsGiven && slab.CrossSpan.IsGiven;
        var shorter = statesBoth ? Min(stated, slab.CrossSpan) : stated;
        var longer = statesBoth ? Max(stated, slab.CrossSpan) : slab.CrossSpan;
        return Each(NoMore("span", shorter, onPlans), NoMore("cross span", longer, spans.SelectMany(span => OnPlans.CrossSpan(span.Site))));
    }

    private static Outcome PlaceInRun(SpanningMember member, IReadOnlyList<LoadedSpan> spans)
    {
        static bool IsInterior(LoadedSpan span) => span.Next(-1) is { IsCantilever: false } && span.Next(1) is { IsCantilever: false };
        if (member.Position.IsStatedAs(SpanPosition.End) && spans.All(IsInterior))
        {
            return Broken("The schedule makes it an end span, and the plans give it only interior ones.", Remedy).At("position");
        }

        return NotApplicable;
    }

    private static Outcome Flange(Beam beam, IReadOnlyList<LoadedSpan> spans)
    {
        var flange = beam.Flange;
        var thicknesses = spans.SelectMany(span => OnPlans.FlangeThicknesses(span.Site));
        var spacings = spans.SelectMany(span => OnPlans.BeamSpacings(beam, span.Site));
        var sides = spans.Select(span => OnPlans.SidesWithSlab(span.Site));
        return Each(
            beam.Section.IsGiven ? SetAside(flange.Thickness) : NoLess("flange thickness", flange.Thickness, thicknesses),
            NoLess("beam spacing", flange.Spacing, spacings),
            flange.Has(nameof(flange.Sides)) ? NoLess("number of sides with a slab", flange.Sides, sides) : NotApplicable);
    }

    private static Outcome NoMore(string what, Quantity stated, IEnumerable<Quantity> onPlans)
    {
        if (stated.IsMissing || !onPlans.Known().Any())
        {
            return NotApplicable;
        }

        var maximum = onPlans.Known().Greatest();
        return Require($"stated {what}", stated).AtMost((1 + Rounding) * maximum).At(what).Remedy(Remedy);
    }

    // These matter less than the span does, and a schedule may give them loosely, so a shortfall is left undecided.
    private static Outcome NoLess(string what, Quantity stated, IEnumerable<Quantity> onPlans)
    {
        if (stated.IsMissing || !onPlans.Known().Any())
        {
            return NotApplicable;
        }

        var minimum = onPlans.Known().Least();
        if (stated >= (1 - Rounding) * minimum)
        {
            return NotApplicable;
        }

        return Undecided($"The {what} is stated as {stated}, and the plans give at least {minimum}. {Remedy}", "floors").At(what);
    }
}
