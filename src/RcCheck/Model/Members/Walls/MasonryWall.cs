namespace RcCheck.Model;

/// <summary>A bearing wall of brick, block or stone. It carries load to the ground, restrains no beam, and is not itself checked.</summary>
internal sealed class MasonryWall : Member
{
    [Field("The thickness.", Measure.Length, Symbol = "wall thickness")]
    public Quantity Thickness => Quantity();

    [Field("The weight of the masonry per unit of volume.", Measure.Density, Symbol = "weight of masonry")]
    public Quantity UnitWeight => Quantity();
}
