using RcCheck.Model;

namespace RcCheck.Mechanics;

/// <summary>The members of one bay. <c>Order</c> is that of the last entry to name its beams or girders.</summary>
internal sealed record BayFraming(
    Slab? Slab = null, FlatSlab? FlatSlab = null, Beam? Girders = null,
    Beam? Beams = null, Axis Along = default, int Spaces = 1, int Order = 0, bool IsOpen = false)
{
    /// <summary>The framing of each bay of a floor that is not open, in order of x and then of y.</summary>
    public static List<(PlanBox Box, BayFraming Framing)> Of(Floor floor)
    {
        var framings = new Dictionary<PlanBox, BayFraming>();
        foreach (var (index, bay) in floor.Bays.Index())
        {
            foreach (var box in bay.Boxes())
            {
                framings[box] = (framings.GetValueOrDefault(box) ?? new()).OverriddenBy(bay, index);
            }
        }

        var built = framings.Where(bay => !bay.Value.IsOpen).OrderBy(bay => (bay.Key.Low.X, bay.Key.Low.Y));
        return [.. built.Select(bay => (bay.Key, bay.Value))];
    }

    /// <summary>Writes out the beams and girders of some bays. Where two name marks for one line, the pieces' ranks decide.</summary>
    public static IEnumerable<BeamPiece> BeamsOf(List<(PlanBox Box, BayFraming Framing)> bays, PointNames names)
    {
        var baysBeside = bays.SelectMany(bay => SidesOf(bay.Box, Axis.X).Concat(SidesOf(bay.Box, Axis.Y))).CountBy(side => side)
            .ToDictionary();
        foreach (var (box, framing) in bays)
        {
            foreach (var axis in Enum.GetValues<Axis>())
            {
                var isOfBeams = framing.Beams is not null && framing.Along == axis;
                foreach (var side in SidesOf(box, axis))
                {
                    // The girders of a flat slab are its marginal beams, and lie only on its free edges.
                    var girders = framing.FlatSlab is null || baysBeside[side] == 1 ? framing.Girders : null;
                    if ((isOfBeams ? framing.Beams : girders) is { } mark)
                    {
                        yield return new(mark, side, (isOfBeams ? BeamOrigin.BayBeam : BeamOrigin.BayGirder, framing.Order));
                    }
                }
            }

            foreach (var inner in framing.InnerBeams(box, names))
            {
                yield return inner;
            }
        }
    }

    private static PlanLine[] SidesOf(PlanBox box, Axis along) => along == Axis.X
        ? [new(box.Low, new(box.High.X, box.Low.Y)), new(new(box.Low.X, box.High.Y), box.High)]
        : [new(box.Low, new(box.Low.X, box.High.Y)), new(new(box.High.X, box.Low.Y), box.High)];

    private IEnumerable<BeamPiece> InnerBeams(PlanBox box, PointNames names)
    {
        var first = SidesOf(box, Along)[0];
        for (var number = 1; Beams is not null && number < Spaces; number++)
        {
            var step = PlanPoint.Along(Along.Across()) * (box.Length(Along.Across()) * number / Spaces);
            yield return new(Beams, new(first.Start + step, first.End + step), (BeamOrigin.WithinBay, Order))
            {
                Name = $"{names.NameOf(box.Low, box.High)} beam {number}",
            };
        }
    }

    /// <summary>An entry that gives a whole framing replaces this one. Any other changes only what it names.</summary>
    private BayFraming OverriddenBy(Bay bay, int order)
    {
        var slab = (Slab?)bay.Find(nameof(bay.Slab));
        var flat = (FlatSlab?)bay.Find(nameof(bay.FlatSlab));
        var girders = (Beam?)bay.Find(nameof(bay.Girders));
        var kept = flat is not null || (slab is not null && (girders is not null || FlatSlab is not null)) ? new() : this;
        var beams = bay.Beams;
        return new(
            slab ?? kept.Slab,
            beams.IsGiven ? null : flat ?? kept.FlatSlab,
            girders ?? kept.Girders,
            beams.IsGiven ? beams.Mark : kept.Beams,
            beams.Along.Or(kept.Along),
            beams.IsGiven ? (int)beams.Spaces.Raw : kept.Spaces,
            beams.IsGiven || girders is not null ? order : kept.Order,
            bay.Open.Or(IsOpen && slab is null && flat is null));
    }
}

/// <summary>A length of beam as the file places it, before anything is known of what it rests on.</summary>
/// <param name="Beam">Its mark.</param>
/// <param name="Line">Its center line.</param>
/// <param name="Rank">Where two pieces overlap, the one of higher rank is built.</param>
internal sealed record BeamPiece(Beam Beam, PlanLine Line, (BeamOrigin Origin, int Order) Rank)
{
    /// <summary>The name of its place, where that is not its two ends.</summary>
    public string? Name { get; init; }

    /// <summary>The points that the file writes it through.</summary>
    public IReadOnlyList<(string Name, PlanPoint At)> Through { get; init; } = [];

    /// <summary>The key of the floor's list that places it.</summary>
    public string Key => Rank.Origin == BeamOrigin.Written ? "beams" : "bays";

    /// <summary>The key of the list to mend where it has too few supports.</summary>
    public string KeyOfSupports => Rank.Origin == BeamOrigin.Written ? "beams" : "columns";
}

internal enum BeamOrigin
{
    WithinBay,
    BayBeam,
    BayGirder,
    Written,
}

internal static class Axes
{
    public static Axis Across(this Axis axis) => axis == Axis.X ? Axis.Y : Axis.X;
}
