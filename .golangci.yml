version: "2"
run:
  timeout: 15m
linters:
  default: standard
  enable: [errorlint, gocyclo, misspell, nolintlint, revive, unconvert, unparam, usetesting, wastedassign]
  settings:
    gocyclo:
      min-complexity: 22
    misspell:
      locale: UK
      mode: restricted
formatters:
  enable: [gofmt, goimports]
  settings:
    goimports:
      local-prefixes: [cutplan]
issues:
  max-issues-per-linter: 0
  max-same-issues: 0
