using RcCheck.Model;

namespace RcCheck.Mechanics;

/// <summary>What the frame analysis puts on one foot of a wall, with the reduction of live load that the takedown gives the wall.</summary>
internal sealed class WallUnderAnalysis
{
    /// <summary>A load that is within this share of the takedown's is the same load.</summary>
    private const double Alike = 0.005;

    /// <summary>A moment that moves the load by less than this share of the thickness is none.</summary>
    private const double SlightEccentricity = 0.001;

    private static readonly int[] BothSenses = [1, -1];

    private readonly WallTakedown takedown;
    private readonly AnalyzedWall forces;
    private readonly LoadWeights ofFloors;
    private readonly LoadWeights ofRoofs;
    private readonly IReadOnlyList<Quantity> lacking;

    private WallUnderAnalysis(AnalyzedFrame frame, WallTakedown takedown, AnalyzedWall forces)
    {
        this.takedown = takedown;
        this.forces = forces;
        var sources = frame.Analysis.Sources;
        LoadWeights Weights(bool isRoof) =>
            takedown.LiveLoads.Weights(sources, 0, source => (source.Occupancy?.IsRoof ?? false) == isRoof ? 1 : 0, takedown.ShareLeftOut);
        ofFloors = Weights(isRoof: false);
        ofRoofs = Weights(isRoof: true);
        lacking = [.. frame.Frame.LackingFor(takedown.Site.Wall), .. takedown.LiveLoads.Lacking(sources, [forces.Axial])];
    }

    /// <summary>Null where the analysis leaves the wall out.</summary>
    public static WallUnderAnalysis? Of(AnalyzedFrame frame, WallTakedown takedown) =>
        frame.Analysis.Of(takedown.Site.Wall) is { } forces ? new(frame, takedown, forces) : null;

    /// <summary>P/l + 6M/l² at the more heavily loaded end of its foot, where that may be more than the takedown's load.</summary>
    public WallLoading? PeakBeyondTakedown()
    {
        var length = new Constant(takedown.Site.Wall.Line.Length, Measure.Distance, "length of wall");
        var axial = Parts(forces.Axial, 1, Measure.Force, "load on the wall");
        Quantity AtEnd(Quantity load, Quantity moment, string symbol) =>
            ((load / length) + (6 * moment / Square(length))).As(symbol, Measure.LineLoad, note: "by the analysis, at the end of the wall");
        var peak = BothSenses.Select(sense => Parts(forces.InPlane.Foot, sense, Measure.Moment, "moment in its plane"))
            .Select(moment => new WallLoading(
                AtEnd(axial.Dead, moment.Dead, "D"), AtEnd(axial.FloorLive, moment.FloorLive, "L"),
                AtEnd(axial.RoofLive, moment.RoofLive, "Lr")))
            .WorstBy(end => end.Total);
        return peak.Total.MayBeAbove((1 + Alike) * takedown.Peak.Total) ? peak : null;
    }

    /// <summary>The moments that beams and flat plates put into a foot of its top, toward either face.</summary>
    public IReadOnlyList<WallLoading> MomentsAcross()
    {
        var slight = SlightEccentricity * takedown.Peak.Total * OneFoot * takedown.Site.Wall.Thickness;
        return
        [
            .. from perInch in forces.AcrossPerInch
               from sense in BothSenses
               let moment = Parts(perInch, sense * OneFoot.Raw, Measure.Moment, "moment across a foot, by the analysis")
               where moment.Total.MayBeAbove(slight)
               select moment,
        ];
    }

    /// <summary>A force times a factor, under dead load and under the patterns of live load that then raise it.</summary>
    private WallLoading Parts(Effect force, double factor, Measure measure, string name)
    {
        double Live(LoadWeights weights) => factor * (factor > 0 ? force.Greatest(weights) : force.Least(weights));
        Quantity Figure(double value, string part) => Solve("frame analysis", measure, () => value, [.. lacking]).As($"{part} {name}");
        return new(Figure(factor * force.Dead, "dead"), Figure(Live(ofFloors), "floors' live"), Figure(Live(ofRoofs), "roofs' live"));
    }
}
