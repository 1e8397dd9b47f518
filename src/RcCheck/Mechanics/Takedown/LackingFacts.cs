using RcCheck.Model;

namespace RcCheck.Mechanics;

/// <summary>
/// The facts that the analysis had to do without, as they bear on one member: the loads and sizes of its own line of spans or its own
/// plate, and of what meets them. Those of members farther off change its forces too little to leave it undecided.
/// </summary>
internal sealed class LackingFacts(IReadOnlyDictionary<Carrier, LoadSum> totals)
{
    private readonly System.Collections.Concurrent.ConcurrentDictionary<object, Quantity[]> known = new();

    public IReadOnlyList<Quantity> For(Carrier carrier) => carrier switch
    {
        FramedSpan or FlatPlate => OfFloorMember(carrier),
        FramedColumn column => [.. OfOwn(column).Concat(AtHead(column)).Concat(Beneath(column.Foot?.On)).Distinct()],
        FramedWall wall => [.. OfOwn(wall).Concat(wall.Carries.Select(each => each.Member).OfType<FramedSpan>().SelectMany(OfFloorMember))
            .Concat(PlatesOn(wall).SelectMany(OfFloorMember)).Concat(wall.Seats.SelectMany(seat => Beneath(seat.On))).Distinct()],
        _ => [],
    };

    private static IEnumerable<FlatPlate> PlatesOn(Carrier carrier) =>
        carrier.Level.Plates.Where(plate => plate.Supports.Contains(carrier));

    private static IEnumerable<Quantity> SizesOf(Carrier? carrier) => FactsRead.Unnoted<Quantity[]>(() => carrier switch
    {
        FramedSpan span => [.. span.Pieces.SelectMany(piece => new[] { piece.Beam.Width, piece.Beam.Depth })],
        FramedColumn column => [column.Member.Outline.Area, column.Level.Height, .. SizesOfOne(column.Above)],
        FramedWall wall => [wall.Thickness, wall.Level.Height],
        _ => [],
    }).Where(size => size.IsMissing);

    private static Quantity[] SizesOfOne(FramedColumn? column) => column is null ? [] : [column.Member.Outline.Area, column.Level.Height];

    private IEnumerable<Quantity> OfOwn(Carrier carrier) => (totals.GetValueOrDefault(carrier)?.Missing ?? []).Concat(SizesOf(carrier));

    private IEnumerable<Quantity> AtHead(FramedColumn column) =>
        column.Spans.Concat<Carrier>(PlatesOn(column)).SelectMany(OfFloorMember);

    private IEnumerable<Quantity> Beneath(Carrier? carrier) => carrier switch
    {
        FramedColumn column => AtHead(column),
        FramedSpan or FlatPlate => OfFloorMember(carrier),
        _ => [],
    };

    private Quantity[] OfFloorMember(Carrier carrier) => carrier is FramedSpan span
        ? known.GetOrAdd(span.Run, _ => [.. span.Run.Spans
            .SelectMany(each => OfOwn(each).Concat(SizesOf(each.AtStart?.On)).Concat(SizesOf(each.AtEnd?.On)))
            .Concat(span.Run.Spans.SelectMany(PlatesOn).Distinct().SelectMany(OfOwn)).Distinct()])
        : known.GetOrAdd(carrier, _ => [.. OfOwn(carrier).Concat(((FlatPlate)carrier).Supports.SelectMany(SizesOf)).Distinct()]);
}
