name: Release

on:
  release:
    types: [published]

permissions:
  contents: read

defaults:
  run:
    shell: bash

jobs:
  build:
    runs-on: ubuntu-latest
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-dotnet@v4
        with:
          global-json-file: global.json
      - name: The tag names the version
        env:
          TAG: ${{ github.event.release.tag_name }}
        run: test "${TAG#v}" = "$(dotnet msbuild src/Worker -getProperty:Version)"
      - run: deploy/archives
      - run: dotnet pack -p:PackAllPlatforms=true
      - name: List the checksums
        working-directory: artifacts
        run: sha256sum -- *.tar.gz *.zip *.nupkg >SHA256SUMS
      - uses: actions/upload-artifact@v4
        with:
          name: release
          path: artifacts
          compression-level: 0
          retention-days: 1

  try:
    needs: build
    strategy:
      fail-fast: false
      matrix:
        include:
          - {runner: ubuntu-latest, archive: linux-x64.tar.gz}
          - {runner: windows-latest, archive: win-x64.zip}
          - {runner: macos-latest, archive: osx-arm64.tar.gz}
    runs-on: ${{ matrix.runner }}
    timeout-minutes: 15
    steps:
      - uses: actions/checkout@v4
      - uses: actions/download-artifact@v4
        with:
          name: release
          path: artifacts
      - run: .ci/archive artifacts/gpusections-*-${{ matrix.archive }}

  attach:
    needs: try
    runs-on: ubuntu-latest
    timeout-minutes: 15
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v4
        with:
          name: release
          path: artifacts
      - env:
          GH_TOKEN: ${{ github.token }}
          GH_REPO: ${{ github.repository }}
          TAG: ${{ github.event.release.tag_name }}
        run: gh release upload "$TAG" artifacts/* --clobber
