name: Release

# A tag publishes. A run started by hand builds everything and publishes nothing.
on:
  push:
    tags: ["v[0-9]+.[0-9]+.[0-9]+"]
  workflow_dispatch:

permissions: {}

concurrency:
  group: release-${{ github.event_name }}

defaults:
  run:
    shell: bash

jobs:
  check:
    name: Check the version and run the tests
    runs-on: ubuntu-24.04
    timeout-minutes: 60
    permissions:
      contents: read
    steps:
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          persist-credentials: false
      # The action finds its release by the version in Cargo.toml.
      - name: Compare the tag with Cargo.toml
        if: github.event_name == 'push'
        run: |
          source scripts/lib/setup.sh
          version=$(manifest_field version)
          [[ $GITHUB_REF_NAME == "v$version" ]] ||
            die "the tag is $GITHUB_REF_NAME, but Cargo.toml says $version"
      - run: bash .ci/run

  binary:
    name: Binary for ${{ matrix.name }}
    needs: check
    runs-on: ${{ matrix.runner }}
    container: ${{ matrix.image }}
    timeout-minutes: 90
    permissions:
      contents: read
    strategy:
      matrix:
        include:
          # The manylinux images pair a recent compiler with glibc 2.28.
          - name: linux-x86_64
            runner: ubuntu-24.04
            image: quay.io/pypa/manylinux_2_28_x86_64@sha256:0c87ccb5996dab6c3b7612ee4fda7b80c4ab3c44a86c2541e4a872afdf4f131b # 2026.08.15-1
          - name: linux-arm64
            runner: ubuntu-24.04-arm
            image: quay.io/pypa/manylinux_2_28_aarch64@sha256:561427136aabf3787bffb294b3515748241e0962d1527ae28bea1e076bfb9d99 # 2026.08.15-1
          - name: macos-x86_64
            runner: macos-15-intel
          - name: macos-arm64
            runner: macos-15
    steps:
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          persist-credentials: false
      - run: scripts/package dist
      - uses: actions/upload-artifact@bbbca2ddaa5d8feaa63e36b76fdaad77386f024f # v7.0.0
        with:
          name: binary-${{ matrix.name }}
          path: dist/kingfisher-action-${{ matrix.name }}.tar.gz
          if-no-files-found: error

  image:
    name: Image for ${{ matrix.name }}
    needs: check
    runs-on: ${{ matrix.runner }}
    timeout-minutes: 90
    permissions:
      contents: read
    strategy:
      matrix:
        include:
          - name: amd64
            runner: ubuntu-24.04
          - name: arm64
            runner: ubuntu-24.04-arm
    env:
      PROCESSOR: ${{ matrix.name }}
    steps:
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          persist-credentials: false
      - name: Build the image and try it
        run: |
          docker build --tag "kingfisher-action:$PROCESSOR" \
            --label "org.opencontainers.image.source=$GITHUB_SERVER_URL/$GITHUB_REPOSITORY" \
            --label "org.opencontainers.image.revision=$GITHUB_SHA" .
          docker run --rm --volume "$PWD:/src:ro" "kingfisher-action:$PROCESSOR"
          docker save --output "$PROCESSOR.tar" "kingfisher-action:$PROCESSOR"
      - uses: actions/upload-artifact@bbbca2ddaa5d8feaa63e36b76fdaad77386f024f # v7.0.0
        with:
          name: image-${{ matrix.name }}
          path: ${{ matrix.name }}.tar
          if-no-files-found: error

  # The only job that can write. It runs none of the code that the others built.
  publish:
    name: Publish
    if: github.event_name == 'push'
    needs: [binary, image]
    runs-on: ubuntu-24.04
    timeout-minutes: 30
    permissions:
      artifact-metadata: write # for the image's provenance
      attestations: write # to store the provenance
      contents: write # for the release and the major tag
      id-token: write # to sign the provenance
      packages: write # for the image
    env:
      GH_REPO: ${{ github.repository }}
      GH_TOKEN: ${{ github.token }}
    steps:
      - uses: actions/download-artifact@3e5f45b2cfb9172054b4087a40e8e0b5a5461e7c # v8.0.1
        with:
          merge-multiple: true
      - name: Write the checksums
        run: sha256sum kingfisher-action-*.tar.gz >SHA256SUMS
      - name: Attest the binaries
        uses: actions/attest@1e69f48acb82d1966a394da916b4c1698aa569d6 # v4.2.2
        with:
          subject-checksums: SHA256SUMS

      - name: Push the image
        id: image
        run: |
          image=ghcr.io/${GITHUB_REPOSITORY,,}
          version=${GITHUB_REF_NAME#v}
          docker login ghcr.io --username "$GITHUB_ACTOR" --password-stdin <<<"$GH_TOKEN"
          for processor in amd64 arm64; do
            docker load --input "$processor.tar"
            docker tag "kingfisher-action:$processor" "$image:$version-$processor"
            docker push "$image:$version-$processor"
          done
          docker buildx imagetools create --tag "$image:$version" "$image:$version-"{amd64,arm64}
          digest=$(docker buildx imagetools inspect "$image:$version" --format '{{json .Manifest}}' | jq -r .digest)
          printf 'name=%s\ndigest=%s\n' "$image" "$digest" >>"$GITHUB_OUTPUT"
      - name: Attest the image
        uses: actions/attest@1e69f48acb82d1966a394da916b4c1698aa569d6 # v4.2.2
        with:
          subject-name: ${{ steps.image.outputs.name }}
          subject-digest: ${{ steps.image.outputs.digest }}
          push-to-registry: true

      - name: Publish the release
        run: |
          files=(kingfisher-action-*.tar.gz SHA256SUMS)
          # The release is there already on a rerun, or if it was made on GitHub's page.
          if ! present=$(gh release view "$GITHUB_REF_NAME" --json assets --jq '.assets | length'); then
            gh release create "$GITHUB_REF_NAME" --verify-tag --generate-notes "${files[@]}"
          elif ((present < ${#files[@]})); then
            gh release upload "$GITHUB_REF_NAME" --clobber "${files[@]}"
          fi

      # Last, so that nobody is sent to a version whose files are not there yet.
      - name: Move the major tags
        env:
          IMAGE: ${{ steps.image.outputs.name }}
        run: |
          major=${GITHUB_REF_NAME%%.*}
          released=$(gh release list --exclude-drafts --exclude-pre-releases --limit 1000 \
            --json tagName --jq '.[].tagName')
          newest=$(printf '%s\n' "$released" "$GITHUB_REF_NAME" | grep "^$major\." | sort -V | tail -n 1)
          if [[ $newest != "$GITHUB_REF_NAME" ]]; then
            echo "$major stays at $newest, which is newer."
            exit
          fi
          docker buildx imagetools create --tag "$IMAGE:${major#v}" "$IMAGE:${GITHUB_REF_NAME#v}"
          refs=repos/$GITHUB_REPOSITORY/git
          if gh api --silent "$refs/ref/tags/$major" 2>/dev/null; then
            gh api --silent --method PATCH "$refs/refs/tags/$major" -f "sha=$GITHUB_SHA" -F force=true
          else
            gh api --silent "$refs/refs" -f "ref=refs/tags/$major" -f "sha=$GITHUB_SHA"
          fi
