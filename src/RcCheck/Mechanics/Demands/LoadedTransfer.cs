using RcCheck.Model;

namespace RcCheck.Mechanics;

/// <summary>A beam, a slab or a wall under columns that state axial forces, which the frame does not hand on to it.</summary>
internal sealed class LoadedTransfer(Carrier beneath, IReadOnlyList<LoadedColumn> columns) : Loaded([beneath.Place], isFramed: true)
{
    public override Entry Entry => beneath.Member;

    public IReadOnlyList<LoadedColumn> Columns => columns;

    public override bool HasLoads => true;

    /// <summary>Each column is taken under its second check where it has one, since that has the greater load.</summary>
    public static IEnumerable<LoadedTransfer> Under(IEnumerable<LoadedColumn> columns, Frame frame) =>
        from column in columns
        where !column.SetsStatedForcesAside && (column.Above.Count > 0 || StatedAbove.IsStatedBy(column.Member))
        from place in column.Places
        group column by place into checks
        let beneath = Beneath(frame.CarrierAt(checks.Key))
        where beneath is not null
        group checks.Last() by beneath into standing
        select new LoadedTransfer(standing.Key, [.. standing.Distinct()]);

    private static Carrier? Beneath(Carrier? column) =>
        column is FramedColumn { Foot.On: var below } && (below as FramedColumn)?.Above != column ? below : null;
}
