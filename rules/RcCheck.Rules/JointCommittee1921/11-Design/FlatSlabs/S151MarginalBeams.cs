namespace RcCheck.Rules.JointCommittee1921;

internal sealed class LoadOnMarginalBeam() : Rule<PanelAnalysis>(
    "jc-1921/151/marginal-beam",
    "A marginal beam is designed for the load directly on it and, if it is deeper than the drop, for a quarter of the panel too.")
{
    public static bool IsDeep(Beam beam, PanelAnalysis panel) => beam.Depth > panel.ThicknessAtColumn;

    // Beside an irregular panel, the analysis gives the beam its load.
    protected override bool AppliesTo(PanelAnalysis panel) => !panel.Source.Site.IsIrregular;

    protected override Outcome Check(PanelAnalysis panel) => Each(panel.Ways.Select(way => Check(panel, way).At(way.Name)));

    private static Outcome Check(PanelAnalysis panel, PanelWay way)
    {
        var beams = way.MarginalBeams;
        if (beams.Count == 0)
        {
            return NotApplicable;
        }

        if (beams.Count > 1)
        {
            return Undecided(
                "Beams on two opposite edges take the whole load of the panel. Enter the bay as a slab that spans between beams.", "bays");
        }

        if (!panel.Source.IsFramed)
        {
            return OfLoneBeam(panel, way, beams[0]);
        }

        // The frame cannot place a load that the slab states on its edge, and the rule on edge loads says so.
        return panel.Slab.Edge.DirectLoad.IsPositive
            ? NotApplicable
            : Met($"{beams[0].Name} is checked under its share of the panel, in addition to its own loads.");
    }

    private static Outcome OfLoneBeam(PanelAnalysis panel, PanelWay way, Beam beam)
    {
        var direct = panel.Slab.Edge.DirectLoad;
        var fromPanel = IsDeep(beam, panel) ? (panel.TotalLoad / 4).As("quarter of the panel") : Pounds(0);
        var required = direct.IsGiven ? fromPanel + (direct * way.Length) : fromPanel;
        var stated = ((beam.Loads.Dead + beam.Loads.Live) * way.Length).As($"load stated for {beam.Name}");

        // Without the direct load, the panel's share can prove a failure but not a pass.
        var statesOnlyForces = !beam.Loads.IsGiven && beam.Forces.IsGiven;
        if (statesOnlyForces || (direct.IsMissing && stated.IsKnownAtLeast(required)))
        {
            return Inspect($"Is {beam.Name} designed for all load directly on it, in addition to {fromPanel} from the panel?");
        }

        return Require($"load on {beam.Name}", stated).AtLeast(required).Remedy(() =>
            $"Design {beam.Name} for {(required / way.Length).As("w", Measure.LineLoad).RoundedUp()}, in addition to its own weight.");
    }
}

internal sealed class EdgeLoad() : EdgeLoadRule("jc-1921/151/edge-load");
