building:
  materials:
    concrete:
      C: {strength: 3000 psi, mix: "1:2:4"}
      rich: {strength: 5000 psi, mix: "1:1.5:3"}
    steel:
      S: {yield: 60 ksi}
  defaults: {concrete: C, steel: S}
  members:
    F1: {kind: footing, size: 8 ft, depth: 24 in, cover: 3 in, bars: "9-#7", column: {shape: square, size: 18 in}}
    PC1: {kind: pile-cap, size: 6 ft, depth: 36 in, piles: {count: 4, rows: 2, spacing: 3 ft, head: 12 in}}
    P1: {kind: pedestal, shape: square, size: 24 in, column: {shape: square, size: 18 in}}

rules:
  aci-318-19/13.2.6.3/dowel-depth:
    about: members.F1
    working: 24 in less 3 in of cover.
    set: {dowel_length: 20 in}
    cases:
      - {is: pass, actual: 20 in, limit: 21 in}
      - {is: limit, set: {dowel_length: 40 in, dowel_embedment: 21 in}, limit: 21 in}
      - {is: advisory, set: {dowel_length: 40 in}, actual: 40 in, limit: 21 in, remedy: dowel_embedment}
      - {lacks: depth}

  aci-318-19/13.2.6.3/pile-places:
    about: members.PC1
    working: Heads of 12 in fit a 6-ft cap up to 5 ft apart. In a square of 5 ft, no layout holds more than 7 points 3 ft apart.
    cases:
      - {is: pass, set: {piles.spacing: 5 ft}}
      - {is: missing, set: {piles.spacing: 61 in}, needs: piles, why: The heads overhang the edge.}
      - {is: missing, set: {piles.count: 8, piles.rows: ~}, needs: piles, why: No layout has room.}
      - {is: none, set: {piles.count: 5, piles.rows: ~}}
      - {is: advisory, part: spacing, actual: 30 in, limit: 36 in,
         set: {piles.count: 2, piles.positions: [{along: -15 in, across: 0 in}, {along: 15 in, across: 0 in}]}}
      - {is: limit, part: spacing, limit: 36 in,
         set: {piles.count: 2, piles.positions: [{along: -18 in, across: 0 in}, {along: 18 in, across: 0 in}]}}
      - {is: missing, part: spacing, needs: positions, why: The heads overlap.,
         set: {piles.count: 2, piles.positions: [{along: -5 in, across: 0 in}, {along: 5 in, across: 0 in}]}}
      - {is: none, lacks: size}

  aci-318-19/13.2.6.3/overlap:
    about: members.F1
    working: The columns stand 12 ft by 10 ft apart.
    set: {/grid: {x: {A: 0 ft, B: 12 ft}, y: {1: 0 ft, 2: 10 ft}}, /foundations: {F1: all}, /members.S1: {kind: flat-slab, thickness: 8 in},
          /members.C1: {kind: column, shape: square, size: 18 in, bars: "8-#8"},
          /floors: [{name: L2, height: 10 ft, loads: {dead: 0 psf, live: 50 psf}, bays: [{from: A/1, to: B/2, flat-slab: S1}],
                     columns: {C1: all}}]}
    cases:
      - {is: pass, actual: 24 in, limit: 0 in}
      - {is: limit, set: {size: 10 ft}, limit: 0 in}
      - {is: fail, set: {size: 11 ft}, actual: -12 in, limit: 0 in, remedy: combined}
      - {is: inspect, set: {size: ~, width: 8 ft, length: 11 ft}, why: They are clear only if they run along x.}
      - {is: none, lacks: size}

  aci-318-19/13.2.6.3/stated-column:
    about: members.F1
    working: The frame's column is 18 in square, with eight No. 8 bars.
    set: {/grid: {x: {A: 0 ft, B: 12 ft}, y: {1: 0 ft, 2: 10 ft}}, /foundations: {F1: all}, /members.S1: {kind: flat-slab, thickness: 8 in},
          /members.C1: {kind: column, shape: square, size: 18 in, bars: "8-#8"},
          /floors: [{name: L2, height: 10 ft, loads: {dead: 0 psf, live: 50 psf}, bays: [{from: A/1, to: B/2, flat-slab: S1}],
                     columns: {C1: all}}]}
    cases:
      - {is: pass}
      - {is: advisory, set: {column.size: 30 in}, remedy: column.pedestal}
      - {is: advisory, set: {column.bars: "4-#8"}}
      - {is: advisory, set: {column.concrete: rich}}
      - {is: inspect, set: {column.size: 30 in, column.pedestal: "yes"}}
      - {is: none, lacks: column}

  aci-318-19/13.2.6.3/parts:
    about: members.F1
    working: The column has 324 in². Nine bars at 12 in fit a base of 8 ft.
    cases:
      - {is: pass, set: {steps: [{size: 18 in, height: 6 in}]}}
      - {is: missing, set: {steps: [{size: 16 in, height: 6 in}]}, needs: F1, why: The column overhangs the step.}
      - {is: missing, set: {slope: {edge: 12 in, top: 9 ft}}, needs: F1, why: The top is wider than the base.}
      - {is: missing, set: {concrete: rich, upper_concrete: C}, needs: upper_concrete, why: The top is the weaker.}
      - {is: advisory, set: {distributing_base: 400 in2}, actual: 400 in2, limit: 324 in2}
      - {is: limit, set: {bars: "9-#7 @ 12 in"}, limit: 9}
      - {is: advisory, set: {bars: "14-#7 @ 12 in"}, actual: 14, limit: 9}
      - {is: none, lacks: column}

  aci-318-19/13.2.6.3/pedestal-top:
    about: members.P1
    working: The pedestal is 24 in square.
    cases:
      - {is: pass, set: {column.size: 24 in}}
      - {is: missing, set: {column.size: 25 in}, needs: column, why: The column is the wider.}
      - {lacks: size}

  aci-318-19/IBC-1810.3.3.1.5/pile-uplift:
    about: members.PC1
    working: 300 kip-ft / (2 × 3 ft) − (60 + 16.2 kip) / 4 = 30.95 kip.
    set: {forces: {axial: 60 kip, moment: 300 kip-ft}, piles.uplift_capacity: 40 kip}
    cases:
      - {is: inspect, part: anchorage}
      - {is: pass, part: tension, actual: 30.95 kip, limit: 40 kip}
      - {is: limit, part: tension, set: {piles.uplift_capacity: 30.95 kip}, limit: 30.95 kip}
      - {is: fail, part: tension, set: {piles.uplift_capacity: 20 kip}, actual: 30.95 kip, limit: 20 kip}
      - {is: none, set: {forces.moment: 90 kip-ft}}
      - {is: pass, part: tension, set: {loads: {dead: 200 kip, live: 100 kip}}, actual: 30.95 kip, limit: 40 kip}
      - {is: missing, set: {forces.moment: 90 kip-ft, factored_forces: {axial: 72 kip, moment: 170 kip-ft}, piles.uplift_capacity: ~},
         needs: uplift_capacity, why: "170 / 6 − (72 + 1.4 × 16.2) / 4 = 4.7 kip."}
      - {is: fail, part: tension, actual: 16.456 kip, limit: 100 lb, why: "(300 / 6 − (72 + 1.4 × 16.2) / 4) / 1.6.",
         set: {forces.moment: ~, factored_forces: {axial: 72 kip, moment: 300 kip-ft}, piles.uplift_capacity: 100 lb}}
      - {is: missing, part: tension, needs: forces.moment, why: The service pull lies between 16.5 and 26.3 kip.,
         set: {forces.moment: ~, factored_forces: {axial: 72 kip, moment: 300 kip-ft}, piles.uplift_capacity: 20 kip}}
      - {is: pass, part: tension, actual: 16.456 kip, limit: 40 kip,
         set: {forces.moment: ~, factored_forces: {axial: 72 kip, moment: 300 kip-ft}}}
      - {is: fail, part: tension, set: {forces.cross_moment: 120 kip-ft}, actual: 50.95 kip, limit: 40 kip, why: 120 / 6 adds 20 kip.}
      - {lacks: piles.uplift_capacity}
