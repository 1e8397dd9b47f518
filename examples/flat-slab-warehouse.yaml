# A four-story grocery warehouse of two-way flat slabs on spiral columns, as it might have been drawn in 1923.
# It stands on spread footings in compact gravel. The building is imaginary.
#
#   rccheck check examples/flat-slab-warehouse.yaml
#   rccheck rate examples/flat-slab-warehouse.yaml
#
# Three faults are left in it, each marked FAULT below:
#   1. Along the rear wall of the third floor, the plan repeats the mark of an interior panel. A wall panel takes
#      15% and 30% more moment (§150), so the steel that runs toward that wall is overstressed (§158).
#   2. The spiral of C2 is wound at 3 1/2 in, where 3 in is the maximum pitch (§166).
#   3. Pour 6 was mixed for one minute, where a minute and a half is the least (§31).
format: 1
project: {name: Canal Street warehouse, address: "Toledo, Ohio"}
codes: [jc-1921]
building: {use: warehouse, fire: fire-resistive}

materials:
  concrete:
    floor: {strength: 2200 psi, mix: "1:2:3", max_aggregate: 1 in, aggregate: limestone}
    column: {strength: 3000 psi, mix: "1:1:2", max_aggregate: 3/4 in, aggregate: limestone}
  steel:
    deformed: {type: billet, grade: intermediate, surface: deformed}      # 18,000 psi
defaults: {concrete: floor, steel: deformed}

members:
  # A strip lists the bars of one direction, and the other has the same. The column strip is both its halves together.
  # The capital is the c of §145, and the drop's thickness includes the slab.
  FS1: &interior
    kind: flat-slab
    system: two-way
    thickness: 9 in
    drop: {width: 8 ft, thickness: 13 1/2 in}
    capital: 4 ft 6 in
    cover: 1 in
    column_strip: {negative: 19 x 5/8 in round, positive: 18 x 1/2 in round}
    middle_strip: {negative: 14 x 1/2 in round, positive: 14 x 1/2 in round}
  FS2:                            # wall and corner panels
    <<: *interior
    column_strip: {negative: 22 x 5/8 in round, positive: 21 x 1/2 in round}
    middle_strip: {negative: 18 x 1/2 in round, positive: 18 x 1/2 in round}
    edge: {bottom_bars_reach: yes}
  RS1:                            # every roof panel has the steel of a wall panel
    kind: flat-slab
    system: two-way
    thickness: 6 1/2 in
    drop: {width: 7 ft, thickness: 9 1/2 in}
    capital: 4 ft
    cover: 1 in
    column_strip: {negative: 21 x 1/2 in round, positive: 13 x 1/2 in round}
    middle_strip: {negative: 12 x 1/2 in round, positive: 12 x 1/2 in round}
    edge: {bottom_bars_reach: yes}

  # The spandrel is deeper than the drop, so it takes a quarter of the panel as well as the wall (§151).
  SB1: {kind: beam, width: 16 in, depth: 32 in, cover: 2 in, bottom: 5 x 7/8 in round, top: 5 x 7/8 in round,
        stirrups: 3/8 in round @ 8 in, anchorage: hooked}

  # The columns are sized for bending as well as load, since storage may stand on one side of them only (§173).
  C1: {kind: column, concrete: column, shape: round, size: 34 in, cover: 2 in, bars: 16 x 1 in round,
       spiral: 3/8 in round @ 2 1/2 in}
  C2: {kind: column, concrete: column, shape: round, size: 32 in, cover: 2 in, bars: 14 x 1 in round,
       spiral: 7/16 in round @ 3 1/2 in}     # FAULT 2
  C3: {kind: column, concrete: column, shape: round, size: 26 in, cover: 2 in, bars: 12 x 1 in round,
       spiral: 3/8 in round @ 2 1/2 in}
  W1: {kind: column, concrete: column, shape: round, size: 30 in, cover: 2 in, bars: 18 x 1 in round,
       spiral: 3/8 in round @ 2 1/2 in}     # in the walls, for the full height

  F1: {kind: footing, size: 9 ft, depth: 36 in, cover: 3 in, bars: 22 x 5/8 in round, anchorage: hooked,
       soil: &gravel {bearing: 4 tsf}}
  F2: {kind: footing, size: 7 ft 6 in, depth: 30 in, cover: 3 in, bars: 22 x 1/2 in round, anchorage: hooked, soil: *gravel}

# Table III needs three rows of like panels each way (§161). Here there are four by five.
grid:
  x: {A: 0 ft, B: 20 ft, C: 40 ft, D: 60 ft, E: 80 ft}
  y: {1: 0 ft, 2: 20 ft, 3: 40 ft, 4: 60 ft, 5: 80 ft, 6: 100 ft}

# The first floor lies on the ground. With a flat slab, `girders` are the marginal beams on its free edges.
floors:
  - name: second
    height: 14 ft
    loads: &storage {dead: 15 psf, live: 200 psf}     # the dead load is a granolithic finish
    bays: &panels
      - {from: A/1, to: E/6, flat-slab: FS2, girders: SB1}
      - {from: B/2, to: D/5, flat-slab: FS1}
    line_loads: &walls            # brick aprons and steel sash
      - {from: A/1, to: E/1, dead: 500 plf}
      - {from: A/6, to: E/6, dead: 500 plf}
      - {from: A/1, to: A/6, dead: 500 plf}
      - {from: E/1, to: E/6, dead: 500 plf}
    columns: {W1: all, C1: &inner [B/2, B/3, B/4, B/5, C/2, C/3, C/4, C/5, D/2, D/3, D/4, D/5]}
  - name: third
    height: 12 ft
    loads: *storage
    bays:
      - {from: A/1, to: E/6, flat-slab: FS2, girders: SB1}
      - {from: B/2, to: D/6, flat-slab: FS1, girders: SB1}      # FAULT 1: it should stop at D/5
    line_loads: *walls
    columns: {W1: all, C2: *inner}
  - name: fourth
    height: 12 ft
    loads: *storage
    bays: *panels
    line_loads: *walls
    columns: {W1: all, C3: *inner}
  - name: roof
    height: 12 ft
    use: roof
    loads: {dead: 15 psf, live: 35 psf}       # cinder fill, tar and gravel; snow
    bays:
      - {from: A/1, to: E/6, flat-slab: RS1, girders: SB1}
    columns: {W1: all, C3: *inner}

foundations: {F2: all, F1: *inner}

records:
  pours:                          # a page of the inspector's book
    - {id: pour 1, date: 1923-05-14, members: [F1, F2], class: mass, slump: 2 in, mixing_time: 90 s,
       air_temperature: 62 F, curing: 10 days}
    - {id: pour 3, date: 1923-06-04, members: [C1, W1], class: thin-vertical, slump: 5 in, mixing_time: 2 min,
       air_temperature: 70 F, curing: 10 days}
    - {id: pour 4, date: 1923-06-07, members: [FS1, FS2, SB1], class: heavy, slump: 2 in, mixing_time: 90 s,
       air_temperature: 74 F, curing: 14 days}
    - {id: pour 6, date: 1923-06-28, members: [FS1, FS2, SB1], class: heavy, slump: 2 in, mixing_time: 60 s,     # FAULT 3
       air_temperature: 83 F, curing: 14 days}
