version: 1
rules:
  - name: bare
#         ^ needs a pattern
  - name: two
    constraint: F = G
    choices:
      - {name: a, for: {F: array, G: array}, becomes: "true"}
#                                 ^ one variable only
      - {name: b, root: perhaps, becomes: "true"}
#                       ^ true or false
      - {name: c}
#              ^ needs `becomes`
