# Each floor alone rates 141.3 psf. Posted together, those figures would load the column at B/2 to 107% of its limit.
# All at once, the floors carry 116.4 psf.
format: 1
project: {name: andrews-rate-not-together}
codes: [andrews-1908]
materials:
  concrete:
    floor: {mix: "1:2:4", max_aggregate: 1 in, aggregate: trap}
    rich: {mix: "1:1.5:3", max_aggregate: 1 in, aggregate: trap}
  steel:
    medium: {type: billet, grade: structural, surface: plain}
defaults: {concrete: floor, steel: medium}
building: {use: office}
members:
  S1: {kind: slab, thickness: 4 in, cover: 3/4 in, bottom: 3/8 in round @ 4 in, top: 3/8 in round @ 4 in}
  B1: {kind: beam, support: simple,
       width: 13 in, depth: 24 in, cover: 1.5 in, bottom: 4 x 1 in round, bent: 2 x 1 in round, stirrups: 3/8 in round @ 5 in}
  G1: {kind: girder, support: simple,
       width: 15 in, depth: 40 in, cover: 1.5 in, bottom: 4 x 1.25 in round, bent: 2 x 1.25 in round,
       stirrups: 1/2 in round @ 6 in, flange: {cross_bars: 3/8 in round @ 12 in}}
  C1: {kind: column, concrete: rich, shape: square, size: 24 in, cover: 2 in, bars: 4 x 1 in round}
  F1: {kind: footing, concrete: rich, size: 9 ft, depth: 38 in, cover: 3 in, bars: 30 x 3/4 in round, soil: dry-clay}
grid: {x: {A: 0 ft, B: 21 ft, C: 36 ft}, y: {1: 0 ft, 2: 18 ft, 3: 32 ft}}
floors:
  - {name: L2, height: 12 ft, use: office, loads: {dead: 15 psf, live: 100 psf}, columns: {C1: all}, bays: &bays
     [{from: A/1, to: C/3, slab: S1, girders: G1, beams: {mark: B1, along: y, spaces: 3}}]}
  - {name: L3, height: 12 ft, use: office, loads: {dead: 15 psf, live: 100 psf}, columns: {C1: all}, bays: *bays}
  - {name: L4, height: 12 ft, use: office, loads: {dead: 15 psf, live: 100 psf}, columns: {C1: all}, bays: *bays}
  - {name: L5, height: 12 ft, use: office, loads: {dead: 15 psf, live: 100 psf}, columns: {C1: all}, bays: *bays}
  - {name: L6, height: 12 ft, use: office, loads: {dead: 15 psf, live: 100 psf}, columns: {C1: all}, bays: *bays}
foundations: {F1: all}
