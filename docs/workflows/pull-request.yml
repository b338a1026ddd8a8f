# Save as .github/workflows/api.yml, and replace OWNER and REF.
name: API
on: pull_request
permissions:
  contents: read
jobs:
  api:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
        with:
          fetch-depth: 0
      - run: go mod download
      - uses: OWNER/gosurface@REF
        with:
          command: check
          arguments: --format=github
      - uses: OWNER/gosurface@REF
        if: ${{ !cancelled() }}
        with:
          command: diff
          summary: true
          arguments: |
            ${{ github.event.pull_request.base.sha }}
            --format=markdown
