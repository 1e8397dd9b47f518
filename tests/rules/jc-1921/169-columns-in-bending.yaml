# Stresses on cracked sections come from a separate calculation that sums thin strips, or a grid of fibres.
building:
  materials:
    concrete:
      C: {strength: 2000 psi}
    steel:
      S: {type: billet, grade: structural, surface: plain}
  defaults: {concrete: C, steel: S}
  members:
    T: {kind: column, shape: square, size: 20 in, cover: 2 in, bars: 4 x 1 in square, ties: 1/4 in round @ 8 in,
        unsupported_length: 10 ft, forces: {axial: 100 kip, moment: 20 kip-ft}}
    K: {kind: steel-column, shape: square, size: 18 in, unsupported_length: 10 ft,
        section: {area: 20 in2, radius_of_gyration: 4 in, enclosed_area: 100 in2, diameter: 12 in},
        forces: {axial: 184 kip, moment: 20 kip-ft}}
    W: {kind: wall, thickness: 8 in, cover: 1 in, vertical: 1/2 in square @ 12 in, unsupported_length: 7 ft, forces: {axial: 10 klf}}
    F: {kind: column, shape: square, size: 20 in, cover: 2 in, bars: 4 x 1.5 in square, ties: 1/4 in round @ 8 in}
    S1: {kind: slab, thickness: 5 in}
    B1: {kind: beam, width: 12 in, depth: 23 in}
    G1: {kind: girder, width: 12 in, depth: 23 in}
  grid: {x: {A: 0 ft, B: 20 ft}, y: {1: 0 ft, 2: 20 ft}}
  floors:
    - name: L2
      height: 12 ft
      loads: {dead: 37.5 psf, live: 100 psf}
      bays:
        - {from: A/1, to: B/2, slab: S1, girders: G1, beams: {mark: B1, along: y, spaces: 2}}
      columns: {F: all}

rules:
  jc-1921/169/concrete-stress:
    about: members.T
    working: >
      Uncracked, A = 456 in² and I = 16,277 in⁴, so 219.3 + 147.4 = 366.7 psi. At 20 ft formula 48 gives 0.897.
      The spiral column may take 1.2 × 660 psi.
    cases:
      - {is: pass, actual: 366.7 psi, limit: 600 psi}
      - {is: limit, set: {forces.axial: 206360 lb}, limit: 600 psi}
      - {is: fail, set: {forces.moment: 50 kip-ft}, actual: 626.9 psi, limit: 600 psi, remedy: 95.7}
      - {is: fail, set: {forces.moment: -50 kip-ft}, actual: 626.9 psi, limit: 600 psi}
      - {is: pass, set: {unsupported_length: 20 ft}, actual: 366.7 psi, limit: 538.2 psi}
      - {is: pass, set: {bars: 4 x 2 in square, forces.moment: 50 kip-ft}, actual: 425.7 psi, limit: 600 psi}
      - {is: pass, set: {bars: 4 x 2.25 in square, cover: 1.875 in, forces.moment: 50 kip-ft}, actual: 425.7 psi, limit: 600 psi,
         why: Steel past 4% carries nothing.}
      - {is: pass, set: {bars: none, forces.moment: 50 kip-ft, forces.axial: 75 kip, /materials.concrete.C.strength: 5000 psi},
         actual: 1250 psi, limit: 1500 psi, why: "At e = 8 in, 6 in of plain concrete bears."}
      - {is: fail, set: {bars: none, forces.moment: 100 kip-ft}, actual: unbounded, limit: 600 psi}
      - {is: pass, set: {shape: round, size: 24 in, bars: 8 x 1 in round, ties: ~, spiral: 3/8 in round @ 3 in,
         forces: {axial: 200 kip, moment: 10 kip-ft}}, actual: 601.6 psi, limit: 792 psi}
      - {is: fail, set: {shape: round, size: 24 in, bars: 8 x 1 in round, ties: ~, spiral: 3/8 in round @ 3 in,
         forces.moment: 60 kip-ft}, actual: 965.9 psi, limit: 792 psi}
      - {is: none, set: {forces.moment: 0 kip-ft}}
      - {lacks: forces.axial}
      - {lacks: size}
      - {is: pass, set: {forces.cross_moment: 10 kip-ft}, actual: 440.5 psi, limit: 600 psi}
      - {is: pass, set: {kind: pedestal, size: 30 in, unsupported_length: ~, forces: {axial: 360 kip, moment: 60 kip-ft}},
         actual: 518.9 psi, limit: 600 psi}
      - {is: missing, needs: bars_by_face, why: Three bars in each long face give 743.5 psi.,
         set: {shape: rectangular, size: ~, width: 14 in, depth: 24 in, bars: 6 x 1 in square, unsupported_length: 8 ft,
               forces: {axial: 20 kip, moment: 70 kip-ft}, /materials.concrete.C.strength: 2200 psi}}
      - {is: pass, actual: 601.2 psi, limit: 660 psi,
         set: {shape: rectangular, size: ~, width: 14 in, depth: 24 in, bars: 6 x 1 in square, unsupported_length: 8 ft,
               forces: {axial: 20 kip, moment: 70 kip-ft}, /materials.concrete.C.strength: 2200 psi, bars_by_face.along_width: 3}}

  jc-1921/169/bar-tension:
    about: members.T
    working: With no axial load, 30 kip-ft stresses the bars to 11,785 psi.
    cases:
      - {is: pass, actual: 0 psi, limit: 16000 psi}
      - {is: pass, set: {forces.moment: 50 kip-ft}, actual: 1934 psi, limit: 16000 psi}
      - {is: limit, set: {forces: {axial: 0 kip, moment: 40.72 kip-ft}}, limit: 16000 psi}
      - {is: fail, set: {forces: {axial: 20 kip, moment: 60 kip-ft}}, actual: 18812 psi, limit: 16000 psi}
      - {is: fail, set: {forces: {axial: 20 kip, moment: 60 kip-ft}, loads: {dead: 50 kip, live: 50 kip}}, actual: 18812 psi, limit: 16000 psi}
      - {lacks: bars}
      - {is: fail, set: {forces: {moment: 60 kip-ft}, loads: {dead: 20 kip, live: 100 kip}}, actual: 17856 psi, limit: 16000 psi,
         why: The live load may be absent.}

  jc-1921/206/column-bars:
    about: members.T
    set: {shape: round, size: 24 in, bars: 20 x 1 in round, ties: ~, spiral: 3/8 in round @ 2 in, forces: {axial: 700 kip},
          /materials.concrete.C.strength: 5000 psi}
    working: With 5% of steel and n = 10, the core is worth 314.16 × 1.45 = 455.53 in² of concrete.
    cases:
      - {is: pass, actual: 15367 psi, limit: 16000 psi}
      - {is: limit, set: {forces.axial: 728849 lb}, limit: 16000 psi}
      - {is: fail, set: {forces.axial: 800 kip}, actual: 17562 psi, limit: 16000 psi, remedy: "728,8"}
      - {is: fail, set: {forces.moment: 30 kip-ft}, actual: 17728 psi, limit: 16000 psi}
      - {is: none, set: {/materials.concrete.C.strength: 2000 psi}}
      - {lacks: /materials.steel.S.grade}

  jc-1921/173/frame-moments:
    about: members.F
    part: concrete
    set: {/materials.concrete.C.strength: 2200 psi}
    working: >
      By slope-deflection with a fixed foot, the girder's I of 18,321 in⁴ and fixed-end moments of 63.13 and 40.83 kip-ft give a corner
      column 44.70 and 29.22 kip-ft, or 39.34 and 25.72 under the girder. It carries 30,625 lb.
    cases:
      - {is: pass, actual: 596.4 psi, limit: 660 psi}
      - {is: pass, set: {/building.base: pinned}, actual: 568.3 psi, limit: 660 psi}
      - {is: pass, part: bars, actual: 7219 psi, limit: 16000 psi}
      - {is: limit, set: {/materials.concrete.C.strength: 1988.5 psi}, limit: 596.55 psi}
      - {is: fail, set: {bars: 4 x 1 in square}, actual: 852.4 psi, limit: 660 psi}
      - {is: fail, part: bars, set: {bars: 4 x 1/2 in square}, actual: 40954 psi, limit: 16000 psi}
      - {is: fail, set: {bars: 4 x 1 in square, forces: {moment: 1 kip-ft, cross_moment: 1 kip-ft}}, actual: 852.4 psi, limit: 660 psi,
         why: A smaller stated moment does not replace that of the analysis.}
      - {is: pass, set: {forces: {moment: 30 kip-ft, cross_moment: 1 kip-ft}}, actual: 636.1 psi, limit: 660 psi}
      - {is: fail, set: {forces.moment: 50 kip-ft}, actual: 690.5 psi, limit: 660 psi,
         why: A lone moment on a square is taken along the axis of the greater one.}
      - {lacks: cover}
      - {lacks: /members.G1.depth}

  jc-1921/173/metal-core-bending:
    about: members.K
    working: Half the safe load is 7,950 psi on the steel, and 240,000 × 6 / 320 adds 4,500 psi.
    cases:
      - {is: pass, actual: 12450 psi, limit: 15900 psi}
      - {is: limit, set: {forces.moment: 424000 lb-in}, limit: 15900 psi}
      - {is: missing, set: {forces.moment: 40 kip-ft}, needs: section, why: The bound cannot prove a failure.}
      - {lacks: section.diameter}

  jc-1921/173/moments-determined:
    about: members.T
    cases:
      - {is: inspect, set: {forces.moment: ~}}
      - {is: none}

  jc-1921/197/wall-load:
    about: members.W
    part: axial load
    working: A foot is 96 in², with R = 2.309 in. At 12 ft, h/R = 62.35 and formula 48 gives 0.8104; the wall weighs 1,200 plf.
    cases:
      - {is: pass, actual: 104.2 psi, limit: 400 psi}
      - {is: limit, set: {forces.axial: 38.4 klf}, limit: 400 psi}
      - {is: fail, set: {unsupported_length: 12 ft, loads: {dead: 20 klf, live: 12 klf}}, actual: 345.8 psi, limit: 324.2 psi, remedy: "31,1"}
      - {is: pass, part: bending, set: {forces.moment: 2 kip-ft}, actual: 347.2 psi, limit: 600 psi}
      - {is: fail, part: bending, set: {forces: {axial: 2 klf, moment: 3 kip-ft}}, actual: 1200 psi, limit: 600 psi}
      - {is: fail, part: bars, set: {curtains: 2, forces: {axial: 2 klf, moment: 3 kip-ft}}, actual: 19347 psi, limit: 16000 psi}
      - {is: none, set: {role: non-bearing, forces: ~}}
      - {is: pass, set: {role: non-bearing}, actual: 104.2 psi, limit: 400 psi}
      - {lacks: forces, needs: loads}
      - {lacks: unsupported_length}
      - {is: missing, part: bending, set: {role: basement}, needs: forces.moment}
