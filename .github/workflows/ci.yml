name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

concurrency:
  group: ${{ github.workflow }}-${{ github.ref }}
  cancel-in-progress: true

jobs:
  check:
    runs-on: ubuntu-latest
    timeout-minutes: 45
    # .ci/run installs the SDK and its other tools itself, under Debian's package names.
    container:
      image: debian:12
      options: --init --shm-size 1g
    steps:
      - name: Install what the actions need
        run: apt-get update -qq && apt-get install -y -qq bzip2 ca-certificates curl git
      - uses: actions/checkout@v4
      - name: Put micromamba on the path
        uses: mamba-org/setup-micromamba@v2
        with:
          init-shell: none
      - run: .ci/run
