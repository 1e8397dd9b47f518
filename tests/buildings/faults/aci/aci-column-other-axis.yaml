# A stated moment bends CE along its depth. The flat slab may still bend it past its strength along its width, so §22.4 is undecided.
# The same holds for the corner column CC. CB states both moments, at over half of those of the analysis.
# CS states less than a third of the moment that the analysis gives it.
format: 1
project: {name: aci-column-other-axis}
codes: [aci-318-19]
materials:
  concrete:
    C5000: {strength: 5000 psi, max_aggregate: 3/4 in, exposure_classes: [F0, S0, W0, C1], chlorides: 0.1%}
  steel:
    G60: {yield: 60 ksi}
defaults: {concrete: C5000, steel: G60}
members:
  FS: {kind: flat-slab, thickness: 11 in, cover: 3/4 in, drop: {width: 10 ft, thickness: 20 in}, column_strip: {negative: "#7 @ 6 in", positive: "#6 @ 9 in"},
       middle_strip: {negative: "#5 @ 10 in", positive: "#5 @ 10 in"},
       factored_forces: {interior: {moment: 60 kip-ft}, edge: {moment: 130 kip-ft}, corner: {moment: 70 kip-ft, cross_moment: 70 kip-ft}}}
  C1: {kind: column, shape: square, size: 26 in, cover: 1.5 in, bars: 16-#10, ties: "#3 @ 12 in"}
  CE: {kind: column, shape: rectangular, width: 14 in, depth: 30 in, cover: 1.5 in, bars: 10-#6, ties: "#3 @ 10 in", factored_forces: {moment: 15 kip-ft}}
  CC: {kind: column, shape: square, size: 20 in, cover: 2 in, bars: 8-#8, ties: "#3 @ 8 in", factored_forces: {moment: 200 kip-ft}}
  CB: {kind: column, shape: square, size: 20 in, cover: 2 in, bars: 8-#8, ties: "#3 @ 8 in",
       factored_forces: {moment: 120 kip-ft, cross_moment: 120 kip-ft}}
  CS: {kind: column, shape: square, size: 20 in, cover: 2 in, bars: 8-#8, ties: "#3 @ 8 in", factored_forces: {moment: 130 kip-ft}}
  F: {kind: footing, size: 7 ft, depth: 26 in, cover: 3 in, bars: 10-#6, anchorage: hooked, soil: {bearing: 10 ksf}}
grid:
  x: {A: 0 ft, B: 28 ft, C: 56 ft}
  y: {1: 0 ft, 2: 28 ft, 3: 56 ft}
floors:
  - name: L2
    height: 9 ft
    use: dining
    loads: {dead: 30 psf, live: 100 psf}
    bays: [{from: A/1, to: C/3, flat-slab: FS}]
    columns: {C1: all, CE: [A/2], CC: [A/1], CB: [C/1], CS: [C/2]}
foundations: {F: all}
