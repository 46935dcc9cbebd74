name: Release

on:
  push:
    tags: ["v*"]

permissions:
  contents: read

jobs:
  check:
    uses: ./.github/workflows/ci.yml

  package:
    needs: check
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 20
          cache: npm
      - name: Compare the tag with the version
        run: |
          version="v$(node --print 'require("./package.json").version')"
          if [ "$version" != "$GITHUB_REF_NAME" ]; then
            echo "::error::The tag is $GITHUB_REF_NAME, but package.json says $version."
            exit 1
          fi
      - name: Record the repository, for the README's links
        run: npm pkg set repository.type=git "repository.url=$GITHUB_SERVER_URL/$GITHUB_REPOSITORY.git"
      - run: npm run package && npm pack
      - uses: actions/upload-artifact@v4
        with:
          name: packages
          path: |
            distinct-luau.vsix
            distinct-luau-*.tgz

  # A job for each place, so that one that fails can be run again alone.
  publish:
    needs: package
    name: Publish to ${{ matrix.place }}
    runs-on: ubuntu-latest
    strategy:
      fail-fast: false
      matrix:
        include:
          - place: the VS Code Marketplace
            secret: VSCE_PAT
            command: VSCE_PAT="$TOKEN" npx --yes @vscode/vsce@3 publish --packagePath distinct-luau.vsix
          - place: Open VSX
            secret: OVSX_PAT
            command: OVSX_PAT="$TOKEN" npx --yes ovsx@0.10 publish distinct-luau.vsix
          - place: npm
            secret: NPM_TOKEN
            command: |
              registry="$(npm config get registry)"
              npm config set "${registry#https:}:_authToken" '${TOKEN}'
              npm publish ./distinct-luau-*.tgz
    steps:
      - uses: actions/setup-node@v4
        with:
          node-version: 20
      - uses: actions/download-artifact@v4
        with:
          name: packages
      - name: Publish
        env:
          TOKEN: ${{ secrets[matrix.secret] }}
        run: |
          if [ -z "$TOKEN" ]; then
            echo "::error::The repository has no secret ${{ matrix.secret }}. See docs/releasing.md."
            exit 1
          fi
          ${{ matrix.command }}
