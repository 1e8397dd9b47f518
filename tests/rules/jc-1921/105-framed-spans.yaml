# Three bays of 20 ft each way. The slab and its loads come to 200 psf, and each stem weighs 225 plf.
building:
  materials:
    concrete:
      C: {strength: 2000 psi}
    steel:
      S: {type: billet, grade: structural, surface: plain}
  defaults: {concrete: C, steel: S}
  members:
    S1: {kind: slab, thickness: 5 in, effective_depth: 4 in, bottom: "#4 @ 6 in", top: "#4 @ 6 in"}
    B1: {kind: beam, width: 12 in, depth: 23 in, effective_depth: 20 in, bottom: "3-#7", top: "3-#7"}
    G1: {kind: girder, width: 12 in, depth: 23 in, effective_depth: 20 in, bottom: "3-#7", top: "3-#7"}
    C1: {kind: column, shape: square, size: 20 in}
    F1: {kind: footing}
  grid:
    x: {A: 0 ft, B: 20 ft, C: 40 ft, D: 60 ft}
    y: {1: 0 ft, 2: 20 ft, 3: 40 ft, 4: 60 ft}
  floors:
    - name: L2
      height: 12 ft
      use: office
      loads: {dead: 37.5 psf, live: 100 psf}
      bays:
        - {from: A/1, to: D/4, slab: S1, girders: G1, beams: {mark: B1, along: y, spaces: 2}}
      columns: {C1: all}
  foundations: {F1: all}

rules:
  jc-1921/105/load-path:
    about: members.C1
    cases:
      - {is: missing, set: {/foundations: ~}, needs: foundations}
      - {is: none}

  jc-1921/105/stated-loads:
    about: members.B1
    part: live load on the span
    working: An inner beam carries 10 ft × 20 ft of floor, so 100 psf comes to 20,000 lb.
    cases:
      - {is: pass, grid: B/1-B/2, set: {loads: {live: 1200 plf}}, actual: 24000 lb, limit: 20000 lb}
      - {is: limit, grid: B/1-B/2, set: {loads: {live: 1000 plf}}, limit: 20000 lb}
      - {is: advisory, grid: B/1-B/2, set: {loads: {live: 900 plf}}, actual: 18000 lb, limit: 20000 lb, remedy: Revise}
      - {is: none}
      - {lacks: /floors.L2.loads.live, needs: live, set: {loads: {live: 900 plf}}}

  jc-1921/105/stated-axial-load:
    about: members.C1
    working: An inner column takes 400 ft² of floor at 200 psf, 60 ft of stems, and 5,000 lb of its own.
    cases:
      - {is: pass, grid: B/2, set: {forces.axial: 100 kip}, actual: 100000 lb, limit: 98500 lb}
      - {is: limit, grid: B/2, set: {forces.axial: 98500 lb}, limit: 98500 lb}
      - {is: advisory, grid: B/2, set: {forces.axial: 90 kip}, actual: 90000 lb, limit: 98500 lb, remedy: "98,500"}
      - {is: none}
      - {lacks: /floors.L2.loads.live, needs: live, set: {forces.axial: 90 kip}}

  jc-1921/109/stated-forces:
    about: members.B1
    set: {forces: {moment: 1 lb-in, negative_moment: 1 lb-in, shear: 1 lb}}
    working: >-
      A beam on line B carries 2,225 plf on a clear span of 220 in. Its I/l is 101.8 in³, flange included, against twice I/h of
      185.2 in³, so §110(c) gives wl²/12. On 12 in columns the span is 228 in, and §110(d) gives wl²/10. Under 200 psf it carries 3,225 plf.
      The girder is by a separate stiffness analysis of the whole floor on its columns, with simple reactions from the slab
      and live load on the worst bays.
    cases:
      - {is: pass, grid: B/1-B/2, part: moment, set: {forces.moment: 800000 lb-in}, actual: 800000 lb-in, limit: 747847 lb-in}
      - {is: limit, grid: B/1-B/2, part: shear, set: {forces.shear: 24475 lb}, limit: 24475 lb}
      - {is: advisory, grid: B/2-B/3, part: moment, actual: 1 lb-in, limit: 560885 lb-in}
      - {is: advisory, grid: B/2-B/3, part: negative moment, actual: 1 lb-in, limit: 747847 lb-in}
      - {is: advisory, grid: B/2-B/3, part: shear, actual: 1 lb, limit: 20396 lb}
      - {is: advisory, grid: B/1-B/2, part: moment, set: {/members.C1.size: 12 in}, actual: 1 lb-in, limit: 963870 lb-in}
      - {is: advisory, grid: B/2-B/3, part: negative moment, set: {/members.C1.size: 12 in}, actual: 1 lb-in, limit: 963870 lb-in}
      - {is: advisory, grid: B/3-B/4, part: moment, set: {/floors.L2.height: ~}, actual: 1 lb-in, limit: 897417 lb-in,
         why: The columns are not known.}
      - {is: advisory, grid: B/1-B/2, part: moment, set: {support: simple}, actual: 1 lb-in, limit: 1335000 lb-in}
      - {is: advisory, grid: A/2-B/2, part: moment, actual: 1 lb-in, limit: 1894752 lb-in, why: B1 is the girder here.,
         set: {/floors.L2.bays: [{from: A/1, to: D/4, slab: S1, girders: B1, beams: {mark: G1, along: y, spaces: 2}}]}}
      - {is: advisory, grid: B/2-C/2, part: negative moment, actual: 1 lb-in, limit: 1473980 lb-in, why: B1 is the girder here.,
         set: {/floors.L2.bays: [{from: A/1, to: D/4, slab: S1, girders: B1, beams: {mark: G1, along: y, spaces: 2}}]}}
      - {is: advisory, grid: B/1-B/2, part: moment, actual: 1 lb-in, why: The first bay is more heavily loaded.,
         limit: 1083958 lb-in,
         set: {/floors.L2.bays: [{from: A/1, to: D/4, slab: S1, girders: G1, beams: {mark: B1, along: y, spaces: 2}},
           {from: A/1, to: D/2, loads: {dead: 37.5 psf, live: 200 psf}}]}}
      - {is: advisory, grid: B/2-B/3, part: negative moment, actual: 1 lb-in, why: The support takes the mean of the two loads.,
         limit: 915903 lb-in,
         set: {/floors.L2.bays: [{from: A/1, to: D/4, slab: S1, girders: G1, beams: {mark: B1, along: y, spaces: 2}},
           {from: A/1, to: D/2, loads: {dead: 37.5 psf, live: 200 psf}}]}}
      - {is: none, set: {forces: ~}}
      - {lacks: /floors.L2.loads.live, needs: live}

  jc-1921/116/cross-bar-area:
    about: members.G1
    working: 0.3% of a 5 in slab is 0.18 in² a foot. A No. 3 bar has 0.11 in², and a No. 7 bar 0.60 in².
    cases:
      - {is: pass, set: {flange.cross_bars: "#3 @ 6 in"}, actual: 0.3667%, limit: 0.3%}
      - {is: limit, set: {flange.cross_bars: "#7 @ 40 in"}, limit: 0.3%}
      - {is: fail, set: {flange.cross_bars: "#3 @ 8 in"}, actual: 0.275%, limit: 0.3%, remedy: needs 0.18}
      - {is: fail, set: {flange.cross_bars: none}, actual: 0%, limit: 0.3%}
      - {is: inspect, set: {flange.cross_bars: "20-#3"}, why: A count gives no spacing.}
      - {is: inspect, lacks: flange.cross_bars, set: {flange.cross_bars: none}}
      - {is: none, why: The slab spans across a beam.,
         set: {/floors.L2.bays: [{from: A/1, to: D/4, slab: S1, girders: B1, beams: {mark: G1, along: y, spaces: 2}}]}}
