using RcCheck.Model;

namespace RcCheck.Mechanics;

/// <summary>Walls and their footings are checked on a length of one foot.</summary>
internal static class FootOfWall
{
    /// <summary>The area of these bars in all the wall's curtains.</summary>
    public static Quantity SteelInAFoot(this Wall wall, Bars bars) => wall.Curtains * Steel(bars);

    /// <summary>The area of bars in a foot. A count says nothing of the length that they are spread over.</summary>
    public static Quantity Steel(Bars bars) =>
        bars.Sets.Count == 0 || bars.IsSpaced ? bars.AreaIn(OneFoot) : new Absent(Measure.Area, bars.Path);

    public static Quantity Perimeter(Bars bars) =>
        bars.Sets.Count == 0 || bars.IsSpaced ? bars.PerimeterIn(OneFoot) : new Absent(Measure.Length, bars.Path);
}
