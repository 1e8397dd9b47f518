# Stiff girders of two equal spans on slender columns. With 1,225 plf of dead load and 1,000 of live, a simple span gives the middle
# column 44,500 lb and its own 1,800. Slope-deflection, with the columns' shortening, gives the figure of the second findings.
format: 1
project: {name: middle-column}
codes: [jc-1921, andrews-1908, aci-318-19]
building: {use: warehouse}
materials:
  concrete:
    C: {strength: 4000 psi, mix: "1:2:4"}
  steel:
    S: {yield: 60 ksi}
defaults: {concrete: C, steel: S}
members:
  S1: {kind: slab, thickness: 5 in}
  G1: {kind: girder, width: 12 in, depth: 23 in}
  C1: {kind: column, shape: square, size: 12 in, cover: 2 in, bars: 4-#6, ties: "#3 @ 12 in"}
  F1: {kind: footing, size: 5 ft, depth: 12 in, soil: {bearing: 2000 psf}}
grid: {x: {A: 0 ft, B: 20 ft, C: 40 ft}, y: {1: 0 ft, 2: 20 ft}}
floors:
  - name: L2
    height: 12 ft
    use: dining
    loads: {dead: 37.5 psf, live: 100 psf}
    slabs: [{mark: S1, outline: [A/1, C/1, C/2, A/2], spans: y}]
    beams: [{mark: G1, through: [A/1, C/1]}, {mark: G1, through: [A/2, C/2]}]
    columns: {C1: [A/1, B/1, C/1, A/2, B/2, C/2]}
foundations: {F1: all}
