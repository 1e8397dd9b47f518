# Two floors of apartments and a roof over a shop. The column at B/2 stops at L2, where the transfer girder TG1 carries it across
# the shop floor. The building is imaginary, and it passes.
#
#   rccheck check examples/podium.yaml
#   rccheck loads examples/podium.yaml
#
# TG1 sags under that column, so the beams and girders that rest on the column take their forces from the frame analysis.
format: 1
project: {name: Canal Street podium, revision: Issued for permit}
codes: [aci-318-19]
building: {use: dwelling}         # the stair core takes the wind, and is designed elsewhere

materials:
  concrete:
    footing: {strength: 4000 psi, max_aggregate: 1 in, exposure_classes: [F0, S0, W0, C1], water_cement_ratio: 0.50, chlorides: 0.08%}
    frame: {strength: 5000 psi, max_aggregate: 3/4 in, exposure_classes: [F0, S0, W0, C0], water_cement_ratio: 0.45, chlorides: 0.06%}
  steel:
    A615: {yield: 60 ksi, surface: deformed}
defaults: {concrete: frame, steel: A615}

members:
  S1: {kind: slab, sheet: S-201, thickness: 6 in, cover: 3/4 in, bottom: "#4 @ 12 in", top: "#4 @ 12 in",
       transverse: "#4 @ 18 in", lap: 24 in}
  B1: {kind: beam, sheet: S-301, width: 14 in, depth: 20 in, cover: 1 1/2 in, bottom: 3-#7, top: 3-#8,
       stirrups: "#3 @ 8 in", anchorage: hooked, lap: 72 in}
  G1: {kind: girder, sheet: S-301, width: 16 in, depth: 24 in, cover: 1 1/2 in, bottom: 4-#7, top: 4-#8,
       stirrups: "#3 @ 8 in", anchorage: hooked, lap: 72 in}
  TG1: {kind: girder, sheet: S-302, width: 36 in, depth: 50 in, cover: 1 1/2 in, bottom: 10-#11, top: 8-#10, skin: "#5 @ 8 in",
        stirrups: "#4 @ 10 in", stirrup_legs: 4, anchorage: hooked, lap: 108 in}

  C1: {kind: column, sheet: S-401, shape: square, size: 18 in, cover: 1 1/2 in, bars: 8-#8, ties: "#3 @ 7 in", lap: 48 in}
  C2: {kind: column, sheet: S-401, shape: square, size: 30 in, cover: 1 1/2 in, bars: 12-#10, ties: "#4 @ 16 in", lap: 72 in}

  F1: {kind: footing, sheet: S-101, concrete: footing, size: 7 ft 6 in, depth: 28 in, cover: 3 in, exposure: cast-against-earth,
       bars: 11-#6, dowels: 8-#8, dowel_length: 48 in, dowel_embedment: 22 in, soil: &gravel {bearing: 6000 psf}}
  F2: {kind: footing, sheet: S-101, concrete: footing, size: 11 ft, depth: 36 in, cover: 3 in, exposure: cast-against-earth,
       bars: 12-#8, dowels: 12-#10, dowel_length: 72 in, dowel_embedment: 29 in, soil: *gravel}

grid:
  x: {A: 0 ft, B: 20 ft, C: 40 ft}
  y: {1: 0 ft, 2: 22 ft, 3: 44 ft}
  points:                         # the ends of the beams between the column lines
    P1: {at: A/1, x: 10 ft}
    P2: {at: A/3, x: 10 ft}
    P3: {at: B/1, x: 10 ft}
    P4: {at: B/3, x: 10 ft}

floors:
  - name: L2
    height: 16 ft
    loads: &apartments {dead: 25 psf, live: 40 psf}     # partitions, finishes and services
    slabs: [{mark: S1, outline: [A/1, C/1, C/3, A/3], spans: x}]
    beams:
      - {mark: TG1, through: [A/2, C/2]}
      - {mark: G1, through: [A/1, C/1]}
      - {mark: G1, through: [A/3, C/3]}
      - {mark: B1, through: [A/1, A/3]}
      - {mark: B1, through: [P1, P2]}
      - {mark: B1, through: [B/1, B/3]}
      - {mark: B1, through: [P3, P4]}
      - {mark: B1, through: [C/1, C/3]}
    columns: {C1: [A/1, B/1, C/1, A/3, B/3, C/3], C2: [A/2, C/2]}
  - name: L3
    height: 11 ft
    loads: *apartments
    bays: &framing [{from: A/1, to: C/3, slab: S1, girders: G1, beams: {mark: B1, along: y, spaces: 2}}]
    columns: {C1: all}
  - name: roof
    height: 11 ft
    use: roof
    loads: {dead: 20 psf, live: 20 psf}
    bays: *framing
    columns: {C1: all}
foundations: {F1: all, F2: [A/2, C/2]}
