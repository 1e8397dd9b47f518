# A building whose plan is not all rectangular bays. Replace every figure with your own, then run: rccheck check plan.yaml
# To see where the load goes, run: rccheck loads plan.yaml
# Every quantity has its unit, US or SI. Delete what you do not know: the report names each fact that it lacks.
format: 1
project: {name: New building, revision: A}
codes: [aci-318-19]                  # each is checked on its own; also jc-1921 and andrews-1908
building: {use: office}

# The general notes.
materials:
  concrete:
    C4000: {strength: 4000 psi, max_aggregate: 3/4 in, exposure_classes: [F0, S0, W0, C1], chlorides: 0.1%}
  steel:
    G60: {yield: 60 ksi, surface: deformed}
defaults: {concrete: C4000, steel: G60}           # for members that name none

# The schedules, by mark. A call-out that starts with # needs quotes, since YAML takes it for a comment.
members:
  S1: {kind: slab, thickness: 7 in, cover: 3/4 in, bottom: "#4 @ 9 in", top: "#4 @ 9 in", transverse: "#4 @ 12 in"}
  B1: {kind: beam, width: 14 in, depth: 24 in, cover: 1 1/2 in, bottom: 3-#7, top: 3-#7, stirrups: "#3 @ 8 in"}
  C1: {kind: column, shape: square, size: 18 in, cover: 1 1/2 in, bars: 8-#7, ties: "#3 @ 12 in"}
  W1: {kind: wall, thickness: 8 in, cover: 1 in, curtains: 1, vertical: "#5 @ 12 in", horizontal: "#5 @ 12 in"}
  F1: {kind: footing, size: 6 ft, depth: 22 in, cover: 3 in, exposure: cast-against-earth, bars: 8-#6, soil: {bearing: 4 ksf}}
  WF1:
    kind: wall-footing
    width: 4 ft
    depth: 16 in
    cover: 3 in
    exposure: cast-against-earth
    bars: "#4 @ 6 in"                # across the wall
    longitudinal_bars: 5-#5
    soil: {bearing: 4 ksf}

# The plans. A crossing is written B/2, and a named point serves wherever a crossing does.
grid:
  x: {A: 0 ft, B: 12 ft, C: 24 ft}
  y: {1: 0 ft, 2: 20 ft}
  points:
    P1: {at: B/2, y: 2 ft}           # measured from a crossing, or from another point
    P2: {x: 24 ft, y: 24 ft}         # or from the origin

floors:                              # lowest first; a floor may have `bays` as well
  - name: Roof
    height: 12 ft                    # of the story beneath, floor to floor
    use: roof
    loads: {dead: 20 psf, live: 30 psf}           # besides the weight of the structure
    slabs:                           # corners in order; a hole is `openings: [[P5, P6, P7, P8]]`
      - {mark: S1, outline: [A/1, C/1, P2, A/2], spans: x}
    beams:                           # each is one straight line, and rests on whatever it meets
      - {mark: B1, through: [B/1, P1]}
      - {mark: B1, through: [C/1, P2]}
      - {mark: B1, through: [A/2, P1, P2]}
    walls:                           # beneath this floor, like its columns
      - {mark: W1, from: A/1, to: A/2}
    columns: {C1: [B/1, C/1, P1, P2]}

foundations: {F1: all, WF1: walls}   # under all columns, and under all walls
