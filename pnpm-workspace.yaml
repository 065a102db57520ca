packages:
  - packages/*
  - apps/*
  - tooling/*
  - tests/*

# No dependency's install script runs: every binary we use comes inside a package.
ignoreScripts: true

# The tests use Espruino's uploader on files alone, so it needs none of its ways to reach a board.
overrides:
  "espruino>@abandonware/noble": "-"
  "espruino>noble-winrt": "-"
  "espruino>node-ble": "-"
  "espruino>peerjs-on-node": "-"
  "espruino>serialport": "-"
  "espruino>websocket": "-"
