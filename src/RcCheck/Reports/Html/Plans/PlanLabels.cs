using NetTopologySuite.Algorithm;
using NetTopologySuite.Algorithm.Locate;
using RcCheck.Mechanics;
using RcCheck.Model;

namespace RcCheck.Reports;

/// <summary>Gives each piece the fullest label that there is room for. The sign of a member that does not pass is never dropped.</summary>
internal sealed class PlanLabels(LabelRoom room)
{
    private static readonly PlanPoint Level = new(1, 0);
    private static readonly PlanPoint Upright = new(0, -1);
    private static readonly double[] Stations = [0.5, 0.33, 0.67, 0.2, 0.8, 0.12, 0.88];

    /// <summary>The panels that have had their turn, which lie over those that are still to come.</summary>
    private readonly List<PlanShape> onTop = [];

    /// <summary>A point well inside an area.</summary>
    public static PlanPoint MiddleOf(PlanShape area) => InteriorPointArea.GetInteriorPoint(area.ToPolygon())?.ToPlan() ?? area.Line.Middle;

    public static bool Holds(PlanShape area, PlanPoint point) =>
        (point.X - area.Line.Start.X) * (point.X - area.Line.End.X) < 0 && (point.Y - area.Line.Start.Y) * (point.Y - area.Line.End.Y) < 0
        && SimplePointInAreaLocator.IsContained(point.ToCoordinate(), area.ToPolygon());

    /// <summary>Whether a short line lies within an area, by its middle and its ends.</summary>
    public static bool Holds(PlanShape area, PlanPoint middle, PlanPoint half) =>
        Holds(area, middle) && Holds(area, middle - half) && Holds(area, middle + half);

    /// <summary>Labels a piece whose shape is in pixels.</summary>
    public Markup For(PlanPiece piece)
    {
        var (shape, sign, use) = (piece.Shape, piece.Standing.Look.Sign, piece.Standing.Use);
        string[] captions =
            [.. new[] { $"{sign} {piece.Name} {use}", $"{sign} {use}" }.Select(text => text.Trim()).Where(text => text != "")];
        if (shape.IsPoint)
        {
            return OfSection(piece, captions);
        }

        var middle = shape.IsArea ? MiddleOf(shape) : shape.Line.Middle;
        var labels = captions.Select(text => shape.IsArea ? Within(shape, middle, text) : Along(shape, text));
        var label = labels.FirstOrDefault(each => each is not null);
        if (shape.Form == PieceForm.Slab)
        {
            onTop.Add(shape);
        }

        return label ?? (sign == "" ? new() : Svg.Text(middle.X, middle.Y, sign, "tag"));
    }

    private Markup OfSection(PlanPiece piece, string[] captions)
    {
        var (shape, at, sign) = (piece.Shape, piece.Shape.Line.Start, piece.Standing.Look.Sign);
        if (shape.Form == PieceForm.Base && InBase(shape, captions[0]) is { } inside)
        {
            return inside;
        }

        var half = new PlanPoint(shape.Width, shape.Depth) * 0.5;
        var beside = captions.Select(text => room.Near(at, half, text, "tag")).FirstOrDefault(label => label is not null);
        var hasSignInside = beside is null
            || (shape.Form == PieceForm.Column && Math.Min(shape.Width, shape.Depth) >= LabelRoom.LineHeight);
        return $"{(hasSignInside ? Svg.Text(at.X, at.Y, sign) : null)}{beside}";
    }

    /// <summary>A label on a footing, clear of the column that stands on it.</summary>
    private Markup? InBase(PlanShape shape, string text)
    {
        var at = shape.Line.Start + new PlanPoint(0, (shape.Depth / 2) - LabelRoom.LineHeight);
        var length = room.LengthOf(text);
        return length + 4 <= shape.Width && room.TryTake(at, Level, length) ? Svg.Text(at.X, at.Y, text) : null;
    }

    private Markup? Within(PlanShape area, PlanPoint middle, string text)
    {
        var (box, length) = (PlanBox.Around(area.Corners), room.LengthOf(text));
        var direction = box.Length(Axis.X) >= Math.Min(box.Length(Axis.Y), length + 20) ? Level : Upright;
        var across = direction.Left * box.Length(direction == Level ? Axis.Y : Axis.X);
        return (from center in new[] { middle, area.Line.Middle }.Distinct()
                from station in Stations
                let at = center + (across * (station - 0.5))
                let half = direction * (length / 2)
                where Holds(area, at, half) && !IsCovered(at - half) && !IsCovered(at + half) && room.TryTake(at, direction, length)
                select Svg.Text(at, direction, text, null)).FirstOrDefault();
    }

    private bool IsCovered(PlanPoint point) => onTop.Exists(panel => Holds(panel, point));

    /// <summary>A label on a beam that is wide enough, and else beside it.</summary>
    private Markup? Along(PlanShape band, string text)
    {
        var (line, length) = (band.Line, room.LengthOf(text));
        var beside = (band.Width / 2) + (LabelRoom.LineHeight / 2) + 2;
        var holdsLabel = band.Form is PieceForm.Beam or PieceForm.Detail && band.Width >= LabelRoom.LineHeight;
        double[] offsets = holdsLabel ? [0, -beside, beside] : [-beside, beside];
        var direction = line.Direction is { X: < 0 } or { X: 0, Y: > 0 } ? line.Direction * -1 : line.Direction;
        return (from offset in offsets
                from station in Stations
                where length / 2 <= Math.Min(station, 1 - station) * line.Length
                let at = line.At(station * line.Length) + (direction.Left * offset)
                where room.TryTake(at, direction, length, isOnBand: offset == 0)
                select Svg.Text(at, direction, text, offset == 0 ? null : "tag")).FirstOrDefault();
    }
}
