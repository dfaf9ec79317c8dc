# The recommended rules, with warnings counted as errors.
extends:
  - recommended-strict
telemetry: off
