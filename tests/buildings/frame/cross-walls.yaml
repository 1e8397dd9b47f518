# One span of 30 ft between a concrete wall and a brick one, so each takes 15 ft of slab: 2.4 klf of dead load from every floor.
# With 1.0 klf of concrete or 1.2 klf of brick in a story, the dead load on the footings is 10.2 or 10.8 klf.
# Live load, 1921: 2 × 750 + 300 = 1,800 plf. Andrews: 0.85 × 2 × 1,500 + 300 = 2,850 plf.
# IBC: 15 × 22.5 ft² of each floor counts, so L = 2 × 15 × (0.82735 × 50 + 15) = 1,691 plf and Lr = 0.8625 × 300 = 258.75 plf.
format: 1
project: {name: Offices on cross walls}
codes: [aci-318-19, jc-1921, andrews-1908]
building: {use: office}
materials:
  concrete:
    C: {strength: 4000 psi, unit_weight: 150 pcf, mix: "1:2:4"}
  steel:
    S: {yield: 60 ksi, type: billet, grade: intermediate, surface: deformed}
defaults: {concrete: C, steel: S}
members:
  S1: {kind: slab, thickness: 12 in}
  W1: {kind: wall, thickness: 8 in, cover: 1 in, vertical: "#4 @ 12 in", horizontal: "#4 @ 12 in"}
  M1: {kind: masonry-wall, thickness: 12 in, unit_weight: 120 pcf}
  WF1: {kind: wall-footing, width: 4 ft, depth: 14 in, cover: 3 in, bars: "#5 @ 8 in", dowels: "#4 @ 12 in", soil: {bearing: 3300 psf}}
grid:
  x: {A: 0 ft, B: 30 ft}
  y: {1: 0 ft, 2: 40 ft}
floors:
  - name: L2
    height: 10 ft
    loads: {dead: 10 psf, live: 50 psf}
    slabs: &slabs [{mark: S1, outline: [A/1, B/1, B/2, A/2], spans: x}]
    walls: &walls [{mark: W1, from: A/1, to: A/2}, {mark: M1, from: B/1, to: B/2}]
  - {name: L3, height: 10 ft, loads: {dead: 10 psf, live: 50 psf}, slabs: *slabs, walls: *walls}
  - {name: roof, height: 10 ft, use: roof, loads: {dead: 10 psf, live: 20 psf}, slabs: *slabs, walls: *walls}
foundations: {WF1: walls}
