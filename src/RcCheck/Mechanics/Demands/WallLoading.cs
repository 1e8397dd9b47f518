using RcCheck.Model;

namespace RcCheck.Mechanics;

/// <summary>A load per unit of a wall's length, or a moment on one foot of it, in the parts that a code factors.</summary>
/// <param name="Dead">The part from dead load.</param>
/// <param name="FloorLive">The part from the reduced live load of floors.</param>
/// <param name="RoofLive">The part from the reduced live load of roofs.</param>
internal sealed record WallLoading(Quantity Dead, Quantity FloorLive, Quantity RoofLive)
{
    public Quantity Live => RoofLive.IsZero ? FloorLive : FloorLive + RoofLive;

    public Quantity Total => RoofLive.IsZero ? Dead + FloorLive : Dead + FloorLive + RoofLive;
}
