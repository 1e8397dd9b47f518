# FS is a 20 ft panel with c = 54 in, n = 15, and d = 6.5 in, or 10.5 in at the drop. With its own weight of 106.125 psf it carries
# w' = 292.875 psf, so that M0 = 1828243 lb-in. The figures were worked from formulas 33 to 42 apart from the product.
building:
  materials:
    concrete:
      C: {strength: 2000 psi}
    steel:
      S: {type: billet, grade: intermediate, surface: deformed}
  defaults: {concrete: C, steel: S}
  members:
    FS:
      kind: flat-slab
      panel: {x: 20 ft, y: 20 ft}
      thickness: 8 in
      effective_depth: 6.5 in
      cover: 1 in
      capital: 54 in
      drop: {width: 7 ft, thickness: 12 in}
      system: two-way
      position: interior
      column_strip: {negative: "30-#4", positive: "20-#4"}
      middle_strip: {negative: "15-#4", positive: "15-#4"}
      loads: {dead: 20 psf, live: 166.75 psf}
    MB: {kind: beam, width: 12 in, depth: 24 in, loads: {dead: 1000 plf, live: 1000 plf}}
    C1: {kind: column, shape: round, size: 20 in}

rules:
  jc-1921/136/shear:
    about: members.FS
    part: round the capital
    working: The section is 75 in across at the capital, where r = 54/120, and 97 in square at the drop, where r = 84/120.
    cases:
      - {is: pass, actual: 49.966 psi, limit: 58 psi}
      - {is: pass, actual: 44.415 psi, limit: 60 psi, part: round the drop}
      - {is: pass, actual: 44.415 psi, limit: 52 psi, part: round the drop, set: {crossing_drop: 30%}}
      - {is: limit, limit: 58 psi, set: {loads.live: 213.839213331 psf}}
      - {is: fail, actual: 64.169 psi, limit: 58 psi, set: {loads.live: 250 psf}, remedy: Enlarge the capital}
      - {is: fail, actual: 59.051 psi, limit: 58 psi, set: {loads.live: 220 psf}, remedy: crossing_capital}
      - {is: pass, actual: 59.051 psi, limit: 60 psi, set: {loads.live: 220 psf, crossing_capital: 80%}}
      - {is: pass, actual: 49.966 psi, limit: 50 psi, set: {crossing_capital: 25%}}
      - {is: pass, actual: 49.966 psi, limit: 52 psi, set: {crossing_capital: 90%, crossing_drop: 30%}}
      - {is: fail, actual: 89.947 psi, limit: 58 psi, set: {drop: ~}, remedy: thicken the slab}
      - {is: fail, actual: 60.578 psi, limit: 55 psi, set: {panel.y: 24 ft}}
      - {is: pass, actual: 40.879 psi, limit: 58 psi, set: {square_capital: yes}, why: The section is a square with round corners.}
      - {is: none, part: round the drop, set: {drop: ~}}
      - {is: missing, set: {capital: 20 ft}, why: The capitals touch.}
      - {lacks: capital}

  jc-1921/136/crossing-steel:
    about: members.FS
    part: capital
    working: Evenly spread over 120 in, 54/120 of the bars cross the capital.
    cases:
      - {is: pass, actual: 45%, limit: 25%}
      - {is: limit, limit: 25%, set: {capital: 30 in}}
      - {is: fail, actual: 20%, limit: 25%, set: {crossing_capital: 20%}, remedy: Concentrate}
      - {is: missing, set: {capital: 24 in}, needs: crossing_capital}
      - {lacks: capital}

  jc-1921/141/flat-slab-bond:
    about: members.FS
    part: "column strip, negative"
    working: Each side of the column takes a quarter of the load outside the capital. Bottom bars take 4M over the 120 in that sag.
    cases:
      - {is: pass, actual: 64.614 psi, limit: 100 psi}
      - {is: limit, limit: 100 psi, set: {loads.live: 327.141517309 psf}}
      - {is: pass, actual: 65.998 psi, limit: 100 psi, part: "middle strip, positive"}
      - {is: inspect, set: {column_strip.negative: "12-#6"}}
      - {is: pass, actual: 106.97 psi, limit: 150 psi, set: {column_strip: {negative: "12-#6", top_extent: 8 ft}}}
      - {is: fail, actual: 106.97 psi, limit: 100 psi, set: {column_strip: {negative: "12-#6", top_extent: 6 ft}}, remedy: perimeter}
      - {is: fail, actual: 159.59 psi, limit: 150 psi, set: {column_strip.negative: "6-#8"}, remedy: smaller bars}
      - {is: none, part: "middle strip, negative"}
      - {lacks: column_strip.negative}

  jc-1921/145/steel-ratio:
    about: members.FS
    working: The strips have 120 × 6.5 + 84 × 4 = 1116 in² of concrete down to the steel.
    cases:
      - {is: pass, actual: 0.53763%, limit: 1%}
      - {is: limit, limit: 1%, set: {column_strip.negative: {area: 11.16 in2}}}
      - {is: pass, actual: 0.76923%, limit: 1%, set: {drop: ~}}
      - {is: missing, set: {column_strip.negative: {area: 11.2 in2}}, needs: forces, why: The text has no formula for more steel.}
      - {is: inspect, set: {column_strip.negative: {area: 11.2 in2}, forces.column_strip.negative: 100 kip-ft}}
      - {lacks: column_strip.negative}

  jc-1921/145/total-moment:
    about: members.FS
    working: M0 = 0.09 × 117150 × 240 × 0.85².
    set:
      forces:
        column_strip: {negative: 1000000 lb-in, positive: 400000 lb-in}
        middle_strip: {negative: 300000 lb-in, positive: 300000 lb-in}
    cases:
      - {is: pass, actual: 2000000 lb-in, limit: 1828243 lb-in}
      - {is: limit, limit: 1828243 lb-in, set: {forces.column_strip.negative: 828242.9000 lb-in}}
      - {is: fail, actual: 1800000 lb-in, limit: 1828243 lb-in, set: {forces.column_strip.negative: 800000 lb-in}, remedy: add up to}
      - {is: none, set: {forces: ~}}
      - {lacks: forces.middle_strip.positive}

  jc-1921/147/shares:
    about: members.FS
    part: "column strip, negative"
    working: Table III gives this slab 50%, 20%, 15% and 15%; a four-way one 54%, 19%, 8% and 19%.
    set: {shares: {column_strip: {negative: 48%}}}
    cases:
      - {is: pass, actual: 2%, limit: 3%}
      - {is: limit, limit: 3%, set: {shares.column_strip.negative: 53%}}
      - {is: fail, actual: 6%, limit: 3%, set: {system: four-way}, remedy: from 51% to 57%}
      - {is: limit, limit: 1%, part: "middle strip, positive", set: {shares.middle_strip.positive: 14%}}
      - {is: fail, actual: 2%, limit: 1%, part: "column strip, positive", set: {shares.column_strip.positive: 22%}}
      - {lacks: system}

  jc-1921/147/sum-of-shares:
    about: members.FS
    working: A share that is not stated is that of Table III.
    set: {shares: {column_strip: {negative: 48%}}}
    cases:
      - {is: fail, actual: 98%, limit: 100%, remedy: 2%}
      - {is: limit, limit: 100%, set: {shares.column_strip.positive: 21%, shares.middle_strip.positive: 16%}}
      - {is: pass, actual: 102%, limit: 100%, set: {shares.column_strip.negative: 52%}}
      - {lacks: system}

  jc-1921/148/thickness-at-column:
    about: members.FS
    working: Formula 38 in feet and pounds a square foot, with l/32 = 7.5 in and l/40 = 6 in.
    cases:
      - {is: pass, actual: 12 in, limit: 11.758 in, set: {loads.live: 150 psf}}
      - {is: limit, limit: 12 in, set: {loads.live: 163.207039988 psf}}
      - {is: fail, actual: 8 in, limit: 9.8885 in, set: {drop: ~}, remedy: Make the slab}
      - {is: fail, actual: 12 in, limit: 15.166 in, set: {panel.y: 24 ft}, remedy: Make the drop 15.3,
         why: "With its added weight, 15¼ in needs 15.263 in."}
      - {is: pass, actual: 12 in, limit: 11.742 in, set: {shares.column_strip.negative: 47%}}
      - {is: pass, actual: 8 in, limit: 7.5 in, set: {drop: ~, capital: 6 ft, loads.live: 20 psf}}
      - {is: pass, actual: 8 in, limit: 6.4249 in, set: {drop: ~, capital: 6 ft, loads.live: 20 psf, roof: yes}}
      - {lacks: capital}

  jc-1921/148/thickness-beside-drop:
    about: members.FS
    working: 0.02 × 20 × √w' + 1, which is 8 in at 306.25 psf.
    cases:
      - {is: pass, actual: 8 in, limit: 7.8454 in}
      - {is: limit, limit: 8 in, set: {loads.live: 180.125 psf}}
      - {is: fail, actual: 8 in, limit: 9 in, set: {loads.live: 273.875 psf}, remedy: 9.25 in}
      - {is: pass, actual: 8 in, limit: 7.5 in, set: {loads.live: 20 psf}}
      - {is: pass, actual: 8 in, limit: 6 in, set: {loads.live: 20 psf, roof: yes}}
      - {is: pass, actual: 8 in, limit: 6 in, set: {loads.live: 20 psf, floor_use: roof}}
      - {is: pass, actual: 8 in, limit: 7.5 in, set: {loads.live: 20 psf, roof: yes, floor_use: office}}
      - {is: none, set: {drop: ~}}
      - {lacks: loads.live}

  jc-1921/149/drop-width:
    about: members.FS
    working: A third of the longer side.
    cases:
      - {is: pass, actual: 84 in, limit: 80 in}
      - {is: limit, limit: 84 in, set: {panel.y: 21 ft}}
      - {is: fail, actual: 84 in, limit: 96 in, set: {panel.y: 24 ft}, remedy: "8'"}
      - {lacks: drop.width}

  jc-1921/149/drop-thickness:
    about: members.FS
    working: 1.5 × 8 in.
    cases:
      - {is: pass, actual: 11 in, limit: 12 in, set: {drop.thickness: 11 in}}
      - {is: limit, limit: 12 in}
      - {is: fail, actual: 15 in, limit: 12 in, set: {drop.thickness: 15 in}, remedy: 10 in}
      - {lacks: thickness}

  jc-1921/150/bars-to-edge:
    about: members.FS
    working: The clause has no figure.
    set: {position: wall}
    cases:
      - {is: pass, set: {edge.bottom_bars_reach: yes}}
      - {is: fail, set: {edge.bottom_bars_reach: no}, remedy: outer edge}
      - {is: inspect, lacks: edge, set: {edge.bottom_bars_reach: yes}}
      - {is: none, set: {position: interior}}

  jc-1921/151/marginal-beam:
    about: members.FS
    working: A quarter of the panel is 29287.5 lb, and MB is designed for 2,000 plf over 20 ft.
    set: {position: wall, edge: {along: x, beam: MB, direct_load: 500 plf}}
    cases:
      - {is: pass, actual: 40000 lb, limit: 39288 lb}
      - {is: limit, limit: 40000 lb, set: {edge.direct_load: 535.625 plf}}
      - {is: fail, actual: 40000 lb, limit: 41288 lb, set: {edge.direct_load: 600 plf}, remedy: "2,065 plf"}
      - {is: pass, actual: 40000 lb, limit: 10000 lb, set: {/members.MB.depth: 12 in}, why: The beam is no deeper than the drop.}
      - {is: inspect, lacks: edge.direct_load}
      - {is: fail, lacks: edge.direct_load, actual: 20000 lb, limit: 29287 lb, set: {/members.MB.loads.live: 0 plf}}
      - {lacks: /members.MB.depth}
      - is: pass
        grid: A/1-B/2
        set:
          edge.direct_load: ~
          /grid: &grid {x: {A: 0 ft, B: 20 ft, C: 40 ft, D: 60 ft}, y: {1: 0 ft, 2: 20 ft, 3: 40 ft, 4: 60 ft}}
          /floors: &floors
            - {name: L2, height: 12 ft, loads: {dead: 20 psf, live: 166.75 psf}, columns: {C1: all},
               bays: [{from: A/1, to: D/4, flat-slab: FS, girders: MB}]}
      - {is: none, grid: B/2-C/3, set: {/grid: *grid, /floors: *floors}}
      - is: missing
        part: along x
        needs: bays
        set:
          edge.direct_load: ~
          /grid: *grid
          /floors: [{name: L2, height: 12 ft, columns: {C1: all}, bays: [{from: A/1, to: D/2, flat-slab: FS, girders: MB}]}]

  jc-1921/152/edge-restraint:
    about: members.FS
    working: Twenty bars have 4 in² in a width of 240 in.
    set: {position: wall, edge: {moment: 400000 lb-in, top: "20-#4"}}
    cases:
      - {is: pass, actual: 16732 psi, limit: 18000 psi}
      - {is: limit, limit: 18000 psi, set: {edge.moment: 430319.34066 lb-in}}
      - {is: fail, actual: 20915 psi, limit: 18000 psi, set: {edge.moment: 500000 lb-in}, remedy: Add steel}
      - {is: inspect, lacks: edge.moment}
      - {lacks: edge.top}

  jc-1921/156/bar-reach:
    about: members.FS
    part: "column strip, negative"
    working: >-
      Twenty diameters are 10 in. With drops the point of inflection is 120 − 186/4 in from a column's centre, and 60 in from midspan
      elsewhere; without them 120 − 0.3 × 186 and 72 in. The diagonal is 339.4 in.
    set: {column_strip.top_extent: 7 ft}
    cases:
      - {is: pass, actual: 84 in, limit: 83.5 in}
      - {is: limit, limit: 70 in, part: "middle strip, negative", set: {middle_strip.top_extent: 70 in}}
      - {is: pass, actual: 84 in, limit: 74.2 in, set: {drop: ~}}
      - {is: fail, actual: 80 in, limit: 82 in, part: "middle strip, positive", remedy: Lengthen,
         set: {drop: ~, middle_strip.bottom_extent: 80 in}}
      - {is: fail, actual: 90 in, limit: 94.853 in, part: "diagonal band, positive",
         set: {system: four-way, diagonal_band: {positive: "12-#4", bottom_extent: 90 in}}}
      - {is: fail, actual: 80 in, limit: 84 in, part: "diagonal band, negative",
         set: {system: four-way, drop: ~, diagonal_band: {negative: "12-#4", top_extent: 80 in}}}
      - {is: inspect, part: "middle strip, positive"}
      - {is: inspect, lacks: column_strip.top_extent}

  jc-1921/156/continuous-bars:
    about: members.FS
    working: The clause gives two thirds.
    cases:
      - {is: pass, actual: 75%, limit: 66.67%, set: {continuous_bars: 75%}}
      - {is: limit, limit: 66.67%, set: {continuous_bars: 66.66666667%}}
      - {is: fail, actual: 50%, limit: 66.67%, set: {continuous_bars: 50%}, remedy: two bars in three}
      - {is: inspect, lacks: continuous_bars, set: {continuous_bars: 75%}}

  jc-1921/156/bending-zone:
    about: members.FS
    working: A fifteenth of the panel is 16 in, and a fifth 48 in.
    cases:
      - {is: pass, actual: 50 in, limit: 48 in, set: {bending_zone: 50 in}}
      - {is: limit, limit: 48 in, set: {bending_zone: 4 ft}}
      - {is: missing, part: unconfirmed, set: {bending_zone: 16 in}, why: It meets 1/15 but not the 1/5 of the scan.}
      - {is: fail, actual: 15 in, limit: 16 in, set: {bending_zone: 15 in}, remedy: Stagger}
      - {is: inspect, lacks: bending_zone, set: {bending_zone: 4 ft}}

  jc-1921/156/bars-in-place:
    about: members.FS
    cases:
      - {is: inspect}

  jc-1921/158/steel-stress:
    about: members.FS
    part: "middle strip, positive"
    working: R M0 / (As jd), with j on a width of 120 in, or 84 in at the drop. A 20 by 24 ft panel has M0 = 2186245 and 2780086 lb-in.
    cases:
      - {is: pass, actual: 16495 psi, limit: 18000 psi, part: "column strip, negative"}
      - {is: pass, actual: 16495 psi, limit: 18000 psi, part: "column strip, negative",
         set: {column_strip.negative: "24-#4", over_column: "6-#4"}}
      - {is: pass, actual: 15759 psi, limit: 18000 psi, part: "column strip, positive"}
      - {is: fail, actual: 18969 psi, limit: 18000 psi, part: "column strip, negative",
         set: {position: wall, shares.column_strip.negative: 47%}, why: §150 adds its 15% to the 50% of Table III.}
      - {is: pass, actual: 15550 psi, limit: 18000 psi, part: "middle strip, negative"}
      - {is: pass, actual: 15550 psi, limit: 18000 psi, part: "middle strip, positive"}
      - {is: fail, actual: 24163 psi, limit: 18000 psi, part: "column strip, negative", set: {drop: ~}}
      - {is: pass, actual: 16972 psi, limit: 18000 psi, part: "column strip, positive", set: {drop: ~}}
      - {is: pass, actual: 16240 psi, limit: 18000 psi, part: "middle strip, negative", set: {drop: ~}}
      - {is: pass, actual: 16240 psi, limit: 18000 psi, part: "middle strip, positive", set: {drop: ~}}
      - {is: pass, actual: 17815 psi, limit: 18000 psi, part: "column strip, negative", set: {system: four-way}}
      - {is: pass, actual: 14971 psi, limit: 18000 psi, part: "column strip, positive", set: {system: four-way}}
      - {is: pass, actual: 8293.5 psi, limit: 18000 psi, part: "middle strip, negative", set: {system: four-way}}
      - {is: fail, actual: 19697 psi, limit: 18000 psi, part: "middle strip, positive", set: {system: four-way}}
      - {is: fail, actual: 26264 psi, limit: 18000 psi, part: "column strip, negative", set: {system: four-way, drop: ~}}
      - {is: pass, actual: 15429 psi, limit: 18000 psi, part: "column strip, positive", set: {system: four-way, drop: ~}}
      - {is: pass, actual: 10150 psi, limit: 18000 psi, part: "middle strip, negative", set: {system: four-way, drop: ~}}
      - {is: fail, actual: 20300 psi, limit: 18000 psi, part: "middle strip, positive", set: {system: four-way, drop: ~}}
      - {is: limit, limit: 18000 psi, set: {forces.middle_strip.positive: 317437.93605 lb-in}}
      - {is: pass, actual: 15550 psi, limit: 18000 psi, why: The larger moment governs., set: {forces.middle_strip.positive: 1000 lb-in}}
      - {is: pass, actual: 16587 psi, limit: 18000 psi, set: {shares.middle_strip.positive: 16%}}
      - {is: pass, actual: 15550 psi, limit: 18000 psi, set: {middle_strip.positive: "#4 @ 8 in"}}
      - {is: fail, actual: unbounded, limit: 18000 psi, remedy: Add steel, set: {middle_strip.positive: none}}
      - {is: pass, actual: 15550 psi, limit: 18000 psi, set: {effective_depth: ~}}
      - {is: pass, actual: 14950 psi, limit: 18000 psi, part: "middle strip, negative", set: {effective_depth: ~}}
      - {is: fail, actual: 18755 psi, limit: 18000 psi, part: "column strip, negative", set: {effective_depth: ~, system: four-way}}
      # Wall panels, interior walls and edge strips
      - {is: fail, actual: 20215 psi, limit: 18000 psi, set: {position: wall}}
      - {is: fail, actual: 18970 psi, limit: 18000 psi, part: "column strip, negative", set: {position: corner}}
      - {is: pass, actual: 15550 psi, limit: 18000 psi, part: "middle strip, positive, along x", set: {position: wall, edge.along: x}}
      - {is: fail, actual: 20215 psi, limit: 18000 psi, part: "middle strip, negative, along y", set: {position: wall, edge.along: x}}
      - {is: fail, actual: 33692 psi, limit: 18000 psi, part: "middle strip, negative, along y", set: {interior_wall_along: x}}
      - {is: pass, actual: 15550 psi, limit: 18000 psi, part: "middle strip, negative, along x", set: {interior_wall_along: x}}
      - {is: pass, actual: 15295 psi, limit: 18000 psi, part: "edge strip, positive, along x",
         set: {position: wall, edge: {along: x, beam: MB, strip: {positive: "5-#4"}}}}
      - {is: fail, actual: 24246 psi, limit: 18000 psi, part: "edge strip, negative, along x",
         set: {position: wall, edge: {along: x, strip: {negative: "10-#4"}}}}
      # Oblong panels and diagonal bands
      - {is: fail, actual: 18452 psi, limit: 18000 psi, part: "middle strip, positive, along x", set: {panel.y: 24 ft}}
      - {is: fail, actual: 23646 psi, limit: 18000 psi, part: "middle strip, positive, along y", set: {panel.y: 24 ft}}
      - {is: pass, actual: 14541 psi, limit: 18000 psi, part: "middle strip, positive, along y",
         set: {panel.y: 24 ft, along_y.middle_strip.positive: "25-#4"}}
      - {is: fail, actual: 34022 psi, limit: 18000 psi, part: "middle strip, positive, along y",
         set: {along_y.forces.middle_strip.positive: 600000 lb-in}}
      - {is: pass, actual: 16221 psi, limit: 18000 psi,
         set: {system: four-way, middle_strip.positive: none, diagonal_band.positive: "13-#4"}}
      - {is: fail, actual: 18340 psi, limit: 18000 psi, part: "column strip, negative, along y",
         set: {system: four-way, panel.y: 24 ft, diagonal_band.negative: "10-#4"}}
      # In the frame, and outside the coefficients
      - {is: pass, actual: 15550 psi, limit: 18000 psi, grid: B/2-C/3, set: {/grid: *grid, /floors: *floors}}
      - {is: fail, actual: 20215 psi, limit: 18000 psi, part: "middle strip, positive, along x", grid: A/2-B/3,
         set: {/grid: *grid, /floors: *floors}}
      - {is: pass, actual: 15550 psi, limit: 18000 psi, part: "middle strip, positive, along y", grid: A/2-B/3,
         set: {/grid: *grid, /floors: *floors}}
      - {is: missing, needs: forces, set: {rows: 2}}
      - {is: pass, actual: 11341 psi, limit: 18000 psi, set: {rows: 2, forces.middle_strip.positive: 200000 lb-in}}
      - {lacks: position}
      - {lacks: system}
      - {lacks: middle_strip.positive}

  jc-1921/159/concrete-stress:
    about: members.FS
    part: "column strip, negative"
    working: Formula 41 with b1 = 84 in, or 120 in without a drop, and formula 42 with l1 = 240 in.
    cases:
      - {is: pass, actual: 793.99 psi, limit: 800 psi}
      - {is: fail, actual: 1254.1 psi, limit: 800 psi, remedy: Add a drop, set: {drop: ~}}
      - {is: fail, actual: 913.09 psi, limit: 800 psi, set: {position: wall}}
      - {is: fail, actual: 1281.8 psi, limit: 800 psi, part: "column strip, negative, along y", set: {panel.y: 24 ft}}
      - {is: pass, actual: 751.12 psi, limit: 800 psi, part: "column strip, positive"}
      - {is: pass, actual: 667.7 psi, limit: 800 psi, part: "middle strip, negative, along x", set: {panel.y: 24 ft}}
      - {is: limit, limit: 800 psi, part: "middle strip, positive", set: {forces.middle_strip.positive: 350744.76741 lb-in}}
      - {is: none, set: {column_strip.negative: none}}
      - {lacks: drop.width}

  jc-1921/161/layout:
    about: members.FS
    working: The clause gives three rows. A bay of 24 ft is 20% longer than one of 20 ft.
    cases:
      - {is: pass, actual: 4, limit: 3, set: {rows: 4}}
      - {is: limit, limit: 3, set: {/grid: *grid, /floors: *floors}}
      - {is: limit, limit: 3, set: {/grid: *grid, /floors: *floors, /grid.x.D: 64 ft}}
      - {is: pass, set: {/grid: *grid, /floors: *floors, /grid.x.D: 65 ft}, why: The panels differ too much and so are analyzed.}
      - {is: missing, needs: forces, set: {rows: 2}, why: The slab is too narrow.}
      - {is: inspect, set: {rows: 2, forces.column_strip.negative: 100 kip-ft}}
      - {is: inspect, lacks: rows, set: {rows: 3}}

  jc-1921/151/edge-load:
    about: members.FS
    working: The beam is designed for 2,000 plf over 20 ft.
    set: {position: wall, edge: {beam: MB, direct_load: 500 plf}}
    cases:
      - {is: pass, actual: 40000 lb, limit: 10000 lb}
      - {is: limit, set: {edge.direct_load: 2000 plf}, limit: 40000 lb}
      - {is: fail, set: {edge.direct_load: 3000 plf}, actual: 40000 lb, limit: 60000 lb, remedy: "3,000 plf"}
      - {lacks: edge.beam}
      - is: missing
        needs: direct_load
        set:
          /grid: {x: {A: 0 ft, B: 20 ft}, y: {1: 0 ft, 2: 20 ft}}
          /floors: [{name: L2, bays: [{from: A/1, to: B/2, flat-slab: FS, girders: MB}], columns: {C1: all}}]

  jc-1921/152/edge-concrete:
    about: members.FS
    working: Twenty bars have 4 in² in a width of 240 in, so k = 0.2415, and the stress is 2M/(kjbd²).
    set: {position: wall, edge: {moment: 400000 lb-in, top: "20-#4"}}
    cases:
      - {is: pass, actual: 355.23 psi, limit: 800 psi}
      - {is: limit, limit: 800 psi, set: {edge.moment: 900817.582285 lb-in}}
      - {is: fail, actual: 888.08 psi, limit: 800 psi, set: {edge.moment: 1000000 lb-in}, remedy: Thicken}
      - {is: none, lacks: edge.moment}
      - {lacks: edge.top}
