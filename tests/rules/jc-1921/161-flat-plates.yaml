# Each plate stands on one column or one wall, so statics alone gives its forces.
building:
  materials:
    concrete:
      C: {strength: 2000 psi}
    steel:
      S: {type: billet, grade: structural, surface: deformed}
  defaults: {concrete: C, steel: S}
  members:
    FP: {kind: flat-slab, system: two-way, thickness: 8 in, cover: 0.75 in, capital: 18 in, crossing_capital: 25%,
         column_strip: {negative: "#5 @ 9 in", positive: "#5 @ 12 in"}, middle_strip: {negative: "#5 @ 9 in", positive: "#5 @ 12 in"}}
    C1: {kind: column, shape: round, size: 18 in}
    W: {kind: wall, thickness: 12 in}
  grid:
    x: {A: -6 ft, B: 0 ft, C: 6 ft}
    y: {1: -6 ft, 2: 0 ft, 3: 6 ft}
    points:
      P1: {x: -8 ft, y: -2 ft}
      P2: {x: 8 ft, y: -2 ft}
      P3: {x: 8 ft, y: 2 ft}
      P4: {x: -8 ft, y: 2 ft}
      W1: {x: 0 ft, y: -2 ft}
      W2: {x: 0 ft, y: 2 ft}
      H1: {x: 2 ft, y: -1 ft}
      H2: {x: 4 ft, y: -1 ft}
      H3: {x: 4 ft, y: 1 ft}
      H4: {x: 2 ft, y: 1 ft}
  floors:
    - name: L2
      height: 10 ft
      loads: {dead: 20 psf, live: 0 psf}
      slabs: [{mark: FP, outline: [A/1, C/1, C/3, A/3]}]
      columns: {C1: [B/2]}

rules:
  jc-1921/158/analyzed-steel-stress:
    about: members.FP
    part: middle strip along x, negative
    working: A strip overhangs the face of the wall by 7.5 ft. With n = 15 and d = 6.9375 in, j = 0.8938.
    set:
      /floors.L2.slabs: [{mark: FP, outline: [P1, P2, P3, P4]}]
      /floors.L2.columns: ~
      /floors.L2.walls: [{mark: W, from: W1, to: W2}]
      /floors.L2.loads.live: 40 psf
    cases:
      - {is: pass, set: {/floors.L2.loads.live: 0 psf}, actual: 15802 psi, limit: 16000 psi}
      - {is: limit, set: {/floors.L2.loads.live: 1.468 psf}, limit: 16000 psi}
      - {is: missing, needs: forces, why: it carries 72% of the elastic moment}
      - {is: fail, set: {/floors.L2.loads.live: 100 psf}, actual: 20858 psi, limit: 16000 psi}
      - {lacks: middle_strip.negative}

  jc-1921/159/analyzed-concrete-stress:
    about: members.FP
    part: middle strip along x, negative
    working: Formula 42 on the same strip, with k = 0.3186.
    set:
      /floors.L2.slabs: [{mark: FP, outline: [P1, P2, P3, P4]}]
      /floors.L2.columns: ~
      /floors.L2.walls: [{mark: W, from: W1, to: W2}]
      /floors.L2.loads.live: 40 psf
    cases:
      - {is: pass, set: {/floors.L2.loads.live: 0 psf}, actual: 738.79 psi, limit: 800 psi}
      - {is: limit, set: {/floors.L2.loads.live: 9.903 psf}, limit: 800 psi}
      - {is: fail, set: {/floors.L2.loads.live: 100 psf}, actual: 975.2 psi, limit: 800 psi}
      - {lacks: cover}

  jc-1921/136/analyzed-wall-shear:
    about: members.FP
    part: at a beam or wall, along x
    working: The load past 6.625 in from the face, on a depth of 7/8 × 6.5 in.
    set:
      /floors.L2.slabs: [{mark: FP, outline: [P1, P2, P3, P4]}]
      /floors.L2.columns: ~
      /floors.L2.walls: [{mark: W, from: W1, to: W2}]
      /floors.L2.loads.live: 40 psf
    cases:
      - {is: pass, actual: 16.288 psi, limit: 40 psi}
      - {is: limit, set: {/floors.L2.loads.live: 0 psf, /floors.L2.loads.dead: 292.806 psf}, limit: 40 psi}
      - {is: fail, set: {/floors.L2.loads.live: 0 psf, /floors.L2.loads.dead: 420 psf}, actual: 52.937 psi, limit: 40 psi}
      - {lacks: thickness}

  jc-1921/136/analyzed-shear:
    about: members.FP
    part: round the capital
    working: The load outside a circle of 31 in, on a depth of 7/8 × 6.5 in.
    cases:
      - {is: pass, actual: 30.061 psi, limit: 50 psi}
      - {is: limit, set: {/floors.L2.loads.dead: 99.532 psf}, limit: 50 psi}
      - {is: fail, set: {/floors.L2.loads.dead: 150 psf}, actual: 62.628 psi, limit: 50 psi}
      - {lacks: capital}
      - {is: pass, part: round the drop, set: {drop: {width: 3 ft, thickness: 12 in}, crossing_drop: 25%},
         actual: 14.063 psi, limit: 50 psi}
      - {is: pass, part: point load, set: {/floors.L2.point_loads: [{at: B/2, x: 3 ft, y: 3 ft, dead: 10 kip, size: 8 in}]},
         actual: 24.905 psi, limit: 40 psi}
      - {is: missing, part: point load, needs: size, set: {/floors.L2.point_loads: [{at: B/2, x: 3 ft, y: 3 ft, dead: 15 kip}]}}
