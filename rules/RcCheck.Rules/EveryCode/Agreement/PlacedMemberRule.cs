namespace RcCheck.Rules.EveryCode;

/// <summary>
/// Asks whether each fact that a placed member states of its own place is the same as on the plans, whichever way it differs.
/// <see cref="StatedFramingRule"/> asks the narrower question, whether a difference is on the unsafe side. Every code has one.
/// </summary>
internal abstract class PlacedMemberRule(string id)
    : Rule<PlacedMark>(id, "What a member states of its span, supports, flange, panel or floors agrees with the plans that place it.")
{
    protected sealed override Outcome Check(PlacedMark mark) => mark.Entry switch
    {
        Beam beam => Each(OfSpan(beam, new(mark.Spans)), OfBeam(beam, new(mark.Spans))),
        Slab slab => Each(OfSpan(slab, new(mark.Spans)), OfSlab(slab, new(mark.Spans))),
        FlatSlab slab => Each(OfPanel(slab, new(mark.Panels)), OfSizes(slab, mark.Panels), OfEdge(slab, new(mark.Panels.FindAll(HasEdge)))),
        UprightMember column => OfColumn(column, new(mark.Columns)),
        Wall wall => OfWall(wall, new(mark.Walls)),
        WallFooting footing => OfWallFooting(footing, new(mark.Walls)),
        _ => NotApplicable,
    };

    private static Outcome OfSpan(SpanningMember member, PlanMatch<PlacedSpan> plans) => Each(
        plans.Distance("span", member.Span, span => [span.Site.Span, .. OnPlans.CrossSpan(span.Site)]),

        plans.Count("spans", member.Spans, span => CountsOf(member, span)),
        plans.Word("position", member.Position, span => [span.BetweenSupports.Position, span.Position]),
        member.Support.IsStatedAs(Support.Cantilever) ? Cantilever(plans) : NotApplicable,
        SpanLengths(member.SpanLengths, plans),

        // A round column counts as the square of equal area, which is 11% narrower.
        plans.Figure("support_width", member.SupportWidth, 0.12 * member.SupportWidth, span => OnPlans.SupportWidths(span.Site)),
        plans.Word("floor_use", member.FloorUse, span => UsesOf(span.Shares)));

    /// <summary>A simply supported member may count itself as one span, wherever it stands.</summary>
    private static Quantity[] CountsOf(SpanningMember member, PlacedSpan span) => member.Support.IsStatedAs(Support.Simple)
        ? [span.BetweenSupports.Run.Count, span.Run.Count, 1]
        : [span.BetweenSupports.Run.Count, span.Run.Count];

    private static Outcome Cantilever(PlanMatch<PlacedSpan> plans) =>
        plans.Other("support", "cantilever", fits: span => span.Site.IsCantilever, onPlans: _ => "a span between two supports");

    /// <summary>The list may start from either end of the run.</summary>
    private static Outcome SpanLengths(IReadOnlyList<Quantity> stated, PlanMatch<PlacedSpan> plans)
    {
        if (stated.Count == 0)
        {
            return NotApplicable;
        }

        bool Matches(IEnumerable<SpanSite> run) => run.Zip(stated).All(pair => Abs(pair.First.Span - pair.Second).MayBeAtMost(Inches(1)));
        bool Fits(PlacedSpan span) => span.Run.Count == stated.Count && (Matches(span.Run) || Matches(span.Run.Reverse()));
        return plans.Other(
            "span_lengths",
            string.Join(", ", stated),
            fits: span => Fits(span) || Fits(span.BetweenSupports),
            onPlans: span => $"({string.Join(", ", span.Run.Select(site => site.Span))})");
    }

    private static Outcome OfBeam(Beam beam, PlanMatch<PlacedSpan> plans)
    {
        var flange = beam.Flange;
        var statesSides = flange.Has(nameof(flange.Sides));
        return Each(
            plans.Figure("flange.thickness", flange.Thickness, Inches(0.125), span => OnPlans.FlangeThicknesses(span.Site)),
            plans.Distance("flange.spacing", flange.Spacing, span => OnPlans.BeamSpacings(beam, span.Site)),
            statesSides ? plans.Count("flange.sides", flange.Sides, span => [OnPlans.SidesWithSlab(span.Site)]) : NotApplicable,
            flange.Width.IsGiven ? IsolatedFlange(flange.Width) : NotApplicable,
            plans.FloorArea(beam.FloorArea, TributaryArea));
    }

    private static Outcome IsolatedFlange(Quantity width) => Broken(
        $"Its flange.width of {width} is that of an isolated T-beam, but the plans put a slab next to it.",
        "Leave it out, or give the width that the design counted on as flange.design_width.").At("flange.width");

    /// <summary>From the floor whose load reaches the beam, up to all the floor halfway to the next beams.</summary>
    private static (Quantity Minimum, Quantity Maximum) TributaryArea(PlacedSpan span)
    {
        var carried = PlacedMark.AreaOf(span.Shares);
        return (carried, Max(carried, span.AreaBeside));
    }

    private static Outcome OfSlab(Slab slab, PlanMatch<PlacedSpan> plans) =>
        plans.Distance("cross_span", slab.CrossSpan, span => SidesOf(span.Site));

    /// <summary>Either side of a slab on four sides, or the width of a one-way slab.</summary>
    private static Quantity[] SidesOf(SpanSite slab)
    {
        if (slab.CrossSpan is { } cross)
        {
            return [cross, slab.Span];
        }

        return slab.Breadth is { } width ? [width] : [];
    }

    private static Outcome OfPanel(FlatSlab slab, PlanMatch<PanelSite> plans) => Each(
        plans.Distance("panel.x", slab.Panel.X, panel => [panel.X.Length]),
        plans.Distance("panel.y", slab.Panel.Y, panel => [panel.Y.Length]),
        plans.Word("position", slab.Position, PositionsOf),
        plans.Count("rows", slab.Rows, panel => [Math.Min(panel.X.Row?.Count ?? 1, panel.Y.Row?.Count ?? 1)]),
        plans.Word("roof", slab.Roof, panel => UsesOf(panel.Load.Shares).Select(use => use == Use.Roof)),
        plans.Word("floor_use", slab.FloorUse, panel => UsesOf(panel.Load.Shares)));

    private static PanelPosition[] PositionsOf(PanelSite panel) => (EdgeX: panel.X.FreeEnds > 0, EdgeY: panel.Y.FreeEnds > 0) switch
    {
        (EdgeX: false, EdgeY: false) => [PanelPosition.Interior],
        (EdgeX: true, EdgeY: true) => [PanelPosition.Corner, PanelPosition.Wall],
        _ => [PanelPosition.Wall],
    };

    /// <summary>The capital and the drop fit within every panel, and the capital is no smaller than the smallest column.</summary>
    private static Outcome OfSizes(FlatSlab slab, List<PanelSite> panels)
    {
        var shortSide = panels.Select(panel => Min(panel.X.Length, panel.Y.Length)).Least();
        var longSide = panels.Select(panel => Max(panel.X.Length, panel.Y.Length)).Least();
        var columns = panels.SelectMany(panel => panel.Columns).Select(column => column.Outline.Least).Known().ToList();
        return Each(
            WithinPanel("capital", slab.Capital, shortSide),
            WithinPanel("drop.width", slab.Drop.Width, longSide),
            columns.Count > 0 ? CoversColumn(slab.Capital, columns.Least()) : NotApplicable);
    }

    private static Outcome WithinPanel(string key, Quantity width, Quantity panel)
    {
        if (width.MayBeAtMost(panel))
        {
            return NotApplicable;
        }

        return Broken($"Its {key} is {width}, but the plans have a panel of {panel}.", "Check both figures and their units.")
            .At($"{key} within the panel");
    }

    private static Outcome CoversColumn(Quantity capital, Quantity column)
    {
        if (capital.MayBeAtLeast(column))
        {
            return NotApplicable;
        }

        return Broken(
            $"Its capital is {capital}, but the smallest column under it is {column}.",
            "Give the size of the capital, or that of the column where there is none.").At("capital");
    }

    private static Outcome OfEdge(FlatSlab slab, PlanMatch<PanelSite> plans)
    {
        var beam = slab.Edge.Beam;
        var stiffness = slab.EdgeStiffnessRatio;
        var ofStiffness = stiffness.IsPositive
            ? plans.Other("edge_stiffness_ratio", $"{stiffness}", fits: panel => EdgeBeams(panel).Any(), onPlans: _ => "no edge beam")
            : NotApplicable;
        var ofBeam = beam.IsGiven
            ? plans.Other("edge.beam", beam.Name, fits: panel => EdgeBeams(panel).Contains(beam), onPlans: NameOfEdgeBeam)
            : NotApplicable;
        return Each(ofStiffness, plans.Word("edge.along", slab.Edge.Along, EdgeDirections), ofBeam);
    }

    private static bool HasEdge(PanelSite panel) => panel.X.FreeEnds > 0 || panel.Y.FreeEnds > 0;

    private static IEnumerable<Beam> EdgeBeams(PanelSite panel) => [.. panel.X.Beams ?? [], .. panel.Y.Beams ?? []];

    private static string NameOfEdgeBeam(PanelSite panel) => EdgeBeams(panel).FirstOrDefault()?.Name ?? "none";

    /// <summary>An edge runs along one axis where the strips along the other one end.</summary>
    private static IEnumerable<Axis> EdgeDirections(PanelSite panel)
    {
        if (panel.Y.FreeEnds > 0)
        {
            yield return Axis.X;
        }

        if (panel.X.FreeEnds > 0)
        {
            yield return Axis.Y;
        }
    }

    private static Outcome OfColumn(UprightMember column, PlanMatch<ColumnSite> plans)
    {
        static bool IsFloor(LiveShare share) => share.Occupancy is { IsRoof: false };
        static IEnumerable<LiveShare> Shares(ColumnSite site) => PlacedMark.StoriesOn(site).SelectMany(story => story);
        return Each(
            plans.Count("floors_carried", column.FloorsCarried, site => [PlacedMark.StoriesOn(site).Count(story => story.Any(IsFloor))]),

            // The area may be stated with or without the roof.
            plans.FloorArea(column.FloorArea, site => (PlacedMark.AreaOf(Shares(site).Where(IsFloor)), PlacedMark.AreaOf(Shares(site)))),
            plans.Word("floor_use", column.FloorUse, site => UsesOf(Shares(site))));
    }

    private static Outcome OfWall(Wall wall, PlanMatch<WallSite> plans) => wall.Role.IsStatedAs(WallRole.NonBearing)
        ? plans.Other("role", $"{wall.Role}", fits: site => !site.CarriesFloor(), onPlans: _ => "it a floor to carry")
        : NotApplicable;

    private static Outcome OfWallFooting(WallFooting footing, PlanMatch<WallSite> plans)
    {
        static WallMaterial[] MaterialOf(WallSite site) => [site.Wall.IsMasonry ? WallMaterial.Masonry : WallMaterial.Concrete];
        return Each(
            plans.Figure("wall", footing.Wall, Inches(0.5), site => [site.Wall.Thickness]),
            footing.Has(nameof(footing.WallMaterial)) ? plans.Word("wall_material", footing.WallMaterial, MaterialOf) : NotApplicable);
    }

    private static IEnumerable<Use> UsesOf(IEnumerable<LiveShare> shares)
    {
        var floors = shares.Select(share => share.Occupancy).OfType<Occupancy>();
        return floors.Where(floor => floor.Use.IsGiven).Select(floor => floor.Use.Value).Distinct();
    }
}
