version: 1
rules:
  - name: odd
    means: a: b
#   ^ not valid YAML
