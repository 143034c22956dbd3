title: Collectors and materials
order: 22

tables:
  collector_types:
    title: Aperture and efficiency of one collector
    source: Tables 7 and 12
    columns:
      - {name: collector, type: choice, key: exact}
      - {name: aperture, unit: m2}
      - {name: optical_efficiency}
      - {name: a1, unit: W/m2/K}
      - {name: a2, unit: W/m2/K^2}
    rows:
      - [flat_plate, 1.874, 0.801, 3.64, 0.0112]
      - [evacuated_tube, 2.07, 0.687, 1.505, 0.0111]

  tube_angle_modifiers:
    title: Transversal incidence angle modifier of evacuated tubes
    source: Table 8
    note: The table's row for flat plates is a cosine to two places. The program uses the cosine.
    columns:
      - {name: angle, unit: deg, key: exact}
      - {name: modifier}
    rows:
      - [0, 1.00]
      - [10, 1.02]
      - [20, 1.08]
      - [30, 1.18]
      - [40, 1.35]
      - [50, 1.47]
      - [60, 1.39]
      - [70, 1.57]
      - [80, 0.95]
      - [90, 0.00]

  material_intensities:
    title: Embodied energy and carbon of materials
    source: Table 2, from Hammond and Jones (2008)
    columns:
      - {name: material, type: choice, key: exact}
      - {name: energy, unit: MJ/kg}
      - {name: carbon, title: Kilograms of carbon dioxide for each kilogram}
    rows:
      - [aluminium, 213.5, 11.2]
      - [borosilicate_glass, 21.8, 1.27]
      - [copper, 70, 3.83]
      - [glass, 23.5, 1.27]
      - [polyurethane, 72.1, 3]
      - [stainless_steel, 56.7, 6.15]
