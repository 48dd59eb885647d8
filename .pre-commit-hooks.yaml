- id: earthcalc-check
  name: earthcalc check
  description: Validate wall files and run their checks
  entry: earthcalc check
  language: python
  files: (^|/)walls/.*\.ya?ml$
  require_serial: true
