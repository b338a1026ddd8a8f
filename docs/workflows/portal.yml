# Save as .github/workflows/portal.yml beside repositories.txt, and replace OWNER, REF and ORG.
name: Portal
on:
  schedule:
    - cron: '17 3 * * *'
  push:
    branches: [main]
  workflow_dispatch:
permissions:
  contents: read
  pages: write
  id-token: write
concurrency: pages
jobs:
  publish:
    runs-on: ubuntu-latest
    environment: github-pages
    steps:
      - uses: actions/checkout@v7
      - id: pages
        uses: actions/configure-pages@v6
      # Remove this step if all of the code is public.
      - name: Refuse a public site
        env:
          GH_TOKEN: ${{ github.token }}
        run: |
          if [ "$(gh api "repos/$GITHUB_REPOSITORY/pages" --jq .public)" != false ]; then
            echo 'This Pages site is not known to be private.' >&2
            exit 1
          fi
      - name: Clone the repositories
        # Git asks the helper for the token, so it is in no URL, command line or file, and goes to no other host.
        env:
          PORTAL_TOKEN: ${{ secrets.PORTAL_TOKEN }}
          GIT_TERMINAL_PROMPT: 0
          GIT_CONFIG_COUNT: 1
          GIT_CONFIG_KEY_0: credential.https://github.com.helper
          GIT_CONFIG_VALUE_0: '!f() { printf "username=x-access-token\npassword=%s\n" "$PORTAL_TOKEN"; }; f'
        run: |
          status=0
          while IFS=$' \t\r' read -r url folder || [ -n "$url" ]; do
            case "$url" in '' | '#'*) continue ;; esac
            folder=${folder:-$(basename -- "$url" .git)}
            git clone --quiet --filter=blob:none -- "$url" "repos/$folder" < /dev/null || status=1
          done < repositories.txt
          exit "$status"
      - uses: OWNER/gosurface@REF
        env:
          GOPRIVATE: github.com/ORG
        with:
          arguments: |
            repos
            --download
            --out=_site
            --site-url=${{ steps.pages.outputs.base_url }}
      - uses: actions/upload-pages-artifact@v5
        with:
          path: _site
      - uses: actions/deploy-pages@v5
