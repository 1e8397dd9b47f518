building:
  building: {use: warehouse}
  materials:
    concrete:
      C: {strength: 3000 psi, mix: "1:2:4"}
  defaults: {concrete: C}
  members:
    S1: {kind: slab, thickness: 6 in}
    B1: {kind: beam, width: 12 in, depth: 24 in}
    W1: {kind: wall, thickness: 12 in}
    M1: {kind: masonry-wall, thickness: 12 in, unit_weight: 120 pcf}
  grid:
    x: {A: 0 ft, B: 12 ft}
    y: {1: 0 ft, 2: 10 ft, 3: 14 ft, 4: 24 ft}
  floors:
    - name: L2
      height: 10 ft
      loads: {dead: 15 psf, live: 250 psf}
      slabs: [{mark: S1, outline: [A/1, B/1, B/4, A/4], spans: x}]
      walls: [{mark: W1, from: A/1, to: A/4}, {mark: M1, from: B/1, to: B/4}]
    - name: L3
      height: 10 ft
      loads: {dead: 15 psf, live: 250 psf}
      slabs: [{mark: S1, outline: [A/1, B/1, B/4, A/4], spans: x}]
      walls: [{mark: W1, from: A/1, to: A/4}, {mark: M1, from: B/1, to: B/4}]

rules:
  andrews-1908/V.loading/masonry-wall:
    about: members.M1
    cases:
      - {is: inspect}
      - {lacks: unit_weight, is: inspect}
      - {is: missing, set: {/floors: ~}, needs: floors, why: no floor places it}

  andrews-1908/V.loading/wall-as-beam:
    about: members.W1
    cases:
      - {is: none}
      - {is: missing, floor: L3, needs: beams, why: it bridges an opening of 4 ft,
         set: {/floors.L2.walls: [{mark: W1, from: A/1, to: A/2}, {mark: W1, from: A/3, to: A/4}, {mark: M1, from: B/1, to: B/4}]}}
      - {is: missing, floor: L3, needs: beams, why: it overhangs by 10 ft,
         set: {/floors.L2.walls: [{mark: W1, from: A/1, to: A/3}, {mark: M1, from: B/1, to: B/4}]}}

  andrews-1908/III.12/bearing-on-wall:
    about: members.W1
    cases:
      - {is: none}
      - {is: inspect, set: {/floors.L3.beams: [{mark: B1, through: [A/2, B/2]}]}}
