# yaml-language-server: $schema=../../../schemas/clauses.schema.json
clauses:
  - clause: "3.4.1"
    title: Variable bound loads
    change: replace
    force: advice
    summary: >-
      Design for the worst combination that can reasonably occur (chapter 5). A lone variable load takes its maximum.
      Adding the maxima of several, above all large and brief ones, is possible in theory but can oversize the member
      unreasonably. Which risk to accept remains a judgement, even with the probabilistic guidance of SBN 80.
