using RcCheck.Model;

namespace RcCheck.Mechanics;

/// <summary>
/// A straight cut through a flat plate. Each element that it crosses is a free body, so the moments and shears of all its lengths add
/// up to those of statics. Distances are along its line.
/// </summary>
internal sealed class PlateCut
{
    private const double Noise = 1e-3;

    private readonly AnalyzedPlate plate;
    private readonly PlanLine line;
    private readonly List<Crossed> crossed;

    /// <summary>How far the forces are taken from the corners on the left of the line. The nearer corners give the truer spread.</summary>
    private readonly double fromLeft;

    public PlateCut(AnalyzedPlate plate, PlanLine line)
    {
        this.plate = plate;
        this.line = line;
        crossed = [.. plate.Elements.Near(line.Around(2 * plate.MeshSize)).Select(Cross).OfType<Crossed>().OrderBy(each => each.From)];
        var left = crossed.Sum(each => each.Element.Corners.Max(line.Beside));
        var right = crossed.Sum(each => -each.Element.Corners.Min(line.Beside));
        fromLeft = right / (left + right);
        foreach (var each in crossed)
        {
            if (Chords.Count > 0 && each.From < Chords[^1].To + Noise)
            {
                Chords[^1] = (Chords[^1].From, Math.Max(each.To, Chords[^1].To));
            }
            else
            {
                Chords.Add((each.From, each.To));
            }
        }
    }

    /// <summary>The lengths of it that lie on the plate, between edges and openings.</summary>
    public List<(double From, double To)> Chords { get; } = [];

    /// <summary>Where it passes from one mark of slab to another.</summary>
    public IEnumerable<double> ChangesOfMark => crossed.Zip(crossed.Skip(1))
        .Where(pair => pair.First.Element.SlabArea.Fill.Slab != pair.Second.Element.SlabArea.Fill.Slab).Select(pair => pair.Second.From);

    public double WidthBetween(double from, double to) =>
        Chords.Sum(chord => Math.Max(Math.Min(chord.To, to) - Math.Max(chord.From, from), 0));

    /// <summary>The thinnest slab on a length that has some.</summary>
    public SlabArea AreaBetween(double from, double to) => crossed.Where(each => each.To > from + Noise && each.From < to - Noise)
        .Select(each => each.Element.SlabArea).MinBy(area => area.Fill.Thickness.Raw)!;

    /// <summary>The moment on a length, in each load case. It is positive with tension in the bottom.</summary>
    public double[] Moment(double from, double to) => Total(from, to, line.Beside, line.Direction.Left);

    public double[] Shear(double from, double to) => Total(from, to, _ => 1, default);

    /// <summary>The twisting moment on a length, in each load case.</summary>
    public double[] Twisting(double from, double to)
    {
        var byCase = new double[plate.Displacements.Cases];
        foreach (var each in crossed.Where(each => each.To > from && each.From < to))
        {
            var length = Math.Min(each.To, to) - Math.Max(each.From, from);
            foreach (var (freedom, moment) in each.Element.Freedoms.Zip(each.Element.Twisting(line.Direction)))
            {
                plate.Displacements.AddTo(byCase, freedom, moment * length);
            }
        }

        return byCase;
    }

    private Crossed? Cross(PlateElement element)
    {
        var ends = element.Corners.Select((corner, i) => (Start: corner, End: element.Corners[(i + 1) % element.Corners.Length]))
            .Where(side => line.Beside(side.Start) > 0 != line.Beside(side.End) > 0)
            .Select(side => line.Along(ConvexPart.Crossing(side.Start, side.End, line))).ToList();
        return ends.Count == 0 ? null : new(element, ends.Min(), ends.Max());
    }

    /// <summary>The work of the forces on the crossed elements, when the plate on one side of the cut moves as one body.</summary>
    private double[] Total(double from, double to, Func<PlanPoint, double> rise, PlanPoint slope)
    {
        var byCase = new double[plate.Displacements.Cases];
        foreach (var chord in Chords.Where(chord => chord.To > from + Noise && chord.From < to - Noise))
        {
            var (pastStart, pastEnd) = (Past(from, chord), Past(to, chord));
            double Share(PlanPoint point) => pastStart(line.Along(point)) - pastEnd(line.Along(point));
            double Side(PlanPoint point) => line.Beside(point) > 0 ? fromLeft : fromLeft - 1;
            var reach = (From: Math.Max(chord.From, from - (4 * plate.MeshSize)), To: Math.Min(chord.To, to + (4 * plate.MeshSize)));
            foreach (var (element, _, _) in crossed.Where(each => each.To > reach.From + Noise && each.From < reach.To - Noise))
            {
                foreach (var (corner, at) in element.Corners.Index().Where(corner => Share(corner.Item) != 0))
                {
                    plate.AddWork(byCase, element, corner, Share(at) * Side(at) * rise(at), slope * (Share(at) * Side(at)));
                }

                foreach (var (loadCase, force, at) in LoadsOn(element))
                {
                    byCase[loadCase] -= Share(at) * Side(at) * rise(at) * force;
                }
            }
        }

        return byCase;
    }

    /// <summary>The share of a corner's force that lies past a border, if it is spread over the width of one element.</summary>
    private Func<double, double> Past(double border, (double From, double To) chord)
    {
        if (border < chord.From + Noise || border > chord.To - Noise)
        {
            return _ => border < chord.From + Noise ? 1 : 0;
        }

        var width = crossed.Where(each => each.From < border + Noise && each.To > border - Noise)
            .Average(each => each.Element.Corners.Max(line.Along) - each.Element.Corners.Min(line.Along));
        return along => Math.Clamp(0.5 + ((along - border) / width), 0, 1);
    }

    private IEnumerable<(int Case, double Force, PlanPoint At)> LoadsOn(PlateElement element) =>
    [
        .. from side in new[] { line, new(line.End, line.Start) }
           let part = ConvexPart.Of(element.Corners, side)
           from pressure in element.Pressures
           select (pressure.Case, pressure.Size * part.Area, part.Center),
        .. element.Loads.Select(load => (load.Case, load.Force, load.At)),
    ];

    private sealed record Crossed(PlateElement Element, double From, double To);
}
