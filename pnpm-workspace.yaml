packages:
  - packages/*
  - apps/*
  - tooling/*
  - tests/*

# No dependency's install script runs: every binary we use comes inside a package.
ignoreScripts: true
