# Harbor Street Offices, revision B: harbor-street.yaml with every correction made. The building is imaginary.
format: 1
project: {name: Harbor Street Offices, address: 40 Harbor Street, permit: B-2214, revision: B}
codes: [jc-1921, andrews-1908]
building: {use: office, fire: fire-resistive}

materials:
  concrete:
    floor: {strength: 2000 psi, mix: "1:2:4", max_aggregate: 1 in, aggregate: trap}
    column: {strength: 2500 psi, mix: "1:1.5:3", max_aggregate: 1 in, aggregate: trap}
  steel:
    ribbed: {type: billet, grade: intermediate, surface: deformed}
defaults: {concrete: floor, steel: ribbed}

specs: {pressure_tolerance: 10%}   # between one footing and another

members:
  S1: {kind: slab, sheet: S-201, thickness: 4 1/2 in, cover: 1 in, lap: 24 in,
       bottom: 1/2 in round @ 8 in, top: 1/2 in round @ 8 in, transverse: 3/8 in round @ 9 in}

  B1:                             # floor beams
    kind: beam
    sheet: S-202
    width: 12 in
    depth: 24 in
    cover: 2 in
    bottom: 3 x 1 in round
    top: 3 x 1 in round
    stirrups: 3/8 in round @ 5 in
    anchorage: hooked
    lap: 45 in
  B2:                             # roof beams
    kind: beam
    sheet: S-202
    width: 12 in
    depth: 22 in
    cover: 2 in
    bottom: 2 x 1 in square
    top: 2 x 1 in square
    stirrups: 3/8 in round @ 6 in
    anchorage: hooked
    lap: 45 in
  G1:                             # girders, which take the beams at their third points
    kind: girder
    sheet: S-203
    width: 18 in
    depth: 36 in
    cover: 2 in
    bottom: 5 x 1 1/8 in square
    top: 5 x 1 in square
    stirrups: 1/2 in round @ 5 in
    anchorage: hooked
    lap: 54 in

  C1: {kind: column, sheet: S-301, concrete: column, shape: square, size: 28 in, cover: 2 in,
       bars: 8 x 1 in round, ties: 1/4 in round @ 8 in, lap: 24 in}
  C2: {kind: column, sheet: S-301, concrete: column, shape: square, size: 20 in, cover: 2 in,
       bars: 8 x 7/8 in round, ties: 1/4 in round @ 8 in, lap: 24 in}

  F1: {kind: footing, sheet: S-101, size: 8 ft 6 in, depth: 32 in, cover: 3 in, bars: 24 x 3/4 in round, anchorage: hooked, soil: dry-clay}
  F2: {kind: footing, sheet: S-101, size: 6 ft 6 in, depth: 26 in, cover: 3 in, bars: 18 x 5/8 in round, anchorage: hooked, soil: dry-clay}
  F3: {kind: footing, sheet: S-101, size: 5 ft, depth: 22 in, cover: 3 in, bars: 14 x 1/2 in round, anchorage: hooked, soil: dry-clay}

grid:
  x: {A: 0 ft, B: 20 ft, C: 40 ft, D: 60 ft}
  y: {1: 0 ft, 2: 18 ft, 3: 36 ft, 4: 54 ft}

floors:
  - name: L2
    height: 13 ft
    loads: {dead: 15 psf, live: 100 psf}
    bays: &office-bays
      - {from: A/1, to: D/4, slab: S1, girders: G1, beams: {mark: B1, along: y, spaces: 3}}
    columns: {C2: all, C1: [B/2, C/2, B/3, C/3]}
  - name: L3
    height: 12 ft
    loads: {dead: 15 psf, live: 100 psf}
    bays: *office-bays
    columns: {C2: all, C1: [B/2, C/2, B/3, C/3]}
  - name: L4
    height: 12 ft
    loads: {dead: 15 psf, live: 100 psf}
    bays: *office-bays
    columns: {C2: all}
  - name: Roof
    height: 12 ft
    use: roof
    loads: {dead: 20 psf, live: 40 psf}
    bays:
      - {from: A/1, to: D/4, slab: S1, girders: G1, beams: {mark: B2, along: y, spaces: 3}}
    columns: {C2: all}

foundations: {F2: all, F1: [B/2, C/2, B/3, C/3], F3: [A/1, D/1, A/4, D/4]}

records:
  pours:
    - {id: P-1, date: 1922-05-08, members: [F1, F2, F3], class: heavy, slump: 2 in, mixing_time: 90 s,
       air_temperature: 61 F, curing: 7 days}
    - {id: P-2, date: 1922-05-22, members: [C1, C2], floor: L2, class: thin-vertical, slump: 5 in, mixing_time: 90 s,
       air_temperature: 66 F, curing: 7 days}
