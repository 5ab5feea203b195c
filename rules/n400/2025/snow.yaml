# yaml-language-server: $schema=../../../schemas/clauses.schema.json
inputs:
  snow_may_remain:
    title: The member may be used to store snow, or cannot be counted on to be cleared
    type: boolean
    default: false
    assumed: Where snow is stored or not cleared, snow_may_remain=true lets it act with traffic.

clauses:
  - clause: "5.12-1"
    title: Snow with traffic
    original_title: Snølast
    terms: [snølast, trafikklast, snørydding, lagringsplass, samtidighet]
    change: replace
    earlier: not_held
    page: 171
    summary: >-
      Snow does not act together with traffic on road bridges, ferry quays or foot and cycle bridges. Where a member may
      be used to store snow, or cannot be counted on to be cleared, assess the load separately.
    rules:
      actions.snow_with_traffic:
        title: Snow acts with vertical road traffic and with footbridge traffic
        type: boolean
        formula: snow_may_remain
        reading:
          status: interpreted
          reason: Where the text asks for a separate assessment, the two act together, which is the safe side.
        examples:
          - {expect: false, warns: [assumed]}
          - {given: {snow_may_remain: true}, expect: true}
      actions.snow_with_horizontal_traffic:
        title: Snow acts with the horizontal forces from road traffic
        type: boolean
        formula: actions.snow_with_traffic
        examples:
          - {given: {snow_may_remain: false}, expect: false}
