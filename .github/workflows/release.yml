# A tag such as v0.2.0 attaches the extension's two zips to a release, and publishes the web app on GitHub Pages.
name: Release

on:
  push:
    tags: ["v*"]

permissions: {}

jobs:
  build:
    runs-on: ubuntu-latest
    permissions:
      contents: read
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      - uses: actions/setup-node@v5
        with:
          node-version: 22
      - name: Check that the tag names the version
        run: test "$GITHUB_REF_NAME" = "v$(node -p 'require("./package.json").version')"
      - run: npm ci --ignore-scripts
      - run: npm run test:unit
      - run: npm run zip
      - run: npm run build:web
      - name: Gather the zips
        run: mkdir zips && cp .output/*-chrome.zip .output/*-firefox.zip zips
      - uses: actions/upload-artifact@v4
        with:
          name: zips
          path: zips
      - uses: actions/upload-pages-artifact@v4
        with:
          path: .output/web

  attach:
    needs: build
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v5
        with:
          name: zips
      - run: gh release create "$GITHUB_REF_NAME" ./*.zip --verify-tag --notes "See CHANGELOG.md for what is new, and docs/install.md for how to install."
        env:
          GH_TOKEN: ${{ github.token }}
          GH_REPO: ${{ github.repository }}

  publish:
    needs: build
    runs-on: ubuntu-latest
    permissions:
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.pages.outputs.page_url }}
    steps:
      - id: pages
        uses: actions/deploy-pages@v4
