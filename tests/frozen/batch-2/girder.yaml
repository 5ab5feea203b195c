format: 2
title: A girder under the lanes of 1960
caveat: The capacities are made up.
code: sou1961
on: 1965
inputs: {spans: [20], carriageway_width: 7}
formulas:
  own_weight: {value: 100 kN/m}
  capacity: {value: 10 MN*m}
  utilisation: {formula: deck.moment_max / capacity, check: true}
analyses:
  deck:
    show: [moment_max]
    beam:
      loads:
        - {name: Own weight, kind: permanent, uniform: {from: own_weight}}
        - {name: Traffic, model: [road.lane_model, road.heavy_group]}
