# Save as .github/workflows/api.yml, and replace OWNER and REF.
name: API
on: pull_request
permissions:
  contents: read
jobs:
  api:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
        with:
          fetch-depth: 0
      - uses: OWNER/gosurface@REF
        with:
          command: check
          arguments: |
            --download
            --format=github
      - uses: OWNER/gosurface@REF
        if: ${{ !cancelled() }}
        with:
          command: diff
          summary: true
          # HEAD is the pull request's merge commit, so its first parent is the base branch as it was merged.
          arguments: |
            HEAD^1
            --download
            --strict
            --format=markdown
