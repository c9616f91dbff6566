version: "2"
run:
  build-tags: [mage]
linters:
  default: standard
  enable: [copyloopvar, errorlint, misspell, nolintlint, unconvert, unparam, wastedassign]
  settings:
    errcheck:
      # These return the diagnostic that they record, so that notes can be added to it.
      exclude-functions:
        - (*github.com/esra-lang/esra/pkg/internal/input/source.List).Errorf
        - (*github.com/esra-lang/esra/pkg/internal/input/source.List).Warnf
        - (*github.com/esra-lang/esra/pkg/internal/input/source.List).add
        - (*github.com/esra-lang/esra/pkg/internal/input/source.Diagnostic).Notef
        - (*github.com/esra-lang/esra/pkg/internal/input/source.Diagnostic).Suggest
  exclusions:
    generated: strict
    presets: [std-error-handling]
formatters:
  enable: [gofmt]
issues:
  max-issues-per-linter: 0
  max-same-issues: 0
