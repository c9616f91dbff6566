version: 2
#        ^ version 1 only
rules:
  - name: odd
    constraint: odd(F)
    menas: "true"
#   ^ did you mean means?
  - name: odd
#         ^ already a rule
