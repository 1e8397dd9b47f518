building:
  building: {use: dwelling}
  materials:
    concrete:
      C: {strength: 3000 psi, mix: "1:2:4"}
    steel:
      S: {yield: 60 ksi}
  defaults: {concrete: C, steel: S}
  members:
    S1: {kind: slab, thickness: 5 in}
    G1: {kind: girder, width: 12 in, depth: 23 in}
    C1: {kind: column, shape: square, size: 14 in, cover: 1.5 in, bars: 4-#8, ties: "#3 @ 12 in"}
    F1: {kind: footing, size: 3 ft, depth: 12 in}
  grid: {x: {A: 0 ft, B: 24 ft}, y: {1: 0 ft, 2: 24 ft}}
  floors:
    - name: L2
      height: 12 ft
      loads: {dead: 10 psf, live: 50 psf}
      bays: [{from: A/1, to: B/2, slab: S1, girders: G1}]
      columns: {C1: all}
  foundations: {F1: all}

rules:
  aci-318-19/5.3.1/uplift:
    about: members.C1
    working: A load at the tip of an overhang as long as the back span lifts the far column by about as much.
    set:
      /grid.points: {P1: {at: B/1, x: 24 ft}}
      /floors.L2.beams: [{mark: G1, through: [B/1, P1]}]
      /floors.L2.point_loads: [{at: P1, live: 200 kip}]
    cases:
      - {is: missing, grid: A/1, needs: members.C1}
      - {is: none, grid: B/1}
      - {is: none, set: {/floors.L2.point_loads: ~}}

  aci-318-19/10.5.3/column-shear:
    about: members.C1
    working: The shear is about 1.5 times the moment at the head over the height, so a short story has far more of it.
    cases:
      - {is: none}
      - {is: missing, needs: ties, set: {/floors.L2.height: 4 ft, /floors.L2.loads.live: 400 psf}}
