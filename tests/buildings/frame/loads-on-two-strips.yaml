# The load beside the beam has the more weight on a foot of width, and the one at midspan, 20 ft away, bends its strip the more.
# That one is spread over 3 ft: Mu = 280 × 10²/8 + 1.6 × 1,667 × 10/4 = 10.17 kip-ft. Matching the other's shear adds under a tenth.
format: 1
project: {name: loads-on-two-strips}
codes: [jc-1921, andrews-1908, aci-318-19]
building: {use: office, fire: limited-hazard}
materials:
  concrete:
    C: {strength: 3000 psi, mix: "1:2:4", max_aggregate: 3/4 in, aggregate: trap}
  steel:
    S: {type: billet, grade: intermediate, surface: deformed, yield: 40 ksi}
defaults: {concrete: C, steel: S}
members:
  S1: {kind: slab, thickness: 6 in, cover: 3/4 in, bottom: "#4 @ 6 in", top: "#4 @ 6 in", support: simple}
  G1: {kind: girder, width: 12 in, depth: 24 in}
  C1: {kind: column, shape: square, size: 18 in, cover: 2 in, bars: 8-#8, ties: "#3 @ 8 in"}
  F1: {kind: footing, size: 5 ft, depth: 24 in, cover: 3 in, bars: 10-#6, soil: {bearing: 4000 psf}}
grid: {x: {A: 0 ft, B: 10 ft}, y: {1: 0 ft, 2: 30 ft}}
floors:
  - name: L2
    height: 12 ft
    loads: {dead: 25 psf, live: 100 psf}
    slabs: [{mark: S1, outline: [A/1, B/1, B/2, A/2], spans: x}]
    beams: [{mark: G1, through: [A/1, A/2]}, {mark: G1, through: [B/1, B/2]}]
    columns: {C1: all}
    point_loads: [{at: A/1, x: 5 ft, y: 5 ft, live: 5 kip}, {at: A/1, x: 0.9 ft, y: 25 ft, live: 2 kip}]
foundations: {F1: all}
