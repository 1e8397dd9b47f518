# Four stories of apartments over a lobby floor, cast in place and part built: the footings, the second floor and the columns
# under the third are in, and the third floor is pour P-7. The building is imaginary.
#
#   rccheck check examples/maple-court.yaml
#   rccheck check examples/maple-court.yaml --pour P-7
#
# Three faults are left in it, each marked FAULT below. None of them holds up P-7.
#   1. The inner footings F1 were sized for shear at 2√f'c, as editions before 2019 allowed. They are now too thin,
#      even under dead load alone, so `rccheck rate` gives every floor 0 psf until they are deepened.
#   2. The stirrups of the roof girders RG1 were copied from the deeper floor girders, and are more than d/2 apart.
#   3. Test T-3, of the footing concrete, broke more than 500 psi low.
format: 1
project: {name: Maple Court apartments, revision: Issued for construction}
codes: [aci-318-19]
building: {use: dwelling}         # stair and lift cores take the wind, and are designed elsewhere

materials:
  concrete:
    footing: {strength: 4000 psi, max_aggregate: 1 in, exposure_classes: [F0, S0, W0, C1], water_cement_ratio: 0.50,
              chlorides: 0.08%, target_slump: 4 in}
    frame: {strength: 5000 psi, max_aggregate: 3/4 in, exposure_classes: [F0, S0, W0, C0], water_cement_ratio: 0.45,
            chlorides: 0.06%, target_slump: 6 in}
  steel:
    A615: {yield: 60 ksi, surface: deformed}
defaults: {concrete: frame, steel: A615}

specs: {slump_tolerance: 1 1/2 in, discharge_time: 90 min}

# Bars are quoted, since YAML takes an unquoted ` #` for a comment. Top bars are those over the supports.
members:
  S1: {kind: slab, sheet: S-201, thickness: 6 in, cover: 3/4 in, bottom: "#4 @ 12 in", top: "#4 @ 12 in",
       transverse: "#4 @ 18 in", lap: 24 in}

  B1: {kind: beam, sheet: S-301, width: 14 in, depth: 20 in, cover: 1 1/2 in, bottom: 3-#7, top: 3-#8,
       stirrups: "#3 @ 8 in", anchorage: hooked, lap: 72 in}
  G1: {kind: girder, sheet: S-301, width: 16 in, depth: 26 in, cover: 1 1/2 in, bottom: 4-#7, top: 4-#8,
       stirrups: "#3 @ 10 in", anchorage: hooked, lap: 72 in}
  RB1: {kind: beam, sheet: S-302, width: 14 in, depth: 18 in, cover: 1 1/2 in, bottom: 3-#6, top: 3-#7,
        stirrups: "#3 @ 7 in", anchorage: hooked, lap: 66 in}
  RG1: {kind: girder, sheet: S-302, width: 16 in, depth: 20 in, cover: 1 1/2 in, bottom: 4-#7, top: 4-#8,
        stirrups: "#3 @ 10 in", anchorage: hooked, lap: 72 in}      # FAULT 2

  # The frame gives each column its load, its moments and its clear height.
  C1: {kind: column, sheet: S-401, shape: square, size: 20 in, cover: 1 1/2 in, bars: 8-#8, ties: "#3 @ 16 in", lap: 48 in}
  C2: {kind: column, sheet: S-401, shape: square, size: 18 in, cover: 1 1/2 in, bars: 8-#7, ties: "#3 @ 14 in", lap: 42 in}

  F1:                             # under the inner columns
    kind: footing
    sheet: S-101
    concrete: footing
    size: 10 ft
    depth: 22 in                  # FAULT 1
    cover: 3 in
    exposure: cast-against-earth
    bars: 12-#8
    dowels: 8-#6
    dowel_length: 48 in
    dowel_embedment: 17 in
    soil: &till {bearing: 5000 psf}       # dense glacial till, from the soils report
  F2: {kind: footing, sheet: S-101, concrete: footing, size: 8 ft 6 in, depth: 26 in, cover: 3 in,
       exposure: cast-against-earth, bars: 9-#7, dowels: 8-#7, dowel_length: 42 in, dowel_embedment: 21 in, soil: *till}
  F3: {kind: footing, sheet: S-101, concrete: footing, size: 7 ft, depth: 24 in, cover: 3 in,
       exposure: cast-against-earth, bars: 9-#6, dowels: 8-#7, dowel_length: 42 in, dowel_embedment: 19 in, soil: *till}

  # No floor places the wall of the loading dock, so it carries only the loads stated here.
  W1: {kind: wall, sheet: S-102, thickness: 8 in, unsupported_length: 11 ft, cover: 3/4 in, vertical: "#4 @ 16 in",
       horizontal: "#4 @ 12 in", lap: 24 in, loads: {dead: 1.8 klf, live: 0.6 klf}}

grid:
  x: {A: 0 ft, B: 24 ft, C: 48 ft, D: 72 ft, E: 96 ft}
  y: {1: 0 ft, 2: 22 ft, 3: 44 ft, 4: 66 ft}

# Beams run front to back, 12 ft apart, so each girder takes one at its middle. The lobby floor is a slab on the ground.
floors:
  - name: L2
    height: 13 ft
    loads: &apartments {dead: 25 psf, live: 40 psf}     # partitions, finishes and services
    bays: &framing
      - {from: A/1, to: E/4, slab: S1, girders: G1, beams: {mark: B1, along: y, spaces: 2}}
    line_loads: &facade           # brick veneer on steel studs
      - {from: A/1, to: E/1, dead: 450 plf}
      - {from: A/4, to: E/4, dead: 450 plf}
      - {from: A/1, to: A/4, dead: 450 plf}
      - {from: E/1, to: E/4, dead: 450 plf}
    columns: &columns {C2: all, C1: [B/2, B/3, C/2, C/3, D/2, D/3]}
  - {name: L3, height: 10 ft 6 in, loads: *apartments, bays: *framing, line_loads: *facade, columns: *columns}
  - {name: L4, height: 10 ft 6 in, loads: *apartments, bays: *framing, line_loads: *facade, columns: {C2: all}}
  - {name: L5, height: 10 ft 6 in, loads: *apartments, bays: *framing, line_loads: *facade, columns: {C2: all}}
  - name: roof
    height: 10 ft 6 in
    use: roof
    loads: {dead: 15 psf, live: 30 psf}       # snow governs, and is stated as the live load
    bays:
      - {from: A/1, to: E/4, slab: S1, girders: RG1, beams: {mark: RB1, along: y, spaces: 2}}
    columns: {C2: all}

foundations:
  F2: all
  F1: [B/2, B/3, C/2, C/3, D/2, D/3]
  F3: [A/1, E/1, A/4, E/4]

records:                          # the site office's spreadsheets; a blank cell is a fact not yet known
  pours: maple-court/pours.csv
  strength_tests: maple-court/cylinders.csv       # FAULT 3
