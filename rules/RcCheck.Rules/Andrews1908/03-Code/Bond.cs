namespace RcCheck.Rules.Andrews1908;

// The rules under the heading "Bond", in its order: laps, the ends of rods, and their spacing and cover.
internal sealed class TrussedRodLap() : Inspection<Beam>(
    "andrews-1908/III.bond/trussed-lap", Stage.BeforePour, "Do the rods that meet over a support lap at least 40 diameters?")
{
    protected override bool AppliesTo(Beam beam) =>
        beam.Bent.Bars.IsPresent && beam.Lap.IsMissing && !beam.Support.IsStatedAs(Support.Simple);
}

/// <summary>The book's 15 to 18 diameters, at 5,000 to 6,000 psi in the steel, is 3 diameters for each 1,000 psi.</summary>
internal sealed class ColumnLap() : Rule<LoadedColumn>(
    "andrews-1908/III.bond/column-lap",
    "Column rods lap 3 diameters for each 1,000 psi in the steel, with a minimum of 15, and 40 in tension.")
{
    /// <summary>Rule 12: the stress in the rods is ten times that in the concrete.</summary>
    private const int ModularRatio = 10;

    protected override bool AppliesTo(LoadedColumn column) => column.Member.Lap.IsGiven && !column.Member.Bars.IsNone;

    protected override Outcome Check(LoadedColumn column)
    {
        var diameters = Max(3 * SteelStress(column) / Psi(1000), 15);
        var inCompression = Lapped(column.Member, diameters);
        if (!column.Forces.IsBending)
        {
            return inCompression;
        }

        return column.Member.InAnyPattern(pattern => WorstOf(inCompression, InTension(column, pattern)));
    }

    private static Quantity SteelStress(LoadedColumn column)
    {
        var section = DirectCompression.Of(column);
        if (DirectCompression.AppliesTo(column))
        {
            var inConcrete = section.Load / section.EquivalentArea;
            if (inConcrete.IsGiven)
            {
                return (ModularRatio * inConcrete).As("fs", "III.12", "under the column's load");
            }
        }

        return (ModularRatio * WorkingValues.Compression(column.Member.Concrete))
            .As("fs", "III.12", "at the full working value, since the load is not known");
    }

    private static Outcome InTension(LoadedColumn column, BarPattern pattern)
    {
        var forces = column.Forces;
        var tension = ColumnStresses.BarTension(
            column.Member, pattern, ModularRatio, column.LoadWithStatedMoment, forces.AlongWidth, forces.AlongDepth);
        if (tension.IsZero)
        {
            return NotApplicable;
        }

        var inTension = Lapped(column.Member, Number(40).As("in tension", note: "bending may put the rods in tension"));
        return tension.IsMissing
            ? inTension.UndecidedIfBroken("The lap is too short if bending puts the rods in tension.", Working.Needs(tension))
            : inTension;
    }

    private static Outcome Lapped(UprightMember column, Quantity diameters) =>
        Require("lap", column.Lap).AtLeast(diameters.As("diameters", "III.bond") * column.LargestBar);
}

internal sealed class UnstatedColumnLap() : UnstatedLapRule(
    "andrews-1908/III.bond/unstated-lap",
    "No lap is given. Are the rods unspliced, or lapped 3 diameters for each 1,000 psi in the steel and at least 15?")
{
    protected override bool Covers(ConcreteMember member) => member is UprightMember;
}

internal sealed class WasherArea() : Rule<SpanningMember>(
    "andrews-1908/III.bond/washer", "A trussed rod that ends without room for its bond is anchored by a washer of 24 times its area.")
{
    public override string QuestionIfUnstated =>
        "Is each trussed rod that ends at a wall beam anchored for its full strength, as by a washer of 24 times its area?";

    protected override bool AppliesTo(SpanningMember member) => TensionRods.NeedWashers(member);

    protected override Outcome Check(SpanningMember member)
    {
        if (member is Beam beam && ReliesOnLength(beam))
        {
            // A rod develops its strength in 40 diameters, the length of a lap.
            var required = 40 * beam.Bent.Bars.Diameter;
            var provided = beam.EndEmbedment + (beam.SupportWidth.Or(Inches(0)) / 2);
            return Require("length of the trussed rods in the support", provided).AtLeast(required)
                .Remedy(() => $"Anchor them with washers, or run them {required.RoundedUp()} into the support.");
        }

        return Require("area of the washer", member.AnchorPlate).AtLeast(24 * AreaOfLargestRod(member));
    }

    private static bool ReliesOnLength(Beam beam) => beam.AnchorPlate.IsMissing && beam.EndEmbedment.IsGiven && !beam.IsHooked;

    // One size of washer serves every rod, so the largest rod decides.
    private static Quantity AreaOfLargestRod(SpanningMember member)
    {
        var tensionRods = member.Support.IsStatedAs(Support.Cantilever) ? member.Top : member.Bottom;
        if (member is Beam beam && beam.Bent.Bars.IsPresent)
        {
            var trussed = beam.Bent.Bars.BarArea;
            return Max(tensionRods.BarArea.Or(trussed), trussed);
        }

        return tensionRods.BarArea;
    }
}

internal sealed class TopRodEnds() : Rule<SpanningMember>(
    "andrews-1908/III.bond/top-rods", "Top rods run 40 diameters past the face of a support, or are anchored for their full strength.")
{
    // A cantilever hangs on its top rods, so it is checked whether or not their embedment is given.
    protected override bool AppliesTo(SpanningMember member) =>
        !TopRods(member).IsNone && (IsCantilever(member) || StatesEmbedmentInTension(member));

    protected override Outcome Check(SpanningMember member)
    {
        var required = 40 * TopRods(member).Diameter;
        var byBond = Require("embedment of the top rods", member.TopEmbedment).AtLeast(required)
            .Remedy(() => $"Run them {required.RoundedUp()} past the face of the support, or anchor them.");
        if (byBond.Holds)
        {
            return byBond;
        }

        // The washers are on the tension rods, and so on the top ones only where those are trussed up or hold a cantilever.
        if (member.AnchorPlate.IsGiven && (IsCantilever(member) || TensionRods.AreTrussed(member)))
        {
            return Met("The top rods end in washers.");
        }

        if (member.TopEmbedment.IsMissing)
        {
            return Inspect("Do the top rods run 40 diameters past the face of the support, or end in an anchorage? Or give top_embedment.");
        }

        return member.IsHooked
            ? Inspect("The book gives a hook no value. Do these hooks develop the full strength of the top rods?")
            : byBond;
    }

    // Where no top bars are listed, the trussed rods are the ones that lie over the support.
    private static Bars TopRods(SpanningMember member) => member is Beam beam && beam.Top.IsNone ? beam.Bent.Bars : member.Top;

    private static bool IsCantilever(SpanningMember member) => member.Support.IsStatedAs(Support.Cantilever);

    private static bool StatesEmbedmentInTension(SpanningMember member) => member.TopEmbedment.IsGiven && MayHaveNegativeMoment(member);

    private static bool MayHaveNegativeMoment(SpanningMember member) =>
        !member.Support.IsStatedAs(Support.Simple) || member.Forces.NegativeMoment.IsPositive;
}

/// <summary>The rule above asks this of a member that calls itself a cantilever. This one asks it where the plans make it one.</summary>
internal sealed class CantileverRods() : Inspection<PlacedSpans>(
    "andrews-1908/III.bond/cantilever-rods", Stage.Design,
    "Do the top rods of each cantilever run from its tip to 40 diameters past the face of its support? Or give top_embedment.")
{
    protected override bool AppliesTo(PlacedSpans placed) => placed.Spans.Any(span => span.IsCantilever)
        && !placed.Member.Support.IsStatedAs(Support.Cantilever) && placed.Member.TopEmbedment.IsMissing;
}

internal sealed class RodSpacing() : Rule<ConcreteMember>(
    "andrews-1908/III.bond/rod-spacing", "The minimum clear spacing of tension rods is 1½ diameters.")
{
    protected override bool AppliesTo(ConcreteMember member) => TensionRods.AreIn(member);

    protected override Outcome Check(ConcreteMember member)
    {
        var rows = member.Rows().Concat(member.OtherRows()).Concat(member.WebRows());
        return Each(rows.Where(row => !IsInCompression(member, row)).Select(row => Check(member, row).At(row.Name)));
    }

    private static Outcome Check(ConcreteMember member, BarRow row)
    {
        var minimum = 1.5 * row.Bars.Diameter;

        // The book's tables of sections do not give the distance between two layers.
        var isUnstatedLayerGap = row.Gaps is null && row.ClearSpacing.IsMissing;
        if (member is Beam { Section.IsGiven: true } && isUnstatedLayerGap)
        {
            return Inspect($"Are the section's two layers of rods at least {minimum} apart in the clear?");
        }

        return Require("clear spacing", row.ClearSpacing).AtLeast(minimum).Remedy(() => Remedy(member, row, minimum));
    }

    private static bool IsInCompression(ConcreteMember member, BarRow row) => member is Beam beam && row.Bars == beam.Compression;

    private static string Remedy(ConcreteMember member, BarRow row, Quantity minimum)
    {
        if (member is Beam beam && row.Gaps is { } gaps)
        {
            var width = beam.Width + (gaps * (minimum - row.ClearSpacing));
            return $"Widen the web to {width.RoundedUp()}, or use fewer rods or another layer.";
        }

        return $"Set the rods at least {minimum.RoundedUp()} apart in the clear.";
    }
}

internal sealed class RodCover() : Rule<ConcreteMember>(
    "andrews-1908/III.bond/cover", "Tension rods are at least 1½ diameters from the face of the concrete.")
{
    protected override bool AppliesTo(ConcreteMember member) => TensionRods.AreIn(member);

    protected override Outcome Check(ConcreteMember member)
    {
        var cover = member is Beam beam ? beam.CoverToBars : member.Cover;
        return Require("cover to the rods", cover).AtLeast(1.5 * member.LargestBar);
    }
}

internal static class TensionRods
{
    /// <summary>Whether the member's main steel is rods in tension. A sheet of expanded metal has no diameter or spacing.</summary>
    public static bool AreIn(ConcreteMember member) =>
        member is not (UprightMember or Wall) && !member.IsPlain && !HasExpandedMetal(member);

    public static bool AreTrussed(SpanningMember member) => member is Beam beam && beam.Bent.Bars.IsPresent;

    public static bool NeedWashers(SpanningMember member) => AreTrussed(member) || member.AnchorPlate.IsGiven;

    private static bool HasExpandedMetal(ConcreteMember member) => member is Slab slab && slab.Fabric.Type.IsStatedAs(FabricType.Expanded);
}
