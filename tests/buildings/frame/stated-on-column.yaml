# Each story brings a column 20,625 lb of dead load and 10,000 lb of live. C2 states forces, and C3 loads, that the plans do not explain.
format: 1
project: {name: stated-on-column}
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
  B1: {kind: beam, width: 12 in, depth: 23 in}
  G1: {kind: girder, width: 12 in, depth: 23 in}
  C1: {kind: column, shape: square, size: 20 in, cover: 2 in, bars: 8-#9, ties: "#3 @ 12 in"}
  C2: {kind: column, shape: square, size: 20 in, forces: {axial: 300 kip}, factored_forces: {axial: 450 kip}}
  C3: {kind: column, shape: square, size: 20 in, loads: {dead: 200 kip, live: 100 kip}, unsupported_length: 12 ft}
  F1: {kind: footing, size: 10 ft, depth: 24 in, soil: {bearing: 3000 psf}}
grid: {x: {A: 0 ft, B: 20 ft}, y: {1: 0 ft, 2: 20 ft}}
floors:
  - name: L2
    height: 12 ft
    use: dining
    loads: {dead: 37.5 psf, live: 100 psf}
    bays: [{from: A/1, to: B/2, slab: S1, girders: G1, beams: {mark: B1, along: y, spaces: 2}}]
    columns: {C1: all, C3: [B/2]}
  - name: L3
    height: 12 ft
    use: dining
    loads: {dead: 37.5 psf, live: 100 psf}
    bays: [{from: A/1, to: B/2, slab: S1, girders: G1, beams: {mark: B1, along: y, spaces: 2}}]
    columns: {C1: all, C2: [A/1]}
foundations: {F1: all}
