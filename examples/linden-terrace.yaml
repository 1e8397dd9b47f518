# Two floors of apartments and a roof on flat plates. Balconies overhang the south side, two columns stand off the grid to clear a
# corridor, and a shaft passes close to one of them. The building is imaginary, and passes.
#
#   rccheck check examples/linden-terrace.yaml
#   rccheck loads examples/linden-terrace.yaml
#
# The direct design method does not cover such a slab, so its strips and its columns are checked under a plate analysis.
format: 1
project: {name: Linden Terrace apartments}
codes: [aci-318-19]
building: {use: dwelling, movable_partitions: no}

materials:
  concrete:
    frame: {strength: 5000 psi, max_aggregate: 3/4 in, exposure_classes: [F0, S0, W0, C0], water_cement_ratio: 0.45, chlorides: 0.06%}
  steel:
    A615: {yield: 60 ksi, surface: deformed}
defaults: {concrete: frame, steel: A615}

members:
  # Bars are given by spacing, since the strips differ in width.
  FP1:
    kind: flat-slab
    system: two-way
    thickness: 9 in
    cover: 3/4 in
    column_strip: {negative: "#6 @ 10 in", positive: "#5 @ 12 in"}
    middle_strip: {negative: "#5 @ 14 in", positive: "#5 @ 14 in"}
    over_column: 2-#6
    lap: 42 in
  C1: {kind: column, shape: square, size: 20 in, cover: 1 1/2 in, bars: 8-#8, ties: "#3 @ 12 in", lap: 60 in}
  F1: {kind: footing, size: 8 ft 6 in, depth: 30 in, cover: 3 in, exposure: cast-against-earth, bars: 10-#7,
       dowels: 8-#8, dowel_length: 60 in, dowel_embedment: 24 in, soil: {bearing: 6000 psf}}

grid:
  x: {A: 0 ft, B: 18 ft, C: 38 ft, D: 56 ft}
  y: {1: 0 ft, 2: 19 ft, 3: 37 ft}
  points:
    P1: {at: B/2, x: 2 ft, y: 1 ft 6 in}      # the two columns that clear the corridor
    P2: {at: C/2, x: -1 ft, y: 1 ft 6 in}
    K1: {at: A/1, y: -5 ft}                   # the west balcony
    K2: {at: B/1, y: -5 ft}
    K3: {at: C/1, y: -5 ft}                   # the east balcony
    K4: {at: D/1, y: -5 ft}
    S1: {at: P2, x: 3 ft, y: 1 ft}            # the shaft
    S2: {at: S1, x: 3 ft}
    S3: {at: S2, y: 4 ft}
    S4: {at: S1, y: 4 ft}

floors:
  - name: L2
    height: 10 ft
    loads: {dead: 25 psf, live: 40 psf}
    slabs: &apartments
      - {mark: FP1, outline: [A/1, D/1, D/3, A/3], openings: [[S1, S2, S3, S4]]}
      - {mark: FP1, outline: [K1, K2, B/1, A/1], loads: {dead: 10 psf, live: 60 psf}}
      - {mark: FP1, outline: [K3, K4, D/1, C/1], loads: {dead: 10 psf, live: 60 psf}}
    columns: &columns {C1: [A/1, B/1, C/1, D/1, A/2, P1, P2, D/2, A/3, B/3, C/3, D/3]}
    line_loads: &railings
      - {from: K1, to: K2, dead: 50 plf}
      - {from: K3, to: K4, dead: 50 plf}
  - name: L3
    height: 10 ft
    loads: {dead: 25 psf, live: 40 psf}
    slabs: *apartments
    columns: *columns
    line_loads: *railings
  - name: roof
    height: 10 ft
    use: roof
    loads: {dead: 20 psf, live: 20 psf}
    slabs:
      - {mark: FP1, outline: [A/1, D/1, D/3, A/3]}
    columns: *columns

foundations: {F1: all}
