namespace RcCheck.Model;

/// <summary>The whole of a building file.</summary>
internal sealed class Building : Entry
{
    [Field("The version of the file format: 1.", Measure.Count)]
    public Quantity Format => Quantity();

    [Field("What the report is headed with.")]
    public Project Project => Group<Project>();

    [Field("The codes to check against, each on its own.")]
    public IReadOnlyList<string> Codes => List<string>();

    [Field("Facts about the building as a whole.", Key = "building")]
    public Structure Structure => Group<Structure>();

    [Field("The general notes on concrete and steel.")]
    public Materials Materials => Group<Materials>();

    [Field("The blanks that a code leaves to the engineer.")]
    public Specs Specs => Group<Specs>();

    [Field("The materials of members that name none.")]
    public DefaultMaterials Defaults => Group<DefaultMaterials>();

    [Field("The schedules of members, by mark.", IsKeyed = true)]
    public IReadOnlyList<Member> Members => List<Member>();

    [Field("The grid lines and named points of the plans.")]
    public Grid Grid => Group<Grid>();

    [Field("The floors, lowest first.")]
    public IReadOnlyList<Floor> Floors => List<Floor>();

    [Field("The foundations. For each mark: `all` columns or a list of points; or all `walls`, or a list of their marks or places.",
        IsKeyed = true)]
    public IReadOnlyList<Placement> Foundations => List<Placement>();

    [Field("The site's paperwork.")]
    public Records Records => Group<Records>();

    /// <summary>The number of fields that the whole file gives.</summary>
    public int FactCount { get; private set; }

    /// <summary>Numbers the facts of a file that has been read whole, so that a check can note which of them it reads.</summary>
    public Building Numbered()
    {
        FactCount = NumberFacts(0);
        return this;
    }

    /// <summary>Every entry that rules may judge.</summary>
    public IEnumerable<ISubject> Subjects() =>
    [
        Structure.Named("building"), Specs.Named("specs"), .. Materials.Concrete, .. Materials.Steel, .. Members,
        .. Floors, .. Floors.SelectMany(floor => floor.Occupancies), .. Records.All(),
    ];

    public override IEnumerable<Problem> Problems()
    {
        if (Format is { IsGiven: true, Raw: not 1 })
        {
            yield return new(nameof(Format), $"format {Format} is not one that this version reads; write 'format: 1'");
        }
    }
}

internal sealed class Project : Entry
{
    [Field("The name of the project.", Key = "name", IsShorthand = true)]
    public Fact<string> Title => Fact<string>();

    [Field("The address of the site.")]
    public Fact<string> Address => Fact<string>();

    [Field("The permit or application number.")]
    public Fact<string> Permit => Fact<string>();

    [Field("The engineer of record.")]
    public Fact<string> Engineer => Fact<string>();

    [Field("The revision of the submission.")]
    public Fact<string> Revision => Fact<string>();
}
