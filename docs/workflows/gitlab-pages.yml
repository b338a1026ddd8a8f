# Add to .gitlab-ci.yml, and replace HOST, OWNER and REF.
pages:
  image: node:24
  variables:
    GOSURFACE: git+https://HOST/OWNER/gosurface.git#REF
  before_script:
    # --download runs the go command, which this image lacks.
    - apt-get update && apt-get install --yes --no-install-recommends golang-go
  script:
    - npx --yes --allow-git=root --package "$GOSURFACE" gosurface build --download --strict --out public --site-url "$CI_PAGES_URL"
  artifacts:
    paths: [public]
  rules:
    - if: $CI_COMMIT_BRANCH == $CI_DEFAULT_BRANCH
