# Two bays of a one-storey portal frame. Each beam carries 1,225 plf of dead load and 1,000 plf of live load, and the figures
# are worked apart from the product. The columns' moments are by slope-deflection on cracked sections, with fixed feet, sway and
# shortening, and are taken 12 in below the beam's center line.
format: 1
codes: [aci-318-19]
materials:
  concrete:
    C: {strength: 4000 psi}
  steel:
    S: {yield: 60 ksi}
defaults: {concrete: C, steel: S}
members:
  S1: {kind: slab, thickness: 6 in}
  B1: {kind: beam, width: 12 in, depth: 24 in, cover: 1.5 in, bottom: 3-#8, top: 3-#8, stirrups: '#3 @ 8 in'}
  C1: {kind: column, shape: square, size: 16 in, cover: 1.5 in, bars: 8-#8, ties: '#3 @ 12 in', end_moment_ratio: 0}
grid:
  x: {A: 0 ft, B: 20 ft}
  y: {1: 0 ft, 2: 20 ft, 3: 40 ft}
floors:
  - name: L2
    height: 12 ft
    use: assembly
    loads: {dead: 25 psf, live: 100 psf}
    bays: [{from: A/1, to: B/3, slab: S1, beams: {mark: B1, along: y, spaces: 1}}]
    columns: {C1: all}
