building:
  materials:
    concrete:
      C: {strength: 3000 psi, unit_weight: 150 pcf}
  defaults: {concrete: C}
  members:
    S1: {kind: slab, thickness: 6 in}
    B1: {kind: beam, width: 12 in, depth: 24 in}
    MW: {kind: masonry-wall, thickness: 12 in, unit_weight: 120 pcf}
    CW: {kind: wall, thickness: 12 in}
  grid:
    x: {A: 0 ft, B: 20 ft, C: 28 ft}
    y: {1: 0 ft, 2: 12 ft}
  floors:
    - name: L2
      height: 12 ft
      use: dwelling
      loads: {dead: 25 psf, live: 100 psf}
      slabs: [{mark: S1, outline: [A/1, C/1, C/2, A/2], spans: y}]
      beams: [{mark: B1, through: [A/1, C/1]}, {mark: B1, through: [A/2, C/2]}]
      walls: [{mark: MW, from: A/1, to: A/2}, {mark: MW, from: B/1, to: B/2}]

rules:
  andrews-1908/V.loading/hold-down:
    about: members.B1
    working: >
      Each beam carries 825 plf of dead load and 600 plf of live load, on a span of 20 ft and an overhang a.
      With live load on the overhang alone, the far reaction is 825 × 10 − 1,425 × a²/40, which is nothing at a = 15.22 ft.
    cases:
      - {is: pass, grid: A/1-B/1}
      - {is: pass, grid: A/1-B/1, set: {/grid.x.C: 35.1 ft}}
      - {is: missing, grid: A/1-B/1, set: {/grid.x.C: 35.3 ft}, why: the span lifts from the wall}
      - {is: none, set: {/grid.x.C: 35.3 ft, /floors.L2.walls: [{mark: CW, from: A/1, to: A/2}, {mark: MW, from: B/1, to: B/2}]}}
      - {lacks: depth, grid: A/1-B/1}

  andrews-1908/III.bond/cantilever-rods:
    about: members.B1
    cases:
      - {is: inspect}
      - {is: none, set: {top_embedment: 5 ft}}
