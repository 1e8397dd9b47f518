namespace RcCheck.Tests.Frames;

/// <summary>
/// Floors that rest on masonry, so that statics or one equation of compatibility gives their forces. Each member states forces of
/// nearly nothing, so that the rule on stated forces shows what is derived.
/// </summary>
internal static class SpansOnMasonry
{
    // Each beam carries 825 plf of dead load and 600 of live, on a span of 20 ft and an overhang of 8.
    public const string Overhang = Schedules + """
        grid:
          x: {A: 0 ft, B: 20 ft, C: 28 ft}
          y: {1: 0 ft, 2: 12 ft}
        floors:
          - name: L2
            height: 12 ft
            use: assembly
            loads: {dead: 25 psf, live: 100 psf}
            slabs: [{mark: S1, outline: [A/1, C/1, C/2, A/2], spans: y}]
            beams: [{mark: B1, through: [A/1, C/1]}, {mark: B1, through: [C/2, A/2]}]
            walls: [{mark: MW, from: A/1, to: A/2}, {mark: MW, from: B/1, to: B/2}]
        """;

    // A strip carries 100 plf of dead load and 100 of live, on a span of 12 ft and an overhang of 5.
    public const string Balcony = Schedules + """
        grid:
          x: {A: 0 ft, B: 12 ft, C: 17 ft}
          y: {1: 0 ft, 2: 20 ft}
        floors:
          - name: L2
            height: 12 ft
            use: assembly
            loads: {dead: 25 psf, live: 100 psf}
            slabs: [{mark: S1, outline: [A/1, C/1, C/2, A/2], spans: x}]
            walls: [{mark: MW, from: A/1, to: A/2}, {mark: MW, from: B/1, to: B/2}]
        """;

    // A beam of 300 plf crosses three walls at a slope of 3 in 4, so its spans are 20 ft and 10 ft.
    public const string Skew = Schedules + """
        grid:
          x: {A: 0 ft, B: 16 ft, C: 24 ft}
          y: {0: -4 ft, 1: 0 ft, 2: 12 ft, 3: 18 ft, 4: 22 ft}
        floors:
          - name: L2
            height: 12 ft
            loads: {dead: 0 psf, live: 0 psf}
            beams: [{mark: B1, through: [A/1, C/3]}]
            line_loads: [{from: A/1, to: C/3, dead: 700 plf}]
            walls: [{mark: MW, from: A/0, to: A/4}, {mark: MW, from: B/0, to: B/4}, {mark: MW, from: C/0, to: C/4}]
        """;

    // Two spans of 20 ft under 1,000 plf run over a girder of 450 plf that spans 20 ft.
    public const string Crossing = Schedules + """
        grid:
          x: {A: 0 ft, B: 20 ft, C: 40 ft}
          y: {1: 0 ft, 2: 10 ft, 3: 20 ft}
        floors:
          - name: L2
            height: 12 ft
            loads: {dead: 0 psf, live: 0 psf}
            beams: [{mark: B1, through: [A/2, C/2]}, {mark: G1, through: [B/1, B/3]}]
            line_loads: [{from: A/2, to: C/2, dead: 700 plf}]
            walls: &box
              - {mark: MW, from: A/1, to: C/1}
              - {mark: MW, from: C/1, to: C/3}
              - {mark: MW, from: C/3, to: A/3}
              - {mark: MW, from: A/3, to: A/1}
        """;

    // The same two spans on a column of 150 plf, 10 ft high, that stands on the same girder.
    public const string Transfer = Schedules + """
        grid:
          x: {A: 0 ft, B: 20 ft, C: 40 ft}
          y: {1: 0 ft, 2: 10 ft, 3: 20 ft}
        floors:
          - name: L2
            height: 12 ft
            loads: {dead: 0 psf, live: 0 psf}
            beams: [{mark: G1, through: [B/1, B/3]}]
            walls: &box
              - {mark: MW, from: A/1, to: C/1}
              - {mark: MW, from: C/1, to: C/3}
              - {mark: MW, from: C/3, to: A/3}
              - {mark: MW, from: A/3, to: A/1}
          - name: L3
            height: 10 ft
            loads: {dead: 0 psf, live: 0 psf}
            beams: [{mark: B1, through: [A/2, C/2]}]
            line_loads: [{from: A/2, to: C/2, dead: 700 plf}]
            columns: {C1: [B/2]}
            walls: *box
        """;

    private const string Schedules = """
        format: 1
        materials:
          concrete: {C: {strength: 3000 psi, unit_weight: 150 pcf}}
          steel: {S: {yield: 60 ksi, type: billet, grade: intermediate, surface: deformed}}
        defaults: {concrete: C, steel: S}
        members:
          S1:
            kind: slab
            thickness: 6 in
            cover: 1 in
            bottom: '#5 @ 6 in'
            top: '#5 @ 6 in'
            forces: &little {moment: 1 lb-in, negative_moment: 1 lb-in, shear: 1 lb}
            factored_forces: *little
          B1: {kind: beam, width: 12 in, depth: 24 in, cover: 2 in, bottom: 4-#8, top: 4-#8, forces: *little, factored_forces: *little}
          G1: {kind: girder, width: 12 in, depth: 36 in, cover: 2 in, bottom: 4-#9, forces: *little, factored_forces: *little}
          C1: {kind: column, shape: square, size: 12 in}
          MW: {kind: masonry-wall, thickness: 12 in, unit_weight: 120 pcf}

        """;
}
