namespace RcCheck.Model;

/// <summary>A point on the plan, or a step from one point to another, in inches along the grid's axes.</summary>
internal readonly record struct PlanPoint(double X, double Y)
{
    /// <summary>Points that are no farther apart than this many inches are the same point of the structure.</summary>
    public const double Tolerance = 1;

    public double Length => Math.Sqrt((X * X) + (Y * Y));

    /// <summary>A step of one inch the same way.</summary>
    public PlanPoint Unit => this * (1 / Length);

    /// <summary>The same step, turned a right angle counterclockwise.</summary>
    public PlanPoint Left => new(-Y, X);

    /// <summary>The point to a thousandth of an inch, for finding it again in spite of rounding.</summary>
    public (long X, long Y) Key => ((long)Math.Round(X * 1000), (long)Math.Round(Y * 1000));

    public static PlanPoint operator +(PlanPoint a, PlanPoint b) => new(a.X + b.X, a.Y + b.Y);

    public static PlanPoint operator -(PlanPoint a, PlanPoint b) => new(a.X - b.X, a.Y - b.Y);

    public static PlanPoint operator *(PlanPoint a, double factor) => new(a.X * factor, a.Y * factor);

    public static PlanPoint Along(Axis axis) => axis == Axis.X ? new(1, 0) : new(0, 1);

    public double Dot(PlanPoint other) => (X * other.X) + (Y * other.Y);

    /// <summary>Positive where the other step turns to the left of this one.</summary>
    public double Cross(PlanPoint other) => (X * other.Y) - (Y * other.X);

    public double DistanceTo(PlanPoint other) => (other - this).Length;

    public bool IsAt(PlanPoint other) => DistanceTo(other) <= Tolerance;

    // A record's own text would print Unit and Left, and theirs, without end.
    public override string ToString() => FormattableString.Invariant($"({X}, {Y})");
}

/// <summary>A straight line on the plan. Distances along it are in inches from its start.</summary>
internal readonly record struct PlanLine(PlanPoint Start, PlanPoint End)
{
    public double Length => Start.DistanceTo(End);

    public PlanPoint Direction => (End - Start).Unit;

    public PlanPoint Middle => (Start + End) * 0.5;

    public PlanPoint At(double distance) => Start + (Direction * distance);

    /// <summary>How far along the line a point lies. It may be before the start or past the end.</summary>
    public double Along(PlanPoint point) => (point - Start).Dot(Direction);

    /// <summary>How far a point lies to the left of the line, produced both ways.</summary>
    public double Beside(PlanPoint point) => Direction.Cross(point - Start);

    public PlanPoint Nearest(PlanPoint point) => At(Math.Clamp(Along(point), 0, Length));

    public double DistanceTo(PlanPoint point) => Nearest(point).DistanceTo(point);

    /// <summary>Whether another line lies along this one, produced both ways.</summary>
    public bool IsInLineWith(PlanLine other, double within = PlanPoint.Tolerance) =>
        Math.Abs(Beside(other.Start)) <= within && Math.Abs(Beside(other.End)) <= within
        && Math.Abs(Direction.Cross(other.Direction)) < 0.1;

    public bool Contains(PlanLine other) => DistanceTo(other.Start) <= PlanPoint.Tolerance && DistanceTo(other.End) <= PlanPoint.Tolerance;

    /// <summary>Whether the two run together for some way, and do not only meet or cross.</summary>
    public bool RunsAlong(PlanLine other)
    {
        var shared = new PlanLine(Nearest(other.Start), Nearest(other.End));
        return shared.Length > PlanPoint.Tolerance && Math.Abs(Direction.Cross(other.Direction)) < 0.1 && other.Contains(shared);
    }

    /// <summary>Where the two lines cross when both are produced, or null where they are parallel.</summary>
    public PlanPoint? Crossing(PlanLine other)
    {
        var turn = Direction.Cross(other.Direction);
        return Math.Abs(turn) < 1e-6 ? null : At((other.Start - Start).Cross(other.Direction) / turn);
    }
}

/// <summary>A rectangle whose sides lie along the grid's axes.</summary>
internal readonly record struct PlanBox(PlanPoint Low, PlanPoint High)
{
    /// <summary>The corners, counterclockwise from the low one.</summary>
    public PlanPoint[] Corners => [Low, new(High.X, Low.Y), High, new(Low.X, High.Y)];

    public static PlanBox Between(PlanPoint a, PlanPoint b) =>
        new(new(Math.Min(a.X, b.X), Math.Min(a.Y, b.Y)), new(Math.Max(a.X, b.X), Math.Max(a.Y, b.Y)));

    public static PlanBox Around(IEnumerable<PlanPoint> points) => points.Select(point => new PlanBox(point, point))
        .Aggregate((a, b) => new(
            new(Math.Min(a.Low.X, b.Low.X), Math.Min(a.Low.Y, b.Low.Y)),
            new(Math.Max(a.High.X, b.High.X), Math.Max(a.High.Y, b.High.Y))));

    public double Length(Axis axis) => axis == Axis.X ? High.X - Low.X : High.Y - Low.Y;
}
