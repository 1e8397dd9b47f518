namespace RcCheck.Input;

/// <summary>The most that an input may hold. Each is well above real use, and bounds the time and memory that a file can cost.</summary>
internal static class InputLimits
{
    public const int Megabyte = 1 << 20;
    public const int FileBytes = 64 * Megabyte;
    public const int UnpackedWorkbookBytes = 256 * Megabyte;
    public const int Nesting = 64;
    public const int ValueLength = 10_000;

    /// <summary>The values of a file, with every alias and every row of its tables written out.</summary>
    public const int Values = 5_000_000;

    public const int Tables = 200;
    public const int Rows = 500_000;
    public const int Columns = 1_000;
    public const int Cells = 10_000_000;

    /// <summary>The cells that the reading of workbooks steps over, filled or not. An empty row costs as much as 40.</summary>
    public const int SpannedCells = 120_000_000;

    public const int PlacedMembers = 1_000_000;

    /// <summary>The points that all the slabs, openings, beams and walls of a building list.</summary>
    public const int ListedPoints = 200_000;

    /// <summary>How far a named point, or a point of a slab, beam or wall, may lie from the origin along either axis.</summary>
    public const int FeetFromOrigin = 100_000;

    /// <summary>The extent of one slab, beam or wall along either axis.</summary>
    public const int FeetAcross = 2_000;

    public const int Bars = 2_000;
    public const int Errors = 500;
    public const int Warnings = 200;

    /// <summary>The most items in the list of this key, or the greatest count that it may give.</summary>
    public static int Of(string key) => key switch
    {
        "span_lengths" or "spans" => 100,
        "floors" => 300,
        "x" or "y" => 200,
        "points" => 20_000,
        "slabs" or "walls" => 2_000,
        "beams" => 5_000,
        "outline" or "through" => 500,
        "openings" => 200,
        "point_loads" or "line_loads" => 1_000,
        _ => 500_000,
    };
}
