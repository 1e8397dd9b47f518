using RcCheck.Mechanics;
using RcCheck.Model;

namespace RcCheck.Review;

/// <summary>Reads the rows of a load summary from the layout and the analysis, a floor at a time.</summary>
internal sealed class SummaryForces(Frame frame, StructuralAnalysis analysis, IReadOnlyList<SummaryCase> cases)
{
    private readonly HashSet<Quantity> lacking = [];

    public IReadOnlyList<SummaryCase> Cases => cases;

    public List<FloorLoad> Floors { get; } = [];

    public List<BaseReaction> Reactions { get; } = [];

    public List<MemberForces> Members { get; } = [];

    public IReadOnlyList<string> Needs => Working.Needs([.. lacking]);

    public void Add(Level level, CancellationToken cancellation)
    {
        AddFloor(level);
        foreach (var span in level.Spans.Where(span => span.LiesOn is null))
        {
            cancellation.ThrowIfCancellationRequested();
            AddSpan(span);
        }

        foreach (var column in level.Columns)
        {
            var forces = column.IsUnsupported ? null : analysis.Of(column);
            AddUpright(column, column.IsOnGround && !column.IsUnsupported, forces?.Axial, forces?.AlongX, forces?.AlongY);
        }

        foreach (var wall in level.Walls)
        {
            var forces = wall.IsUnsupported ? null : analysis.Of(wall);
            AddUpright(wall, wall.IsOnGround && !wall.IsUnsupported, forces?.Axial, forces?.InPlane);
        }
    }

    /// <summary>All that is put on a floor and on the story beneath it.</summary>
    private static LoadSum LoadOn(Level level)
    {
        var sum = new LoadSum();
        var carriers = level.Spans.Concat<Carrier>(level.Columns).Concat(level.Walls);
        foreach (var load in carriers.SelectMany(carrier => carrier.Loads).Where(load => load.IsInAnalysis))
        {
            sum.Add(load.Unit, load.Total);
        }

        foreach (var area in level.Plates.SelectMany(plate => plate.Areas))
        {
            sum.Add(area.Fill.Carried, area.Shape.Area);
        }

        foreach (var (line, load) in level.Plates.SelectMany(plate => plate.DirectLoads))
        {
            sum.Add(load, line.Length > 0 ? line.Length : 1);
        }

        return sum;
    }

    private static double? Figure(SummaryCase loadCase, LoadSum sum) =>
        sum.Missing.Count == 0 && loadCase.InTakedown(sum) is var load && double.IsFinite(load) ? load : null;

    private void AddFloor(Level level)
    {
        var sum = LoadOn(level);
        var area = level.Slabs.Sum(slab => slab.Shape.Area);

        // A load that has no way down is on no member, so the sum would be short. A gap beneath a member loses none of it.
        var hasGap = frame.Gaps.Any(gap => gap.Entry == level.Floor);
        lacking.UnionWith(sum.Missing.Concat(cases.SelectMany(each => each.Unstated(level.Floor))));
        Floors.AddRange(cases.Select(each => new FloorLoad(level.Floor.Name, each.Name, area, hasGap ? null : Figure(each, sum))));
    }

    private void AddSpan(FramedSpan span)
    {
        var forces = analysis.Of(span);
        foreach (var pieces in span.Pieces.GroupBy(piece => piece.Beam))
        {
            var stations = forces?.Stations
                .Where(station => pieces.Any(piece => station.At > piece.From - 1e-6 && station.At < piece.To + 1e-6)).ToList();
            foreach (var each in cases)
            {
                if (!IsKnown(span, each) || stations is null or [])
                {
                    Members.Add(new(pieces.Key, span.Place, each.Name));
                    continue;
                }

                var moments = stations.ConvertAll(station => each.InAnalysis(station.Moment));
                Members.Add(new(pieces.Key, span.Place, each.Name)
                {
                    Axial = 0,
                    Moment = Math.Max(moments.Max(), 0),
                    NegativeMoment = Math.Max(-moments.Min(), 0),
                    Shear = stations.Max(station => Math.Abs(each.InAnalysis(station.Shear))),
                });
            }
        }
    }

    private void AddUpright(Carrier upright, bool isFounded, Effect? axial, params AnalyzedBending?[] planes)
    {
        foreach (var each in cases)
        {
            double Resultant(Func<AnalyzedBending, Effect> force) =>
                Math.Sqrt(planes.OfType<AnalyzedBending>().Sum(plane => Math.Pow(each.InAnalysis(force(plane)), 2)));
            var row = new MemberForces(upright.Member, upright.Place, each.Name);
            if (IsKnown(upright, each) && axial is not null)
            {
                row = new(upright.Member, upright.Place, each.Name)
                {
                    Axial = each.InAnalysis(axial),
                    Moment = Math.Max(Resultant(plane => plane.Head), Resultant(plane => plane.Foot)),
                    NegativeMoment = 0,
                    Shear = Resultant(plane => plane.Shear),
                };
            }

            Members.Add(row);
            if (isFounded)
            {
                Reactions.Add(new(row)
                {
                    Moment = row.Moment is null ? null : Resultant(plane => plane.Foot),
                    Tributary = Figure(each, TakenDownTo(upright)),
                });
            }
        }
    }

    /// <summary>The takedown's load at the foot, with what the member's own <c>loads</c> add, as in the analysis.</summary>
    private LoadSum TakenDownTo(Carrier upright) => upright.Loads.Where(load => load.Kind == LoadKind.Excess)
        .Aggregate(new LoadSum().Add(frame.TotalOn(upright)), (sum, load) => sum.Add(load.Unit, load.Total));

    private bool IsKnown(Carrier carrier, SummaryCase loadCase)
    {
        List<Quantity> absent = [.. frame.LackingFor(carrier), .. FloorsLoading(carrier).SelectMany(loadCase.Unstated)];
        lacking.UnionWith(absent);
        return absent.Count == 0;
    }

    /// <summary>The floors that a member is part of, stands on or carries. Those farther off change its forces very little.</summary>
    private IEnumerable<Floor> FloorsLoading(Carrier carrier) => carrier is FramedSpan span
        ? span.Run.Spans.SelectMany(each => frame.TotalOn(each).Floors).Append(span.Level.Floor)
        : frame.TotalOn(carrier).Floors.Append(carrier.Level.Floor).Append((carrier.Level.Below ?? carrier.Level).Floor);
}
