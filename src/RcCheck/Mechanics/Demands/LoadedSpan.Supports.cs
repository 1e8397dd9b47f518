using RcCheck.Model;

namespace RcCheck.Mechanics;

// How a span is supported, and where its forces come from.
internal sealed partial class LoadedSpan
{
    /// <summary>How it is supported. In the frame, the plans say which spans are cantilevers and which ends are on masonry.</summary>
    public Fact<Support> Support => IsFramed ? new(SupportInFrame()) : Member.Support;

    public bool IsCantilever => Support.IsStatedAs(Model.Support.Cantilever);

    /// <summary>Whether a cantilever of the frame runs on from it.</summary>
    public bool IsBackSpan => !Site.IsCantilever && (Next(-1) is { Site.IsCantilever: true } || Next(1) is { Site.IsCantilever: true });

    /// <summary>
    /// Whether it is a cantilever of the frame that only bears on its support, and so bends as far as the center of that.
    /// </summary>
    public bool IsFreeAtRoot => Site.IsCantilever && (Site.Start.Kind == SupportKind.Masonry || IsStatedFree);

    /// <summary>The number of spans that act together: 1 for a simple span or a cantilever. An overhang is not counted.</summary>
    public Quantity Spans
    {
        get
        {
            if (Support.IsGiven && Support.Value is Model.Support.Simple or Model.Support.Cantilever)
            {
                return 1;
            }

            return Run.IsListed ? Run.Spans.Count(span => !span.Site.IsCantilever) : Member.Spans;
        }
    }

    /// <summary>Whether the span has an end that no other span runs on from. Where the file does not say, the finding is missing.</summary>
    public bool IsEndSpan => Spans <= 2 || (Run.IsListed ? IsAtEndOfList : Member.Position.Value == SpanPosition.End);

    /// <summary>Whether it rests on a transfer, or on supports that sink unequally, so that no coefficients suit it.</summary>
    public bool HasYieldingSupports { get; init; }

    /// <summary>Whether a code gives it, or a span in line with it, a design load that the frame analysis does not apply.</summary>
    public bool HasPrescribedLoads =>
        Run.Spans.Any(span => span.Site.PanelShare is not null || span.Site.PanelPoints.Count > 0 || span.Site.TakesWholeShortWay);

    /// <summary>What the frame analysis gives it. Slab strips and members that stand alone are not in that.</summary>
    public FrameForces? InFrame { get; set; }

    /// <summary>Whether it is checked under <see cref="InFrame"/>, and not by coefficients or by statics.</summary>
    public bool IsAnalyzed { get; init; }

    /// <summary>The forces that it is checked under, where those are the frame analysis's.</summary>
    public FrameForces? Analyzed => IsAnalyzed ? InFrame : null;

    /// <summary>Whether it is a second check, of a span that the code's own method has checked already.</summary>
    public bool IsSecondCheck => FirstCheck is not null;

    private bool IsStatedFree => Member.Support.IsStatedAs(Model.Support.Simple) || Member.Support.IsStatedAs(Model.Support.Continuous);

    private bool IsAtEndOfList => Next(-1) is null or { Site.IsCantilever: true } || Next(1) is null or { Site.IsCantilever: true };

    /// <summary>The span before this one in its run (−1), or after it (1).</summary>
    public LoadedSpan? Next(int step) => Run.Spans.ElementAtOrDefault(Index + step);

    /// <summary>The same span under the frame analysis, if it is in that.</summary>
    public LoadedSpan UnderAnalysis() => InFrame is null || IsAnalyzed ? this : new(this, Places) { InFrame = InFrame, IsAnalyzed = true };

    /// <summary>The sum of I/h for the columns that are built into an outer end; null where it is not known, or there are none.</summary>
    /// <param name="framed">The figure that the frame gives. A member that stands alone states its own columns.</param>
    public Quantity? ColumnsAt(Quantity? framed)
    {
        if (!Support.IsStatedAs(Model.Support.Monolithic))
        {
            return null;
        }

        var columns = IsFramed || Member.EndColumns.Count == 0 ? framed : Sum(Member.EndColumns.Select(column => column.Stiffness));
        return columns is { IsGiven: true } ? columns : null;
    }

    private Support SupportInFrame()
    {
        if (Site.IsCantilever)
        {
            return Model.Support.Cantilever;
        }

        // A span that holds an overhang bends with it, whatever it is called.
        if (Member.Support.IsStatedAs(Model.Support.Simple))
        {
            return IsBackSpan ? Model.Support.Continuous : Model.Support.Simple;
        }

        if (Site.RestsFreely && Run.Spans.Count == 1)
        {
            return Model.Support.Simple;
        }

        return Site.RestsFreely || IsStatedFree ? Model.Support.Continuous : Model.Support.Monolithic;
    }
}
