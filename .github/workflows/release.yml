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
      - uses: actions/checkout@v6
        with:
          persist-credentials: false
      - uses: actions/setup-node@v6
        with:
          node-version: 20
          # What is published is built from nothing that another run has left.
          package-manager-cache: false
      - name: Compare the tag with the version
        run: |
          version="v$(node --print 'require("./package.json").version')"
          if [ "$version" != "$GITHUB_REF_NAME" ]; then
            echo "::error::The tag is $GITHUB_REF_NAME, but package.json says $version."
            exit 1
          fi
      - name: Record the repository, for links to the manual and for npm's provenance
        run: npm pkg set repository.type=git "repository.url=git+$GITHUB_SERVER_URL/$GITHUB_REPOSITORY.git"
      - run: npm run package && npm pack
      - uses: actions/upload-artifact@v7
        with:
          name: packages
          if-no-files-found: error
          path: |
            distinct-luau.vsix
            distinct-luau-*.tgz

  # A job for each place, so that one that fails can be run again alone. Each place trusts this workflow by its name and
  # environment, so there are no secrets. Only these jobs can prove that identity, and they run none of the project's code.
  publish:
    needs: package
    name: Publish to ${{ matrix.place }}
    runs-on: ubuntu-latest
    environment: release
    permissions:
      id-token: write
    strategy:
      fail-fast: false
      matrix:
        include:
          - place: the VS Code Marketplace
            command: npx --yes @vscode/vsce@4.1.1 publish --oidc --packagePath distinct-luau.vsix
          - place: Open VSX
            command: npx --yes ovsx@1.4.0 publish --trusted-publishing distinct-luau.vsix
          - place: npm
            command: npm publish ./distinct-luau-*.tgz
    steps:
      - uses: actions/setup-node@v6
        with:
          # The three tools need Node 22, and trusted publishing needs the npm that comes with 24.
          node-version: 24
      - uses: actions/download-artifact@v8
        with:
          name: packages
      - run: ${{ matrix.command }}
