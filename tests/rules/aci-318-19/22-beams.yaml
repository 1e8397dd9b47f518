building:
  materials:
    concrete:
      C: {strength: 4000 psi}
    steel:
      S: {yield: 60 ksi}
  defaults: {concrete: C, steel: S}
  members:
    B1: {kind: beam, width: 12 in, depth: 24 in, cover: 1.5 in, bottom: 3-#8, stirrups: '#3 @ 8 in',
         span: 21 ft, support_width: 12 in, support: simple, loads: {dead: 1 klf, live: 1 klf}}
    S1: {kind: slab, thickness: 6 in, cover: 0.75 in, bottom: '#4 @ 8 in', span: 10 ft, support_width: 12 in, support: simple,
         loads: {dead: 25 psf, live: 100 psf}}
    T1: {kind: timber-beam}

rules:
  aci-318-19/22.3/flexure:
    about: members.B1
    part: midspan
    working: >
      d = 21.625 in and wu = 1.2 × 1.3 + 1.6 × 1 = 3.16 klf, on 21 ft or 20 ft clear. Strengths are from a separate balance of forces,
      and moments outside §6.5 from the three-moment equation under every pattern of live load.
    cases:
      - {is: pass, actual: 174.19 kip-ft, limit: 212.05 kip-ft}
      - {is: limit, set: {loads: ~, factored_forces.moment: 2544543.529412 lb-in}, limit: 212.05 kip-ft}
      - {is: fail, set: {loads: {dead: 3 klf, live: 0.1 klf}}, actual: 254.68 kip-ft, limit: 212.05 kip-ft, why: 1.4D governs}
      - {is: fail, set: {factored_forces.moment: 250 kip-ft}, actual: 250 kip-ft, limit: 212.05 kip-ft, remedy: Provide 2.84}
      - {is: pass, set: {factored_forces.moment: 10 kip-ft}, actual: 174.19 kip-ft, limit: 212.05 kip-ft}
      - {is: fail, set: {loads: ~, factored_forces.moment: -250 kip-ft}, actual: 250 kip-ft, limit: 212.05 kip-ft}
      - {is: fail, set: {bottom: none}, actual: 174.19 kip-ft, limit: 0 kip-ft}
      - {is: fail, set: {point_loads: [{at: 10.5 ft, live: 10 kip}]}, actual: 258.19 kip-ft, limit: 212.05 kip-ft}
      - {is: fail, set: {loads: ~, factored_forces.moment: 500 kip-ft, bottom: 6-#8}, actual: 500 kip-ft, limit: 383.73 kip-ft,
         remedy: Deepen}
      - {is: pass, set: {loads: ~, factored_forces.moment: 300 kip-ft, bottom: 7-#8}, actual: 300 kip-ft, limit: 387.62 kip-ft,
         why: φ is in transition}
      - {is: pass, set: {loads: ~, factored_forces.moment: 300 kip-ft, bottom: 14-#8}, actual: 300 kip-ft, limit: 417.25 kip-ft,
         why: the steel does not yield}
      - {is: pass, set: {loads: ~, factored_forces.moment: 450 kip-ft, bottom: 7-#8, compression: 2-#8}, actual: 450 kip-ft,
         limit: 467.29 kip-ft}
      - {is: pass, set: {loads: ~, factored_forces.moment: 200 kip-ft, compression: 2-#8}, actual: 200 kip-ft, limit: 213.73 kip-ft,
         why: the top bars do not yield}
      - {is: pass, set: {loads: ~, factored_forces.moment: 200 kip-ft, flange: {thickness: 4 in, spacing: 8 ft}}, actual: 200 kip-ft,
         limit: 227.53 kip-ft, why: ln/8 each side}
      - {is: pass, set: {loads: ~, factored_forces.moment: 200 kip-ft, flange: {thickness: 4 in, spacing: 8 ft}, flange.sides: 1},
         actual: 200 kip-ft, limit: 223.66 kip-ft, why: ln/12 on one side}
      - {is: pass, set: {loads: ~, factored_forces.moment: 600 kip-ft, bottom: 9-#8, flange: {thickness: 3 in, spacing: 30 in}},
         actual: 600 kip-ft, limit: 616.96 kip-ft, why: the block enters the web}
      - {is: pass, set: {loads: ~, factored_forces.moment: 200 kip-ft, flange: {thickness: 6 in, width: 60 in}}, actual: 200 kip-ft,
         limit: 225.98 kip-ft}
      - {is: pass, set: {loads: ~, factored_forces.moment: 200 kip-ft, flange: {thickness: 5 in, width: 60 in}}, actual: 200 kip-ft,
         limit: 212.05 kip-ft}
      - {is: pass, set: {/materials.concrete.C.strength: 6000 psi, /materials.steel.S.yield: 80 ksi}, actual: 174.19 kip-ft,
         limit: 285.48 kip-ft}
      - {is: pass, set: {top: 3-#8, support: monolithic, spans: 2}, actual: 90.286 kip-ft, limit: 212.05 kip-ft}
      - {is: pass, set: {top: 3-#8, support: continuous, spans: 2}, actual: 114.91 kip-ft, limit: 212.05 kip-ft}
      - {is: pass, set: {top: 3-#8, support: monolithic, spans: 3, position: interior}, actual: 79 kip-ft, limit: 212.05 kip-ft}
      - {is: pass, part: support, set: {top: 3-#8, support: monolithic, spans: 2}, actual: 140.44 kip-ft, limit: 212.05 kip-ft}
      - {is: pass, part: support, set: {top: 3-#8, support: monolithic, spans: 3, position: end}, actual: 126.4 kip-ft,
         limit: 212.05 kip-ft}
      - {is: pass, part: support, set: {top: 3-#8, support: monolithic, spans: 3, position: interior}, actual: 114.91 kip-ft,
         limit: 212.05 kip-ft}
      - {is: pass, part: support, set: {top: 3-#8, support: monolithic, spans: 1}, actual: 79 kip-ft, limit: 212.05 kip-ft}
      - {is: pass, part: support, set: {top: 3-#8, support: monolithic, spans: 2, support_compression: 2-#8}, actual: 140.44 kip-ft,
         limit: 213.73 kip-ft}
      - {is: fail, part: support, set: {support: monolithic, spans: 2}, actual: 140.44 kip-ft, limit: 0 kip-ft}
      - {is: pass, part: support, set: {top: 3-#8, support: cantilever, span: 8 ft}, actual: 88.875 kip-ft, limit: 212.05 kip-ft}
      - {is: pass, part: support, set: {top: 3-#8, support: continuous, spans: 5, position: interior, loads: {dead: 0 klf, live: 1 klf}},
         actual: 101.11 kip-ft, limit: 212.05 kip-ft, why: live load over three times the dead; the second span governs}
      - {is: pass, set: {top: 3-#8, support: continuous, spans: 5, position: end, loads: {dead: 0 klf, live: 1 klf}},
         actual: 82.798 kip-ft, limit: 212.05 kip-ft}
      - {is: pass, part: support, grid: span 2, set: {top: 3-#8, support: continuous, span: ~, span_lengths: [21 ft, 15 ft]},
         actual: 138.65 kip-ft, limit: 212.05 kip-ft}
      - {is: fail, part: support, actual: 5 kip-ft, limit: 4.3676 kip-ft,
         set: {/members.B1: {kind: slab, thickness: 6 in, cover: 0.75 in, bottom: '#4 @ 8 in', top: '#4 @ 12 in',
           factored_forces: {moment: 3 kip-ft/ft, negative_moment: 5 kip-ft/ft}}}}
      - {is: fail, part: 'midspan, long way', actual: 4 kip-ft, limit: 3.9176 kip-ft,
         set: {/members.B1: {kind: slab, thickness: 6 in, cover: 0.75 in, bottom: '#4 @ 8 in', transverse: '#4 @ 12 in', span: 12 ft,
           cross_span: 14 ft, support: simple, factored_forces: {moment: 5 kip-ft/ft}, factored_cross_moment: 4 kip-ft/ft}}}
      - {is: missing, set: {loads: ~, forces.moment: 100 kip-ft}, needs: factored_forces.moment}
      - {lacks: loads.live}
      - {lacks: bottom}
      - {lacks: support}
      - {lacks: /materials.concrete.C.strength}

  aci-318-19/22.5/shear:
    about: members.B1
    working: >
      Vu is taken 6 + 21.625 in from the centre of the support. ρw = 0.00913, so (a) governs with stirrups. Without them d = 22 in and
      λs = 0.791.
    cases:
      - {is: pass, actual: 25.905 kip, limit: 51.379 kip}
      - {is: pass, set: {point_loads: [{at: 10.5 ft, dead: 10 kip}]}, actual: 31.905 kip, limit: 51.379 kip,
         why: the point load adds 1.2 × 5 kip and nothing else}
      - {is: limit, set: {loads: ~, factored_forces.shear: 51379.2690844 lb}, limit: 51.379 kip}
      - {is: fail, set: {loads: ~, factored_forces.shear: -60 kip}, actual: 60 kip, limit: 51.379 kip, remedy: Space the stirrups at 6.0}
      - {is: fail, set: {stirrups: ~}, actual: 25.807 kip, limit: 16.46 kip, remedy: Provide stirrups}
      - {is: fail, set: {stirrups: ~, support: ~, top: 6-#8, loads: ~, factored_forces.shear: 18 kip}, actual: 18 kip, limit: 16.46 kip,
         why: an end may be free}
      - {is: fail, set: {stirrups: '#3 @ 24 in'}, actual: 25.905 kip, limit: 25.289 kip, why: less than the minimum stirrups}
      - {is: pass, set: {bottom: 7-#8}, actual: 25.905 kip, limit: 54.062 kip, why: (b) governs}
      - {is: pass, set: {/materials.steel.S.yield: 80 ksi}, actual: 25.905 kip, limit: 51.379 kip}
      - {is: fail, set: {loads: ~, factored_forces.shear: 150 kip, stirrups: '#3 @ 2 in'}, actual: 150 kip, limit: 123.09 kip,
         remedy: No stirrups are enough}
      - {is: pass, set: {loads: ~, factored_forces.shear: 20 kip, stirrups: ~, /materials.concrete.C.strength: 12000 psi}, actual: 20 kip,
         limit: 26.026 kip}
      - {is: fail, set: {loads: ~, factored_forces.shear: 20 kip, stirrups: ~, /materials.concrete.C.unit_weight: 110 pcf}, actual: 20 kip,
         limit: 13.58 kip}
      - {is: pass, set: {top: 3-#8, support: monolithic, spans: 3, position: end}, actual: 30.645 kip, limit: 51.379 kip}
      - {is: pass, set: {point_loads: [{at: 2 ft, live: 10 kip}]}, actual: 47.656 kip, limit: 51.379 kip, why: a load within d of the face}
      - {lacks: loads.dead}
      - {lacks: width}
      - {is: pass, set: {stirrups: '#3 @ 22 in'}, actual: 25.905 kip, limit: 34.349 kip, why: just the minimum stirrups}
      - {is: pass, set: {stirrup_angle: 45°}, actual: 25.905 kip, limit: 51.379 kip}
      - {is: fail, set: {stirrup_angle: 44°}, actual: 25.905 kip, limit: 16.369 kip, why: too flat to count}
      - {is: fail, set: {stirrups: ~, loads: ~, factored_forces.shear: 60 kip}, actual: 60 kip, limit: 16.46 kip, remedy: stirrups of 0.44}
      - {is: fail, set: {stirrup_angle: 135°}, actual: 25.905 kip, limit: 16.369 kip, why: along the cracks}
      - {is: fail, part: beyond the stirrups, set: {web_steel_extent: 3 ft}, actual: 22.12 kip, limit: 16.369 kip, remedy: to 6'-1.2}
      - {is: pass, part: beyond the stirrups, set: {web_steel_extent: 7 ft}, actual: 9.48 kip, limit: 16.369 kip}
      - {is: pass, part: zone 2, set: {stirrups: '(6) #3 @ 8 in, #3 @ 20 in'}, actual: 18.96 kip, limit: 35.323 kip}
      - {is: pass, part: zone 2, set: {stirrups: '(1) #3 @ 2 in, (6) #3 @ 8 in, #3 @ 20 in'}, actual: 18.433 kip, limit: 35.323 kip}
      - {is: fail, part: beyond the stirrups, set: {support: cantilever, span: 8 ft, top: 3-#8, web_steel_extent: 2 ft},
         actual: 17.38 kip, limit: 16.369 kip}
      - {is: fail, part: beyond the stirrups, actual: 30.615 kip, limit: 16.369 kip, why: "57,475 lb at the inner end of the first span",
         set: {support: continuous, spans: 2, top: 3-#8, point_loads: [{at: 7 ft, live: 20 kip}], web_steel_extent: 8 ft}}
      - {is: missing, part: beyond the stirrups, set: {loads: ~, factored_forces.shear: 30 kip, web_steel_extent: 3 ft}, needs: loads}
      - {is: fail, actual: 13.274 kip, limit: 12.290 kip, remedy: depth of 19.6, why: the added weight counts,
         set: {/members.B1: {kind: slab, thickness: 16 in, cover: 0.75 in, bottom: '#9 @ 8 in', span: 26 ft, support: simple,
           support_width: 8 in, loads: {dead: 300 psf, live: 350 psf}}}}
      - {is: fail, set: {loads: ~, factored_forces.shear: 123091.6579221 lb}, actual: 123.09 kip, limit: 51.379 kip,
         remedy: Space the stirrups at 2.17}
      - {is: fail, actual: 5 kip, limit: 3.8933 kip, remedy: depth of 7.27, why: φVc is 1331.5 d^(2/3) lb,
         set: {/members.B1: {kind: slab, thickness: 6 in, cover: 0.75 in, bottom: '#4 @ 8 in', support: simple,
           factored_forces: {shear: 5 kip/ft}}}}

  aci-318-19/22.5.1.2/section-limit:
    about: members.B1
    working: 0.75 × (2 + 8) × √4000 × 12 × 21.625.
    cases:
      - {is: pass, actual: 25.905 kip, limit: 123.09 kip}
      - {is: limit, set: {loads: ~, factored_forces.shear: 123091.6579221 lb}, limit: 123.09 kip}
      - {is: fail, set: {loads: ~, factored_forces.shear: 130 kip}, actual: 130 kip, limit: 123.09 kip}
      - {is: fail, set: {loads.live: 10 klf}, actual: 143.96 kip, limit: 123.09 kip, remedy: widen it to 14.09,
         why: "Each inch of width adds 10,258 lb of strength and 246 lb of shear."}
      - {is: none, set: {stirrups: ~}}
      - {lacks: /materials.concrete.C.strength}

  aci-318-19/9.3.3.1/tension-controlled:
    about: members.B1
    working: εt = 0.003(dt − c)/c. It is 0.005 where c = 3d/8, which for d = 20 in takes 4.335 in².
    cases:
      - {is: pass, actual: 0.012822, limit: 0.005}
      - {is: limit, set: {effective_depth: 20 in, bottom: {area: 4.335 in2}}, limit: 0.005}
      - {is: fail, set: {bottom: 7-#8}, actual: 0.0037808, limit: 0.005, remedy: 4.68}
      - {is: pass, set: {bottom: 7-#8, compression: 2-#8}, actual: 0.0061541, limit: 0.005}
      - {is: fail, set: {bottom: 6-#8, layers: 2, layer_spacing: 1 in}, actual: 0.0049109, limit: 0.005}
      - {is: pass, set: {/materials.steel.S.yield: 80 ksi}, actual: 0.0088664, limit: 0.0057586}
      - {lacks: bottom}

  aci-318-19/9.6.1/least-steel:
    about: members.B1
    working: 200 × 12 × 21.625 / 60,000 = 0.865 in², and 3√f'c governs above 4,444 psi.
    cases:
      - {is: pass, actual: 2.37 in2, limit: 0.865 in2}
      - {is: limit, set: {effective_depth: 20 in, bottom: {area: 0.8 in2}}, limit: 0.8 in2}
      - {is: fail, set: {bottom: 1-#8}, actual: 0.79 in2, limit: 0.865 in2}
      - {is: pass, set: {/materials.concrete.C.strength: 6400 psi}, actual: 2.37 in2, limit: 1.038 in2}
      - {is: pass, set: {/materials.steel.S.yield: 100 ksi}, actual: 2.37 in2, limit: 0.64875 in2}
      - {is: pass, set: {bottom: 1-#8, loads: ~, factored_forces.moment: 40 kip-ft}, actual: 0.79 in2, limit: 0.55594 in2,
         why: a third more than is needed}
      - {is: pass, part: support, set: {top: 3-#8, support: cantilever, span: 8 ft, flange: {thickness: 4 in, spacing: 8 ft}},
         actual: 2.37 in2, limit: 1.73 in2}
      - {is: missing, set: {depth: 2 in}, needs: cover, why: the bars lie outside the section}
      - {lacks: /materials.steel.S.yield}

  aci-318-19/9.6.3/least-stirrups:
    about: members.B1
    working: Av,min = 50 × 12 × s / 60,000. Stirrups are needed above 0.75 × √4000 × 12 × d, or above φVc in a beam of 10 in.
    cases:
      - {is: pass, actual: 0.22 in2, limit: 0.08 in2}
      - {is: limit, set: {stirrups: '#3 @ 22 in'}, limit: 0.22 in2}
      - {is: fail, set: {stirrups: '#3 @ 24 in'}, actual: 0.22 in2, limit: 0.24 in2, remedy: 22 in}
      - {is: pass, set: {/materials.concrete.C.strength: 6400 psi}, actual: 0.22 in2, limit: 0.096 in2}
      - {is: fail, set: {stirrups: ~}, actual: 25.807 kip, limit: 12.523 kip}
      - {is: pass, set: {stirrups: ~, loads: ~, factored_forces.shear: 12 kip}, actual: 12 kip, limit: 12.523 kip}
      - {is: pass, set: {stirrups: ~, depth: 10 in, loads: ~, factored_forces.shear: 8 kip}, actual: 8 kip, limit: 10.607 kip}
      - {lacks: width}
      - {is: pass, set: {loads: ~, factored_forces.shear: 10 kip}, actual: 0.22 in2, limit: 0.08 in2}
      - {is: limit, set: {stirrups: '#3 @ 24 in', loads: ~, factored_forces.shear: 12309.1657922 lb}, limit: 12.309 kip}
      - {is: pass, set: {stirrups: ~, loads: ~, factored_forces.shear: 14 kip, flange: {thickness: 9.6 in, spacing: 8 ft}},
         actual: 14 kip, limit: 16.46 kip, why: 24 in deep and 2.5 times its slab}
      - {is: fail, set: {stirrups: ~, loads: ~, factored_forces.shear: 14 kip, flange: {thickness: 9.5 in, spacing: 8 ft}},
         actual: 14 kip, limit: 12.523 kip}
      - {is: fail, set: {stirrups: ~, loads: ~, factored_forces.shear: 14 kip, depth: 25 in, flange: {thickness: 12 in, spacing: 8 ft}},
         actual: 14 kip, limit: 13.092 kip, why: over 24 in deep}
      - {is: pass, set: {stirrups: ~, loads: ~, factored_forces.shear: 14 kip, width: 48 in, flange: {thickness: 4 in, spacing: 8 ft}},
         actual: 14 kip, limit: 41.478 kip, why: half as deep as its web is wide}
      - {is: pass, set: {stirrups: ~, loads: ~, factored_forces.shear: 14 kip, width: 47 in, flange: {thickness: 4 in, spacing: 8 ft}},
         actual: 14 kip, limit: 49.047 kip}
      - {is: fail, set: {stirrups: ~, /materials.concrete.C.unit_weight: 110 pcf, loads: ~, factored_forces.shear: 12 kip},
         actual: 12 kip, limit: 10.331 kip, why: λ = 0.825}

  aci-318-19/9.7.6.2.2/stirrup-spacing:
    about: members.B1
    part: along the span
    working: d/2, or d/4 where Vu exceeds 0.75 × (2 + 4) × √4000 × 12 × 21.625 = 73.9 kip.
    cases:
      - {is: pass, actual: 8 in, limit: 10.812 in}
      - {is: limit, set: {effective_depth: 16 in}, limit: 8 in}
      - {is: fail, set: {stirrups: '#3 @ 12 in'}, actual: 12 in, limit: 10.812 in}
      - {is: fail, set: {loads: ~, factored_forces.shear: 75 kip}, actual: 8 in, limit: 5.4062 in}
      - {is: fail, part: across the web, set: {width: 30 in, loads: ~, factored_forces.shear: 40 kip}, actual: 26.625 in, limit: 21.625 in,
         remedy: 3 legs}
      - {is: none, set: {loads: ~, factored_forces.shear: 10 kip}}
      - {lacks: loads.live}
      - {is: none, set: {loads: ~, factored_forces.shear: 12309.1657922 lb}, why: just at φ√f'c·bw·d}
      - {is: pass, set: {loads: ~, factored_forces.shear: 13 kip}, actual: 8 in, limit: 10.812 in}
      - {is: pass, set: {loads: ~, factored_forces.shear: 73854.9947532 lb}, actual: 8 in, limit: 10.812 in}
      - {is: pass, part: across the web, set: {loads: ~, factored_forces.shear: 75 kip}, actual: 8.625 in, limit: 10.812 in}
      - {is: pass, part: across the web, set: {width: 30 in, stirrup_legs: 4, loads: ~, factored_forces.shear: 40 kip}, actual: 8.875 in,
         limit: 21.625 in}
      - {is: pass, set: {depth: 60 in, loads: ~, factored_forces.shear: 60 kip}, actual: 8 in, limit: 24 in}
      - {is: pass, set: {depth: 60 in, loads: ~, factored_forces.shear: 250 kip}, actual: 8 in, limit: 12 in}
      - {is: none, why: "a shallow beam under φVc = 5,615 lb without stirrups",
         set: {depth: 10 in, effective_depth: 7.5 in, bottom: 2-#4, loads: ~, factored_forces.shear: 5600 lb}}
      - {is: fail, actual: 8 in, limit: 3.75 in, why: its strength counts on them,
         set: {depth: 10 in, effective_depth: 7.5 in, bottom: 2-#4, loads: ~, factored_forces.shear: 5630 lb}}
      - {is: fail, part: "along the span, zone 2", set: {stirrups: '(6) #3 @ 8 in, #3 @ 20 in'}, actual: 20 in, limit: 10.812 in}
      - {is: none, part: "along the span, zone 2", set: {stirrups: '(10) #3 @ 8 in, #3 @ 20 in'}, why: "Vu is 10,533 lb there"}
      - {is: missing, part: "along the span, zone 2", set: {stirrups: '#3 @ 8 in, #3 @ 20 in'}, needs: stirrups}
      - {is: fail, part: "along the span, zone 2", actual: 20 in, limit: 10.812 in, why: stirrups are needed right to midspan,
         set: {stirrups: '#3 @ 8 in, #3 @ 20 in', point_loads: [{at: 10.5 ft, live: 20 kip}]}}
      - {is: fail, part: first stirrup, set: {first_web_bar: 12 in}, actual: 12 in, limit: 10.812 in}

  aci-318-19/9.3.1.1/least-depth:
    about: members.B1
    working: 252 in over 16, 18.5 and 21; a cantilever's clear length over 8.
    cases:
      - {is: pass, actual: 24 in, limit: 15.75 in}
      - {is: limit, set: {depth: 15.75 in}, limit: 15.75 in}
      - {is: advisory, set: {depth: 15 in}, actual: 15 in, limit: 15.75 in}
      - {is: pass, set: {top: 3-#8, support: monolithic, spans: 3, position: end}, actual: 24 in, limit: 13.622 in}
      - {is: pass, set: {top: 3-#8, support: monolithic, spans: 3, position: interior}, actual: 24 in, limit: 12 in}
      - {is: advisory, set: {support: cantilever}, actual: 24 in, limit: 30.75 in}
      - {is: pass, set: {/materials.steel.S.yield: 80 ksi}, actual: 24 in, limit: 18.9 in}
      - {is: pass, set: {/materials.concrete.C.unit_weight: 100 pcf}, actual: 24 in, limit: 18.112 in}
      - {lacks: span}

  aci-318-19/9.9/deep-beam:
    about: members.B1
    working: Four depths are 8 ft, and two are 4 ft.
    cases:
      - {is: pass, actual: 20 ft, limit: 8 ft}
      - {is: missing, set: {span: 9 ft}, why: a clear span of exactly four depths is deep}
      - {is: limit, set: {span: 9.005 ft}, limit: 8 ft}
      - {is: missing, set: {point_loads: [{at: 4 ft, live: 10 kip}]}, why: a load 3.5 ft from the face}
      - {lacks: span}

  aci-318-19/9.7.2.3/skin-steel:
    about: members.B1
    working: 15 − 2.5 × 1.875 = 10.3125 in.
    set: {depth: 40 in, skin: '#4 @ 9 in'}
    cases:
      - {is: pass, set: {skin: '#4 @ 8 in'}, actual: 8 in, limit: 10.3125 in}
      - {is: limit, set: {skin: '#4 @ 10.3125 in'}, limit: 10.3125 in}
      - {is: fail, set: {skin: '#4 @ 12 in'}, actual: 12 in, limit: 10.3125 in}
      - {is: fail, set: {skin: none}}
      - {is: none, set: {depth: 36 in}}
      - {lacks: skin, is: inspect}

  aci-318-19/9.7.6.4/compression-bars:
    about: members.B1
    cases:
      - {is: inspect, set: {compression: 2-#8}}
      - {is: none}
      - {is: inspect, set: {top: 3-#8, support: monolithic, spans: 2, support_compression: 2-#8}}

  aci-318-19/9.7.3/bar-cutoffs:
    about: building
    subject: building
    cases:
      - {is: inspect}
      - {is: none, set: {/members.B1: ~}}

  aci-318-19/9.6.3/stirrup-extent:
    about: building
    subject: building
    cases:
      - {is: inspect}
      - {is: none, set: {/members.B1.stirrups: ~}}

  aci-318-19/5.3.1/not-covered:
    about: members.T1
    cases:
      - {is: missing}
      - {is: missing, set: {kind: composite-column}}
      - {is: missing, set: {kind: steel-column}}
      - {is: missing, set: {kind: retaining-wall}}
      - {is: missing, set: {kind: wall, vertical: none}}
      - {is: missing, set: {kind: beam, factored_forces.axial: -20 kip}, needs: factored_forces.axial}
      - {is: missing, set: {kind: column, factored_forces.shear: 20 kip}, needs: factored_forces.shear}
      - {is: missing, set: {kind: footing, forces.negative_moment: 20 kip-ft}, needs: forces.negative_moment}
      - {is: missing, set: {kind: flat-slab, factored_forces.moment: 20 kip-ft}, needs: factored_forces.moment}
      - {is: none, set: {kind: beam, factored_forces: {axial: 0 kip, shear: 20 kip}}}
      - {is: none, set: {kind: beam}}

  aci-318-19/7.3.1.1/least-thickness:
    about: members.S1
    working: 120 in over 20, 24 and 28; a cantilever's clear length over 10.
    cases:
      - {is: limit, limit: 6 in}
      - {is: advisory, set: {thickness: 5.5 in}, actual: 5.5 in, limit: 6 in}
      - {is: pass, set: {support: continuous, spans: 2}, actual: 6 in, limit: 5 in}
      - {is: pass, set: {support: monolithic, spans: 4, position: interior}, actual: 6 in, limit: 4.2857 in}
      - {is: pass, set: {support: cantilever, span: 5 ft}, actual: 6 in, limit: 5.4 in}
      - {is: none, set: {cross_span: 20 ft}}
      - {lacks: span}

  aci-318-19/7.3.3.1/tension-controlled:
    about: members.S1
    working: With d = 5 in, the strain is 0.005 under 1.08375 in² in a foot.
    cases:
      - {is: pass, actual: 0.0259, limit: 0.005}
      - {is: limit, set: {effective_depth: 5 in, bottom: {area: 1.08375 in2}}, limit: 0.005}
      - {is: fail, set: {bottom: '#4 @ 2 in'}, actual: 0.004225, limit: 0.005}
      - {lacks: cover}

  aci-318-19/7.6.1.1/least-steel:
    about: members.S1
    working: 0.0018 × 12 × 6 = 0.1296 in².
    cases:
      - {is: pass, actual: 0.3 in2, limit: 0.1296 in2}
      - {is: limit, set: {bottom: {area: 0.1296 in2}}, limit: 0.1296 in2}
      - {is: fail, set: {bottom: '#3 @ 12 in'}, actual: 0.11 in2, limit: 0.1296 in2}
      - {is: fail, part: support, set: {support: continuous, spans: 2}, actual: 0 in2, limit: 0.1296 in2}
      - {lacks: thickness}

  aci-318-19/7.7.2.3/bar-spacing:
    about: members.S1
    working: The lesser of 3h and 18 in.
    cases:
      - {is: pass, actual: 8 in, limit: 18 in}
      - {is: limit, set: {bottom: '#5 @ 18 in'}, limit: 18 in}
      - {is: fail, set: {thickness: 5 in, bottom: '#5 @ 16 in'}, actual: 16 in, limit: 15 in}
      - {is: fail, set: {thickness: 8 in, bottom: '#5 @ 20 in'}, actual: 20 in, limit: 18 in}
      - {lacks: bottom}

  aci-318-19/8.3.1.2/least-thickness:
    about: members.S1
    working: Clear spans of 228 and 180 in give β = 1.267, and ln(0.8 + fy/200,000) = 250.8 in.
    set: {span: 16 ft, cross_span: 20 ft, beam_stiffness_ratio: 3}
    cases:
      - {is: pass, actual: 6 in, limit: 5.2911 in}
      - {is: advisory, set: {beam_stiffness_ratio: 1}, actual: 6 in, limit: 6.1071 in}
      - {is: advisory, set: {beam_stiffness_ratio: 0.5}, actual: 6 in, limit: 7.2792 in}
      - {is: limit, set: {beam_stiffness_ratio: 0.2, thickness: 7.6 in}, limit: 7.6 in}
      - {lacks: beam_stiffness_ratio, is: inspect}
      - {lacks: support_width}

  aci-318-19/8.6.1.1/least-steel:
    about: members.S1
    part: midspan, long way
    working: 0.0018 × 12 × 6 = 0.1296 in².
    set: {cross_span: 12 ft, transverse: '#4 @ 12 in'}
    cases:
      - {is: pass, actual: 0.2 in2, limit: 0.1296 in2}
      - {is: limit, set: {transverse: {area: 0.1296 in2}}, limit: 0.1296 in2}
      - {is: fail, set: {transverse: ~}, actual: 0 in2, limit: 0.1296 in2}
      - {is: none, set: {cross_span: 21 ft}}
      - {lacks: thickness}

  aci-318-19/8.7.2.2/bar-spacing:
    about: members.S1
    part: transverse bars
    working: The lesser of 2h and 18 in.
    set: {cross_span: 12 ft, transverse: '#4 @ 12 in'}
    cases:
      - {is: limit, limit: 12 in}
      - {is: pass, part: bottom bars, actual: 8 in, limit: 12 in}
      - {is: fail, set: {transverse: '#4 @ 13 in'}, actual: 13 in, limit: 12 in}
      - {lacks: thickness}
