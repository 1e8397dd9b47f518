# Each plate stands on one column or one wall, so statics alone gives its forces.
building:
  materials:
    concrete:
      C: {strength: 4000 psi}
    steel:
      S: {yield: 60 ksi}
  defaults: {concrete: C, steel: S}
  members:
    FP: {kind: flat-slab, thickness: 8 in, cover: 0.75 in,
         column_strip: {negative: "#5 @ 9 in", positive: "#5 @ 12 in"}, middle_strip: {negative: "#5 @ 9 in", positive: "#5 @ 12 in"}}
    C1: {kind: column, shape: square, size: 18 in}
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
      use: roof
      loads: {dead: 20 psf, live: 20 psf}
      slabs: [{mark: FP, outline: [A/1, C/1, C/3, A/3]}]
      columns: {C1: [B/2]}

rules:
  aci-318-19/22.3/analyzed-strips:
    about: members.FP
    part: middle strip along x, negative
    working: A strip 4 ft wide overhangs the face of the wall by 7.5 ft, and d = 6.625 in.
    set:
      /floors.L2.slabs: [{mark: FP, outline: [P1, P2, P3, P4]}]
      /floors.L2.columns: ~
      /floors.L2.walls: [{mark: W, from: W1, to: W2}]
      /floors.L2.loads.live: 40 psf
    cases:
      - {is: pass, actual: 23.4 kip-ft, limit: 47.029 kip-ft}
      - {is: limit, set: {/floors.L2.loads.live: 171.193 psf}, limit: 47.029 kip-ft}
      - {is: fail, set: {/floors.L2.loads.live: 200 psf}, actual: 52.2 kip-ft, limit: 47.029 kip-ft}
      - {is: pass, grid: P1-W2, set: {/floors.L2.point_loads: [{at: B/2, x: -7 ft, dead: 500 lb}]},
         actual: 27.3 kip-ft, limit: 47.029 kip-ft}
      - {lacks: middle_strip.negative}
      - {lacks: /floors.L2.loads.dead, needs: loads.dead}

  aci-318-19/22.5/analyzed-slab-shear:
    about: members.FP
    part: at a beam or wall, along x
    working: Half of that strip, at d from the face. Vc is by Table 22.5.5.1(c), with the bottom bars, which are the fewer.
    set:
      /floors.L2.slabs: [{mark: FP, outline: [P1, P2, P3, P4]}]
      /floors.L2.columns: ~
      /floors.L2.walls: [{mark: W, from: W1, to: W2}]
      /floors.L2.loads.live: 40 psf
    cases:
      - {is: pass, actual: 2890.3 lb, limit: 9496.8 lb}
      - {is: limit, set: {/floors.L2.loads.live: 337.014 psf}, limit: 9496.8 lb}
      - {is: fail, set: {/floors.L2.loads.live: 500 psf}, actual: 13118 lb, limit: 9496.8 lb}
      - {lacks: cover}

  aci-318-19/22.6/analyzed-punching:
    about: members.FP
    part: column
    working: The load outside the critical section, and its moments about that section's centroid, with Jc as in R8.4.4.2.3.
    cases:
      - {is: pass, actual: 39.243 psi, limit: 189.74 psi}
      - {is: limit, set: {/floors.L2.loads.dead: 532.473 psf},
         actual: 189.68 psi, limit: 189.74 psi}
      - {is: fail, set: {/floors.L2.loads.dead: 600 psf},
         actual: 209.93 psi, limit: 189.74 psi}
      - {is: pass, set: {/floors.L2.point_loads: [{at: B/2, x: 5 ft, dead: 10000 lb}]},
         actual: 119.06 psi, limit: 189.74 psi}
      - {is: pass, set: {/floors.L2.loads.live: 150 psf},
         actual: 93.817 psi, limit: 189.74 psi, why: three of the four quarters are loaded}
      - {is: pass, set: {/floors.L2.slabs: [{mark: FP, outline: [B/1, C/1, C/3, B/3]}]},
         actual: 70.093 psi, limit: 189.74 psi, why: an edge column}
      - {is: pass, set: {/floors.L2.slabs: [{mark: FP, outline: [B/2, C/2, C/3, B/3]}]},
         actual: 78.295 psi, limit: 189.74 psi, why: a corner column}
      - {is: pass, set: {/floors.L2.slabs: [{mark: FP, outline: [A/1, C/1, C/3, A/3], openings: [[H1, H2, H3, H4]]}]},
         actual: 45.62 psi, limit: 189.74 psi, why: the opening takes half of one side}
      - {is: fail, set: {factored_forces.interior.shear: 130 kip}, actual: 199.21 psi, limit: 189.74 psi}
      - {lacks: thickness}
      - {is: pass, part: drop, set: {drop: {width: 3 ft, thickness: 12 in}, /floors.L2.loads.dead: 200 psf},
         actual: 49.36 psi, limit: 168.59 psi, why: the section does not run out to all four edges}
      - {is: pass, part: wall, actual: 98.70 psi, limit: 158.11 psi, why: a short wall is a column with β = 3,
         set: {/floors.L2.columns: ~, /floors.L2.walls: [{mark: W, from: W1, to: W2}], /members.W.thickness: 8 in,
               /grid.points.W1.y: -1 ft, /grid.points.W2.y: 1 ft, /floors.L2.loads.dead: 200 psf}}
      - {is: missing, needs: thickness, why: a thicker slab lies on one side,
         set: {/members.FT: {kind: flat-slab, thickness: 14 in}, /floors.L2.loads.dead: 600 psf,
               /floors.L2.slabs: [{mark: FP, outline: [A/1, B/1, B/3, A/3]}, {mark: FT, outline: [B/1, C/1, C/3, B/3]}]}}
      - {is: pass, part: point load, set: {/floors.L2.point_loads: [{at: B/2, x: 3 ft, y: 3 ft, dead: 20 kip, size: 8 in}]},
         actual: 72.89 psi, limit: 189.74 psi}
      - {is: fail, part: point load, set: {/floors.L2.point_loads: [{at: B/2, x: 3 ft, y: 3 ft, dead: 60 kip, size: 8 in}]},
         actual: 217.38 psi, limit: 189.74 psi}
      - {is: pass, part: point load, set: {/floors.L2.point_loads: [{at: B/2, x: 3 ft, y: 3 ft, dead: 5 kip}]},
         actual: 34.98 psi, limit: 189.74 psi, why: it holds on 1 in square}
      - {is: missing, part: point load, needs: size, set: {/floors.L2.point_loads: [{at: B/2, x: 3 ft, y: 3 ft, dead: 40 kip}]}}
      - {is: missing, part: point load, needs: size, set: {/floors.L2.point_loads: [{at: B/2, x: 6 ft, y: 3 ft, dead: 16 kip}]},
         why: the edge takes away half of the section}
      - {is: pass, part: point loads together, actual: 155.67 psi, limit: 170.76 psi,
         set: {/floors.L2.point_loads: [{at: B/2, x: 33 in, y: 3 ft, dead: 20 kip, size: 4 in},
                                        {at: B/2, x: 39 in, y: 3 ft, dead: 20 kip, size: 4 in}]}}
      - {is: none, grid: A/1, why: in a regular slab the direct design method stands,
         set: {/grid: &regular {x: {A: 0 ft, B: 20 ft, C: 40 ft, D: 60 ft}, y: {1: 0 ft, 2: 20 ft, 3: 40 ft, 4: 60 ft}},
               /floors.L2.slabs: [{mark: FP, outline: [A/1, D/1, D/4, A/4]}], /floors.L2.columns: {C1: all}}}
      - {is: missing, grid: B/2, part: "column, unconfirmed", needs: members.FP,
         why: "the tributary 400 ft² gives 173 psi, and a tenth more for continuity is over the limit before any moment",
         set: {/grid: *regular, /floors.L2.loads.dead: 102 psf,
               /floors.L2.slabs: [{mark: FP, outline: [A/1, D/1, D/4, A/4]}], /floors.L2.columns: {C1: all}}}

  aci-318-19/8.4.2.2/analyzed-transfer:
    about: members.FP
    part: bars along x
    working: γf = 0.6 of the moment of the point load at 5 ft and of any live load, on the top bars within 42 in.
    cases:
      - {is: pass, set: {/floors.L2.point_loads: [{at: B/2, x: 5 ft, dead: 5000 lb}]}, actual: 21.095 kip-ft, limit: 41.15 kip-ft}
      - {is: limit, set: {/floors.L2.point_loads: [{at: B/2, x: 5 ft, dead: 9794.732 lb}]}, limit: 41.15 kip-ft}
      - {is: fail, set: {/floors.L2.point_loads: [{at: B/2, x: 5 ft, dead: 12000 lb}]}, actual: 50.4 kip-ft, limit: 41.15 kip-ft}
      - {is: fail, set: {factored_forces.interior.moment: 100 kip-ft}, actual: 60 kip-ft, limit: 41.15 kip-ft}
      - {lacks: column_strip.negative}

  aci-318-19/8.6.1.2/analyzed-column-steel:
    about: members.FP
    part: bars along x
    working: 5·Vu·bslab/(φ·αs·fy·d), with bslab = 42 in.
    set: {column_strip.negative: "#5 @ 12 in", /floors.L2.loads.dead: 250 psf}
    cases:
      - {is: pass, set: {column_strip.negative: "#5 @ 6 in"}, actual: 2.17 in2, limit: 1.2062 in2}
      - {is: limit, set: {column_strip.negative: "#5 @ 9 in", /floors.L2.loads.dead: 319.64 psf}, limit: 1.4467 in2}
      - {is: fail, actual: 1.085 in2, limit: 1.2062 in2}
      - {is: none, set: {/floors.L2.loads.dead: 20 psf}}
      - {lacks: cover}
