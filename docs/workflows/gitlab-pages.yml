# Add to .gitlab-ci.yml, and replace HOST, OWNER and REF.
pages:
  image: node:22
  variables:
    GOSURFACE: git+https://HOST/OWNER/gosurface.git#REF
  script:
    - npx --yes --package "$GOSURFACE" gosurface build --strict --out public --site-url "$CI_PAGES_URL"
  artifacts:
    paths: [public]
  rules:
    - if: $CI_COMMIT_BRANCH == $CI_DEFAULT_BRANCH
