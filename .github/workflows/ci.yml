name: CI

# On main, the release workflow calls this one first.
on:
  pull_request:
  workflow_call:

permissions:
  contents: read

jobs:
  test:
    runs-on: ubuntu-latest
    timeout-minutes: 90
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 20
      - run: bash .ci/run

  # The addon on the real system: as node-gyp builds it, and then as `npm run pack` ships it.
  addon:
    needs: cross-build
    strategy:
      fail-fast: false
      matrix:
        os: [windows-latest, macos-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 30
    defaults:
      run:
        shell: bash
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 22
      - run: npm run conformance -- node
      - uses: actions/download-artifact@v4
        with:
          name: prebuilds
          path: packages/node/prebuilds
      - run: npm run conformance -- node
      - run: npm run conformance -- bun
      - run: npm start -- --native --priority high --load 2

  cross-build:
    runs-on: ubuntu-latest
    timeout-minutes: 15
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 20
      - run: sudo apt-get update && sudo apt-get install --yes clang lld
      - run: npm run pack
      - uses: actions/upload-artifact@v4
        with:
          name: prebuilds
          path: packages/node/prebuilds
