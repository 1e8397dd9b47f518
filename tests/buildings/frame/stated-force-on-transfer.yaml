# C2 states 200 kip, where the plans bring it about 30. The girder beneath B/1 must not pass on the 30.
format: 1
project: {name: stated-force-on-transfer}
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
  C2: {kind: column, shape: square, size: 18 in, forces: {axial: 200 kip}, factored_forces: {axial: 280 kip}}
grid: {x: {A: 0 ft, B: 20 ft, C: 40 ft}, y: {1: 0 ft, 2: 12 ft}}
floors:
  - name: L2
    height: 12 ft
    loads: {dead: 25 psf, live: 100 psf}
    slabs: [{mark: S1, outline: [A/1, C/1, C/2, A/2], spans: y}]
    beams: [{mark: G1, through: [A/1, C/1]}, {mark: G1, through: [A/2, C/2]}]
    columns: {C1: [A/1, C/1, A/2, C/2]}
  - name: L3
    height: 12 ft
    loads: {dead: 25 psf, live: 100 psf}
    slabs: [{mark: S1, outline: [A/1, C/1, C/2, A/2], spans: y}]
    beams: [{mark: G1, through: [A/1, C/1]}, {mark: G1, through: [A/2, C/2]}]
    columns: {C1: [A/1, C/1, A/2, B/2, C/2], C2: [B/1]}
foundations: {F1: all}
