version: "2"
run:
  build-tags: [external]
  allow-parallel-runners: true
linters:
  default: standard
  enable: [errorlint, forbidigo, revive]
  settings:
    errcheck:
      exclude-functions: [fmt.Fprint, fmt.Fprintf, fmt.Fprintln]
    forbidigo:
      analyze-types: true
      forbid:
        - pattern: ^math\.(Exp|Exp2|Expm1|Pow|Sinh|Cosh|Tanh|Asinh|Acosh|Atanh|Log|Log2|Log10|Log1p|Hypot|Erf.*|Gamma|Lgamma)$
          msg: its last digits differ between architectures
        - pattern: ^rand\.
          pkg: ^math/rand
          msg: use internal/rng, seeded by purpose and feature
  exclusions:
    rules:
      - path: _test\.go$
        linters: [forbidigo] # a test may use them as an independent reference
issues:
  max-issues-per-linter: 0
  max-same-issues: 0
