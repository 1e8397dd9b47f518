namespace RcCheck.Tests;

internal static partial class Samples
{
    /// <summary>
    /// One floor of 20 ft by 10 ft. Its slab spans to two beams, which rest on brick walls and so are simple. Worked apart from the
    /// product, a beam carries 5 ft × (75 + 25) psf + 225 plf of stem = 725 plf dead, and 5 ft × 40 psf = 200 plf live.
    /// A wall weighs 120 pcf × 1 ft × 10 ft × 10 ft = 12,000 lb.
    /// </summary>
    public const string Shed = """
        codes: [aci-318-19]
        materials:
          concrete:
            C: {strength: 4000 psi, unit_weight: 150 pcf}
          steel:
            S: {yield: 60 ksi}
        defaults: {concrete: C, steel: S}
        members:
          S1: {kind: slab, thickness: 6 in}
          B1: {kind: beam, width: 12 in, depth: 24 in}
          MW: {kind: masonry-wall, thickness: 12 in, unit_weight: 120 pcf}
          WF: {kind: wall-footing, width: 3 ft, depth: 12 in}
        foundations: {WF: walls}
        grid:
          x: {A: 0 ft, B: 20 ft}
          y: {1: 0 ft, 2: 10 ft}
        floors:
          - name: L2
            height: 10 ft
            use: dwelling
            loads: {dead: 25 psf, live: 40 psf}
            slabs: [{mark: S1, outline: [A/1, B/1, B/2, A/2], spans: y}]
            beams: [{mark: B1, through: [A/1, B/1]}, {mark: B1, through: [A/2, B/2]}]
            walls: [{mark: MW, from: A/1, to: A/2}, {mark: MW, from: B/1, to: B/2}]

        """;
}
