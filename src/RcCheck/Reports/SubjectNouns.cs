using System.Collections.Concurrent;
using RcCheck.Engine;
using RcCheck.Mechanics;
using RcCheck.Model;

namespace RcCheck.Reports;

/// <summary>What a reader calls the subjects of a rule.</summary>
internal static class SubjectNouns
{
    /// <summary>The irregular nouns, and then each other one once it has been made.</summary>
    private static readonly ConcurrentDictionary<Type, string> Known = new()
    {
        [typeof(Structure)] = "building",
        [typeof(Specs)] = "specs",
        [typeof(PlacedMark)] = "members of the frame",
        [typeof(Occupancy)] = "floors",
        [typeof(LoadPathGap)] = "gaps in the load path",
        [typeof(UncheckedFact)] = "unchecked facts",
        [typeof(ConcreteMember)] = "members",
        [typeof(Loaded)] = "members",
        [typeof(SpanningMember)] = "beams and slabs",
        [typeof(PlacedSpans)] = "beams and slabs",
        [typeof(LoadedSpan)] = "beams and slabs",
        [typeof(LoadedPanel)] = "flat slabs",
        [typeof(LoadedStrip)] = "strips of flat slabs",
        [typeof(LoadedSlabJoint)] = "supports of flat slabs",
        [typeof(UprightMember)] = "columns",
        [typeof(LoadedColumn)] = "columns",
        [typeof(AxiallyLoaded)] = "columns and footings",
        [typeof(LoadedWall)] = "walls",
        [typeof(LoadedWallFooting)] = "wall footings",
        [typeof(LoadedByTheFoot)] = "walls and wall footings",
        [typeof(ScheduledMasonry)] = "masonry walls",
        [typeof(ColumnFoundation)] = "column footings",
        [typeof(FootingPlan)] = "footings and pile caps",
        [typeof(LoadedFooting)] = "column footings",
    };

    public static string For(Type subject) =>
        Known.GetOrAdd(subject, type => RuleSet.SourceOf(type) is { } source ? For(source) : Plural(Words.Split(type.Name, ' ')));

    private static string Plural(string noun) =>
        noun.EndsWith("ch", StringComparison.Ordinal) || noun.EndsWith("sh", StringComparison.Ordinal) ? noun + "es" : noun + "s";
}
