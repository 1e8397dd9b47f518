building:
  materials:
    concrete:
      C: {strength: 4000 psi}
    steel:
      S: {yield: 60 ksi}
  defaults: {concrete: C, steel: S}
  members:
    FS: {kind: slab, thickness: 6 in}
    FB: {kind: beam, width: 12 in, depth: 24 in, cover: 1.5 in, bottom: 3-#8, top: 3-#8, stirrups: '#3 @ 8 in'}
    FC: {kind: column, shape: square, size: 16 in, cover: 1.5 in, bars: 8-#8, ties: '#3 @ 12 in', end_moment_ratio: 0}
  grid:
    x: {A: 0 ft, B: 20 ft}
    y: {1: 0 ft, 2: 20 ft, 3: 40 ft}
  floors:
    - name: L2
      height: 12 ft
      use: assembly
      loads: {dead: 25 psf, live: 100 psf}
      bays: [{from: A/1, to: B/2, slab: FS, beams: {mark: FB, along: y, spaces: 1}}]
      columns: {FC: all}

rules:
  aci-318-19/5.3.1/stated-forces:
    about: members.FB
    working: >
      Each beam carries 1.2 × 1,225 + 1.6 × 1,000 = 3,070 plf on 240 in between centers, and 224 in clear. Its columns hold
      Kc/(Kc + Kb/2) of the fixed-end moment, with Kc = 0.70 × 5,461/144 and Kb = 0.35 × 21,045/240 in³, flange included.
      That is 64.85 kip-ft at their centers, and 45.065 at their faces.
    cases:
      - {is: pass, set: {factored_forces.negative_moment: 60 kip-ft}, actual: 60 kip-ft, limit: 45.065 kip-ft}
      - {is: advisory, set: {factored_forces.moment: 60 kip-ft}, actual: 60 kip-ft, limit: 88.651 kip-ft}
      - {is: limit, set: {factored_forces.shear: 23120.9375000 lb}, limit: 23.121 kip}
      - {is: none}
      - {lacks: depth, set: {factored_forces.moment: 60 kip-ft}}

  aci-318-19/7.5.2.3/flange-steel:
    about: members.FG
    set: {kind: girder}
    cases:
      - {is: inspect, set: {/floors.L2.bays: [{from: A/1, to: B/2, slab: FS, girders: FG, beams: {mark: FB, along: y, spaces: 2}}]}}
      - {is: none}
