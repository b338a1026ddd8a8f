name: gosurface
description: Build, check or compare the documentation of a Go module's public surface

inputs:
  command:
    description: build, check, diff or model
    default: build
  arguments:
    description: The command's targets and flags, one on each line. They need no quoting.
    default: ''
  directory:
    description: The folder to run in
    default: .
  summary:
    description: Whether the command's output is added to the job's summary
    default: 'false'
  tarball:
    description: The path or URL of a packed gosurface, to install in place of building the action's own source
    default: ''
  cache:
    description: Whether the action keeps its build in the repository's cache, for later jobs
    default: 'true'

# Inputs arrive as variables, so that the shell never reads them as code.
runs:
  using: composite
  steps:
    - name: Find gosurface
      id: find
      shell: bash
      env:
        TARBALL: ${{ inputs.tarball }}
      run: |
        source=$GITHUB_ACTION_PATH
        if [ -n "$TARBALL" ]; then
          source=$RUNNER_TEMP/gosurface.tgz
          case $TARBALL in
            https://* | http://*) curl --fail --silent --show-error --location --globoff --retry 3 --output "$source" "$TARBALL" ;;
            *) cp -- "$TARBALL" "$source" ;;
          esac
        fi
        hash=$(node "$GITHUB_ACTION_PATH/scripts/content-hash.mjs" "$source")
        folder=$RUNNER_TEMP/gosurface-$hash
        bin=$folder/node_modules/gosurface/dist/gosurface.js
        # A checkout that is built already needs no install.
        if [ -f "$source/dist/gosurface.js" ]; then bin=$source/dist/gosurface.js; fi
        if [ -f "$bin" ]; then needs=nothing; elif [ -n "$TARBALL" ]; then needs=install; else needs=build; fi
        printf '%s\n' "hash=$hash" "folder=$folder" "bin=$bin" "needs=$needs" >> "$GITHUB_OUTPUT"

    - name: Restore an earlier job's build
      id: restore
      if: steps.find.outputs.needs == 'build' && inputs.cache == 'true'
      uses: actions/cache/restore@v6
      with:
        path: ${{ steps.find.outputs.folder }}
        key: gosurface-${{ runner.os }}-${{ runner.arch }}-${{ steps.find.outputs.hash }}

    - name: Install gosurface
      if: steps.find.outputs.needs != 'nothing' && steps.restore.outputs.cache-hit != 'true'
      shell: bash
      env:
        NEEDS: ${{ steps.find.outputs.needs }}
        FOLDER: ${{ steps.find.outputs.folder }}
        BIN: ${{ steps.find.outputs.bin }}
      run: |
        mkdir -p "$FOLDER"
        if [ "$NEEDS" = build ]; then
          # Packing installs the build tools and builds. They stay behind, so the cache holds only the package.
          (cd "$GITHUB_ACTION_PATH" && npm pack --ignore-scripts=false --loglevel=warn --pack-destination "$FOLDER")
        else
          mv "$RUNNER_TEMP/gosurface.tgz" "$FOLDER"
        fi
        cd "$FOLDER"
        npm install --prefix . --no-save --no-audit --no-fund ./*.tgz
        if [ ! -f "$BIN" ]; then
          echo '::error::The tarball holds no build of gosurface. Make one with npm pack.'
          exit 1
        fi

    # Before the command runs, since a job that fails saves nothing at its end.
    - name: Save the build for later jobs
      if: steps.find.outputs.needs == 'build' && inputs.cache == 'true' && steps.restore.outputs.cache-hit != 'true'
      uses: actions/cache/save@v6
      with:
        path: ${{ steps.find.outputs.folder }}
        key: gosurface-${{ runner.os }}-${{ runner.arch }}-${{ steps.find.outputs.hash }}

    - name: Run gosurface
      shell: bash
      env:
        BIN: ${{ steps.find.outputs.bin }}
        COMMAND: ${{ inputs.command }}
        ARGUMENTS: ${{ inputs.arguments }}
        DIRECTORY: ${{ inputs.directory }}
        SUMMARY: ${{ inputs.summary }}
      run: |
        gosurface=(node "$BIN" -C "$DIRECTORY" "$COMMAND")
        while read -r line; do
          if [ -n "$line" ]; then gosurface+=("$line"); fi
        done <<< "$ARGUMENTS"
        if [ "$SUMMARY" = true ]; then
          "${gosurface[@]}" | tee -a "$GITHUB_STEP_SUMMARY"
        else
          "${gosurface[@]}"
        fi
