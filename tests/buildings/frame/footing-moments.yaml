# One symmetrical bay, solved by slope-deflection. Each column carries 30,625 lb, and its fixed foot takes half the moment at its head:
# 22.35 and 14.61 kip-ft on gross sections; on cracked ones 26.17 and 17.48, or 35.55 and 23.85 with 40,750 lb factored.
# Pressures where a corner lifts come from a separate sum over a grid of 200 by 200 springs.
format: 1
project: {name: footing-moments}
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
  F1: {kind: footing, size: 10 ft, depth: 24 in, cover: 3 in, bars: 10-#6, soil: {bearing: 1500 psf}}
  F2: {kind: footing, size: 6 ft, depth: 24 in, soil: {bearing: 1500 psf}}
  P1: {kind: pile-cap, size: 6 ft, depth: 36 in, piles: {count: 4, spacing: 3 ft, type: concrete, capacity: 10 kip}}
  P2: {kind: pile-cap, size: 3 ft, depth: 36 in, piles: {count: 1, type: concrete, capacity: 40 kip}}
  F3: {kind: footing, size: 5 ft, depth: 24 in, cover: 3 in, bars: 10-#6, soil: {bearing: 7000 psf}, column: {shape: square, size: 20 in},
       forces: {axial: 100 kip, moment: 20 kip-ft, cross_moment: 30 kip-ft},
       factored_forces: {axial: 150 kip, moment: 30 kip-ft, cross_moment: 45 kip-ft}}
  F4: {kind: footing, size: 5 ft, soil: {bearing: 7000 psf}, forces: {axial: 100 kip, moment: 80 kip-ft, cross_moment: 100 kip-ft}}
grid: {x: {A: 0 ft, B: 20 ft}, y: {1: 0 ft, 2: 20 ft}}
floors:
  - name: L2
    height: 12 ft
    use: dining
    loads: {dead: 37.5 psf, live: 100 psf}
    bays: [{from: A/1, to: B/2, slab: S1, girders: G1, beams: {mark: B1, along: y, spaces: 2}}]
    columns: {C1: all}
foundations: {F1: [A/1], F2: [B/1], P1: [A/2], P2: [B/2]}
