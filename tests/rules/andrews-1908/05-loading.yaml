building:
  building: {use: office}
  materials:
    concrete:
      C: {mix: "1:2:4"}
  defaults: {concrete: C}
  members:
    S1: {kind: slab, thickness: 6 in}
    B1: {kind: beam, width: 12 in, depth: 18 in}
    G1: {kind: girder, width: 12 in, depth: 18 in}
    C1: {kind: column, shape: square, size: 12 in}
    F1: {kind: footing}
    C2: {kind: column, floors_carried: 3, live_load_reduction: 20%}
    G2: {kind: girder, floor_area: 101 ft2, live_load_reduction: 10%}
  grid:
    x: {A: 0 ft, B: 10 ft}
    y: {"1": 0 ft, "2": 20 ft}
  floors:
    - name: L2
      height: 10 ft
      use: office
      loads: {dead: 25 psf, live: 100 psf}
      bays: [{from: A/1, to: B/2, slab: S1, girders: G1, beams: {mark: B1, along: y, spaces: 1}}]
      columns: {C1: all}
  foundations: {F1: all}

rules:
  andrews-1908/V.loading/least-live-load:
    about: floors.L2
    working: The figures of the Boston commission.
    cases:
      - {is: limit, limit: 100 psf}
      - {is: pass, set: {use: dwelling}, actual: 100 psf, limit: 50 psf}
      - {is: pass, set: {use: fire-escape}, actual: 100 psf, limit: 70 psf}
      - {is: pass, set: {use: school}, actual: 100 psf, limit: 80 psf}
      - {is: fail, set: {use: retail}, actual: 100 psf, limit: 125 psf}
      - {is: fail, set: {use: drill-room}, actual: 100 psf, limit: 200 psf}
      - {is: fail, set: {use: warehouse}, actual: 100 psf, limit: 250 psf}
      - {is: inspect, set: {use: roof}}
      - {lacks: loads.live}

  andrews-1908/V.loading/column-reduction:
    about: members.C2
    working: 15% for two floors, 20% for three, and 50% for nine or more.
    cases:
      - {is: limit, limit: 20%}
      - {is: pass, set: {floors_carried: 12}, actual: 20%, limit: 50%}
      - {is: fail, set: {floors_carried: 2}, actual: 20%, limit: 15%}
      - {is: fail, set: {floors_carried: 1}, actual: 20%, limit: 0%}
      - {is: fail, set: {/building.use: warehouse}, actual: 20%, limit: 0%}
      - {is: fail, set: {floor_use: warehouse}, actual: 20%, limit: 0%}
      - {is: limit, lacks: /building.use, limit: 20%, why: The floors are offices.}
      - {lacks: floors_carried}
      - {lacks: /building.use, set: {/floors: ~, /foundations: ~}}

  andrews-1908/V.loading/girder-reduction:
    about: members.G2
    working: 10% for a girder that carries more than 100 ft².
    cases:
      - {is: limit, limit: 10%}
      - {is: pass, set: {live_load_reduction: 5%}, actual: 5%, limit: 10%}
      - {is: fail, set: {floor_area: 100 ft2}, actual: 10%, limit: 0%}
      - {is: fail, set: {kind: beam}, actual: 10%, limit: 0%}
      - {is: fail, set: {/building.use: mercantile}, actual: 10%, limit: 0%}
      - {lacks: floor_area}

  andrews-1908/V.loading/load-path:
    about: floors.L2
    cases:
      - {is: missing, set: {point_loads: [{at: B/1, x: 8 ft, dead: 1 kip}]}, why: the load stands on nothing}
      - {is: none, set: {columns: {C1: [A/1, A/2, B/1]}}, why: two cantilevers hold the corner}

  andrews-1908/V.loading/stated-loads:
    about: members.B1
    part: live load on the span
    set: {loads.live: 500 plf}
    working: The beam carries 5 ft of floor at 100 psf over 20 ft, or 10,000 lb.
    cases:
      - {is: limit, limit: 10000 lb}
      - {is: pass, set: {loads.live: 600 plf}, actual: 12000 lb, limit: 10000 lb}
      - {is: advisory, set: {loads.live: 400 plf}, actual: 8000 lb, limit: 10000 lb}
      - {lacks: /floors.L2.loads.live}

  andrews-1908/I.moments/stated-forces:
    about: members.B1
    part: moment
    set: {forces.moment: 690000 lb-in}
    working: w = 5 × (75 + 25 + 100) + 150 = 1,150 plf on 20 ft gives 690,000 lb-in and 11,500 lb.
    cases:
      - {is: limit, limit: 690000 lb-in}
      - {is: pass, set: {forces.moment: 700000 lb-in}, actual: 700000 lb-in, limit: 690000 lb-in}
      - {is: advisory, set: {forces.shear: 11000 lb}, part: shear, actual: 11000 lb, limit: 11500 lb}
      - {lacks: /floors.L2.loads.dead}

  andrews-1908/V.loading/stated-axial-load:
    about: members.C1
    set: {forces.axial: 13750 lb}
    working: 11,500 lb from the beam, 750 lb from the girder's stem, and 1,500 lb of column.
    cases:
      - {is: limit, limit: 13750 lb}
      - {is: pass, set: {forces.axial: 14000 lb}, actual: 14000 lb, limit: 13750 lb}
      - {is: advisory, set: {forces.axial: 13000 lb}, actual: 13000 lb, limit: 13750 lb}
      - {lacks: /floors.L2.loads.dead}

  andrews-1908/V.loading/member-live-load:
    about: members.M
    working: The figures of the Boston commission, less 10% on a girder of over 100 ft², and 20% on a column under three floors.
    set: {/members.M: {kind: slab, floor_use: office, span: 10 ft, loads: {dead: 0 psf, live: 100 psf}}}
    cases:
      - {is: limit, limit: 100 psf}
      - {is: pass, set: {floor_use: dwelling}, actual: 100 psf, limit: 50 psf}
      - {is: fail, set: {floor_use: warehouse}, actual: 100 psf, limit: 250 psf}
      - {is: inspect, set: {floor_use: roof}}
      - {lacks: floor_use, set: {/building.use: warehouse}}
      - {is: limit, limit: 90 psf, set: {/members.M: {kind: girder, span: 20 ft, floor_area: 200 ft2, loads: {live: 900 plf}}}}
      - {is: fail, actual: 90 psf, limit: 100 psf,
         set: {/members.M: {kind: beam, floor_use: office, span: 20 ft, floor_area: 200 ft2, loads: {live: 900 plf}}}}
      - {is: limit, limit: 80 psf, set: {/members.M: {kind: column, floors_carried: 3, floor_area: 1000 ft2, loads: {live: 80 kip}}}}
      - {is: limit, limit: 100 psf, set: {/members.M: {kind: beam, floor_use: office, span: 20 ft, width: 12 in,
         flange: {thickness: 4 in, spacing: 8 ft}, loads: {live: 800 plf}}}}
      - {is: missing, needs: floor_area, set: {/members.M: {kind: beam, floor_use: office, span: 20 ft, width: 12 in,
         flange: {thickness: 4 in, spacing: 8 ft}, loads: {live: 700 plf}}}}
      - {is: inspect, set: {/members.M: {kind: column, floor_use: office, loads: {live: 80 kip}}}}
      - {is: fail, actual: 60 psf, limit: 80 psf,
         set: {/members.M: {kind: column, floor_use: office, floors_carried: 3, floor_area: 1000 ft2, forces: {axial: 60 kip}}}}
      - {is: fail, actual: 80 psf, limit: 100 psf, set: {loads: ~, support: simple, forces: {moment: 1 kip-ft}}}
      - {is: inspect, set: {loads: ~, support: simple, forces: {moment: 3 kip-ft}}}
      - {is: missing, needs: floors_carried,
         set: {/members.M: {kind: column, floor_use: office, floor_area: 1000 ft2, loads: {live: 80 kip}}}}
