# yaml-language-server: $schema=../../../schemas/clauses.schema.json
inputs:
  current_speed: {title: Speed of the current, symbol: u_v, unit: m/s, min: 0}
