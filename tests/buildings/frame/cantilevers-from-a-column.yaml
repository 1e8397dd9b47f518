# Each girder overhangs its one column by 4 ft and 12 ft, so statics puts 1,225 × (12² − 4²)/2 = 78 kip-ft into the column.
format: 1
project: {name: cantilevers-from-a-column}
codes: [jc-1921, andrews-1908, aci-318-19]
building: {use: office, fire: limited-hazard}
materials:
  concrete:
    C: {strength: 3000 psi, mix: "1:2:4", max_aggregate: 3/4 in, aggregate: trap}
  steel:
    S: {type: billet, grade: intermediate, surface: deformed, yield: 40 ksi}
defaults: {concrete: C, steel: S}
members:
  S1: {kind: slab, thickness: 6 in, cover: 3/4 in, bottom: "#4 @ 6 in", top: "#4 @ 6 in"}
  G1: {kind: girder, width: 12 in, depth: 24 in}
  C1: {kind: column, shape: square, size: 18 in, cover: 2 in, bars: 8-#8, ties: "#3 @ 8 in"}
  F1: {kind: footing, size: 5 ft, depth: 24 in, cover: 3 in, bars: 10-#6, soil: {bearing: 4000 psf}}
grid: {x: {A: 0 ft, B: 4 ft, C: 16 ft}, y: {1: 0 ft, 2: 10 ft}}
floors:
  - name: L2
    height: 12 ft
    loads: {dead: 25 psf, live: 100 psf}
    slabs: [{mark: S1, outline: [A/1, C/1, C/2, A/2], spans: y}]
    beams: [{mark: G1, through: [A/1, C/1]}, {mark: G1, through: [A/2, C/2]}]
    columns: {C1: [B/1, B/2]}
foundations: {F1: all}
