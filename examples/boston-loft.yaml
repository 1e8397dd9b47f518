# A five-story mercantile loft on made land near the Boston waterfront, as it might have been drawn in 1908.
# It stands on spruce piles driven to hardpan. The building is imaginary.
#
#   rccheck check examples/boston-loft.yaml
#
# Five faults are left in it, each marked FAULT below:
#   1. The fourth floor is posted for 200 psf, where a mercantile floor needs 250.
#   2. The hoist beam H1 is too light. The report names standard sections that would do.
#   3. The piles under the corners have 5-in tips, where 6 in is the least.
#   4. Pile 58 had not fetched up when driving stopped.
#   5. The cement of lot 3 was weaker at 28 days than at 7.
format: 1
project: {name: Wharf loft, address: "Boston, Massachusetts"}
codes: [andrews-1908]
building:
  use: mercantile                 # so no live load is reduced
  groundwater: {half_tide: 5 ft, cut_off_grade: 5 ft}      # grades above the city's datum

materials:
  concrete:                       # the book goes by mix, and never by a tested strength
    floor: {mix: "1:2:4", max_aggregate: 1 in, aggregate: trap}
    column: {mix: "1:1.5:3", max_aggregate: 1 in, aggregate: trap}
    cap: {mix: "1:2.5:5", max_aggregate: 2 1/2 in, aggregate: granite}
    granolithic: {mix: "1:0.75:0.75", max_aggregate: 1/2 in}
  steel:
    medium: {type: billet, grade: structural, surface: plain}
defaults: {concrete: floor, steel: medium}

specs:
  briquettes: {neat_1: 175 psi, neat_7: 500 psi, neat_28: 600 psi, sand_7: 175 psi, sand_28: 250 psi}

members:
  # The slab rods are lifted over the beams, which earns Wl/10. The top inch is the wearing surface.
  S1:
    kind: slab
    thickness: 6 in
    cover: 3/4 in
    bottom: 1/2 in round @ 5 1/2 in
    top: 1/2 in round @ 5 1/2 in
    granolithic: {thickness: 1 in, concrete: granolithic, monolithic: yes}
  RS1: {kind: slab, thickness: 6 in, cover: 3/4 in, fabric: {type: welded, gauge: 3, mesh: 3 in, lifted: yes}}

  # F-8-24 is the book's section 8 in wide and 24 in deep under a 6-in slab. The name gives its rods too.
  B1: {kind: beam, section: F-8-24, cover: 1 1/2 in, stirrups: 3/8 in round @ 4 in, lap: 45 in,
       anchor_plate: 25 in2, anchor_plate_thickness: 5/8 in}
  RB1: {kind: beam, section: F-8-18, cover: 1 1/2 in, stirrups: 3/8 in round @ 6 in, lap: 45 in,
        anchor_plate: 25 in2, anchor_plate_thickness: 5/8 in}
  RG1: {kind: girder, section: F-8-24, cover: 1 1/2 in, stirrups: 3/8 in round @ 6 in, lap: 45 in,
        anchor_plate: 25 in2, anchor_plate_thickness: 5/8 in, flange: {cross_bars: 3/8 in round @ 12 in}}
  G1:
    kind: girder
    width: 14 in
    depth: 36 in
    cover: 1 1/2 in
    bottom: 6 x 1 1/4 in round
    bent: 3 x 1 1/4 in round      # half the rods are trussed over the columns
    layers: 2
    layer_spacing: 2 in
    stirrups: 1/2 in round @ 5 in
    lap: 50 in
    anchor_plate: 30 in2
    anchor_plate_thickness: 3/4 in
    flange: {cross_bars: 3/8 in round @ 12 in}

  # No floor places the hoist beam, so it carries only the loads stated here.
  H1:
    kind: beam
    section: 8-18                 # FAULT 2
    cover: 1 1/2 in
    stirrups: 3/8 in round @ 6 in
    span: 12 ft
    support: simple
    point_loads: [{at: 6 ft, dead: 1000 lb, live: 8000 lb}]

  C1: {kind: column, concrete: column, shape: square, size: 28 in, cover: 2 in, bars: 8 x 1 in round,
       ties: 1/4 in round @ 12 in, lap: 18 in}
  C2: {kind: column, concrete: column, shape: square, size: 20 in, cover: 2 in, bars: 8 x 1 in round,
       ties: 1/4 in round @ 12 in, lap: 18 in}

  PC1:                            # under the inner columns
    kind: pile-cap
    concrete: cap
    upper_concrete: column
    size: 10 ft 6 in
    depth: 42 in
    cover: 7 in
    bars: 16 x 7/8 in round
    piles: {count: 16, type: timber, action: end-bearing, tip: 6 in, head: 11 in, spacing: 30 in, ground: hard,
            cut_off: 5 ft, embedment: 6 in}
  PC2:                            # along the walls
    kind: pile-cap
    concrete: cap
    upper_concrete: column
    width: 8 ft
    length: 10 ft 6 in
    depth: 36 in
    cover: 7 in
    bars: 7/8 in round @ 8 in
    piles: {count: 12, type: timber, action: end-bearing, tip: 6 in, head: 11 in, spacing: 30 in, ground: hard,
            cut_off: 5 ft, embedment: 6 in}
  PC3:                            # at the corners
    kind: pile-cap
    concrete: cap
    upper_concrete: column
    size: 8 ft
    depth: 30 in
    cover: 7 in
    bars: 10 x 7/8 in round
    piles: {count: 9, type: timber, action: end-bearing, tip: 5 in, head: 11 in, spacing: 30 in, ground: hard,    # FAULT 3
            cut_off: 5 ft, embedment: 6 in}

grid:
  x: {A: 0 ft, B: 16 ft, C: 32 ft, D: 48 ft}
  y: {1: 0 ft, 2: 16 ft, 3: 32 ft, 4: 48 ft, 5: 64 ft}

# Beams run front to back, 8 ft apart, so each girder takes one at its middle. The ground floor lies on the fill.
floors:
  - name: second
    height: 14 ft
    loads: {dead: 10 psf, live: 250 psf}
    bays: &framing
      - {from: A/1, to: D/5, slab: S1, girders: G1, beams: {mark: B1, along: y, spaces: 2}}
    line_loads: &walls            # brick panels and sash
      - {from: A/1, to: D/1, dead: 600 plf}
      - {from: A/5, to: D/5, dead: 600 plf}
      - {from: A/1, to: A/5, dead: 600 plf}
      - {from: D/1, to: D/5, dead: 600 plf}
    columns: {C1: all}
  - name: third
    height: 12 ft
    loads: {dead: 10 psf, live: 250 psf}
    bays: *framing
    line_loads: *walls
    columns: {C1: all}
  - name: fourth
    height: 12 ft
    loads: {dead: 10 psf, live: 200 psf}      # FAULT 1
    bays: *framing
    line_loads: *walls
    columns: {C2: all}
  - name: fifth
    height: 12 ft
    loads: {dead: 10 psf, live: 250 psf}
    bays: *framing
    line_loads: *walls
    columns: {C2: all}
  - name: roof
    height: 12 ft
    use: roof
    loads: {dead: 10 psf, live: 40 psf}       # tar and gravel; snow
    bays:
      - {from: A/1, to: D/5, slab: RS1, girders: RG1, beams: {mark: RB1, along: y, spaces: 2}}
    columns: {C2: all}

foundations:
  PC2: all
  PC1: [B/2, B/3, B/4, C/2, C/3, C/4]
  PC3: [A/1, D/1, A/5, D/5]

records:
  piles:                          # a page of the driving log
    - {id: pile 1, date: 1908-04-06, cap: PC3, hammer: 2000 lb, drop: 10 ft, penetration: 5/8 in}
    - {id: pile 2, date: 1908-04-06, cap: PC3, hammer: 2000 lb, drop: 10 ft, penetration: 3/4 in}
    - {id: pile 14, date: 1908-04-07, cap: PC2, hammer: 2000 lb, drop: 10 ft, penetration: 1 in}
    - {id: pile 15, date: 1908-04-07, cap: PC2, hammer: 2000 lb, drop: 12 ft, penetration: 7/8 in}    # a harder blow proves a pass
    - {id: pile 57, date: 1908-04-10, cap: PC1, hammer: 2000 lb, drop: 10 ft, penetration: 1/2 in}
    - {id: pile 58, date: 1908-04-10, cap: PC1, hammer: 2000 lb, drop: 10 ft, penetration: 1 3/4 in}  # FAULT 4
  cement:
    - {id: lot 1, date: 1908-03-30, held: 30 days, bag_weight: 94 lb, additions: 2%, specific_gravity: 3.14,
       residue_100: 6.2%, residue_200: 22%, initial_set: 110 min, hard_set: 5 h, so3: 1.45%, mgo: 2.1%,
       briquettes: {neat_1: 290 psi, neat_7: 640 psi, neat_28: 735 psi, sand_7: 225 psi, sand_28: 310 psi},
       pats: {air: sound, water: sound, steam: sound}}
    - {id: lot 2, date: 1908-04-20, held: 29 days, bag_weight: 94 lb, additions: 2%, specific_gravity: 3.12,
       residue_100: 7.4%, residue_200: 24%, initial_set: 85 min, hard_set: 4.5 h, so3: 1.6%, mgo: 2.8%,
       briquettes: {neat_1: 240 psi, neat_7: 575 psi, neat_28: 690 psi, sand_7: 190 psi, sand_28: 280 psi},
       pats: {air: sound, water: sound, steam: unsound, steam_retest: sound}}      # held, and sound on the second trial
    - {id: lot 3, date: 1908-05-11, held: 30 days, bag_weight: 94 lb, additions: 2%, specific_gravity: 3.11,
       residue_100: 7.8%, residue_200: 24.5%, initial_set: 45 min, hard_set: 3 h, so3: 1.7%, mgo: 3.4%,
       briquettes: {neat_1: 380 psi, neat_7: 720 psi, neat_28: 655 psi, sand_7: 240 psi, sand_28: 265 psi},     # FAULT 5
       pats: {air: sound, water: sound, steam: sound}}
  batches:
    - {id: second floor, date: 1908-06-02, volume: 84 yd3, cement_barrels: 124, sand: 36.5 yd3, stone: 74 yd3}
