# The fields of plans that are written out. A test removes each in turn and expects the report to change.
format: 1
building: {use: office, fire: fire-resistive, base: pinned}
materials:
  concrete: {C: {strength: 3000 psi, mix: "1:2:4", max_aggregate: 1 in, aggregate: granite}}
  steel: {S: {type: billet, grade: intermediate, surface: deformed, yield: 40 ksi}}
defaults: {concrete: C, steel: S}
members:
  S1: {kind: slab, thickness: 6 in, cover: 1 in, bottom: "#4 @ 8 in", top: "#4 @ 8 in", transverse: "#4 @ 8 in"}
  G1: {kind: girder, width: 12 in, depth: 20 in, cover: 2 in, bottom: 3-#8, top: 3-#8}
  C1: {kind: column, shape: square, size: 12 in, cover: 2 in, bars: 4-#6, ties: "#3 @ 8 in"}
  W1: {kind: wall, thickness: 8 in, cover: 1 in, vertical: "#4 @ 12 in", horizontal: "#4 @ 12 in"}
  MW1: {kind: masonry-wall, thickness: 12 in, unit_weight: 120 pcf}
  F1: {kind: footing, size: 4 ft, depth: 18 in, cover: 3 in, bars: 6-#5, soil: {bearing: 3 ksf}}
  WF1: {kind: wall-footing, width: 2 ft, depth: 12 in, cover: 3 in, bars: "#4 @ 12 in", soil: {bearing: 1 ksf}}
grid:
  x: {A: 0 ft, B: 14 ft, C: 28 ft}
  y: {1: 0 ft, 2: 20 ft}
  points:
    P1: {at: B/1, x: 3 ft, y: 4 ft}
    P2: {at: P1, x: 5 ft}
    P3: {at: P2, y: 8 ft}
floors:
  - name: L2
    height: 12 ft
    loads: {dead: 15 psf, live: 100 psf}
    slabs:
      - {mark: S1, outline: [A/1, B/1, B/2, A/2], spans: x, use: warehouse, loads: {dead: 25 psf, live: 150 psf}}
      - {mark: S1, outline: [B/1, C/1, C/2, B/2], spans: x, openings: [{outline: [P1, P2, P3]}]}
    beams:
      - {mark: G1, through: [B/1, B/2]}
      - {mark: G1, through: [A/1, C/1]}
    walls:
      - {mark: MW1, from: A/1, to: A/2}
      - {mark: W1, from: C/1, to: C/2}
    columns: {C1: [B/1, B/2]}
foundations: {F1: all, WF1: walls}
records:
  pours:
    - {id: P1, members: [S1, G1], floor: L2}
