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

runs:
  using: composite
  steps:
    - name: Build gosurface, once in a job
      shell: bash
      run: |
        cd "$GITHUB_ACTION_PATH"
        [ -f dist/gosurface.js ] || npm ci --include=dev --no-audit --no-fund

    - name: Run gosurface
      shell: bash
      # Inputs arrive as variables, so that the shell never reads them as code.
      env:
        COMMAND: ${{ inputs.command }}
        ARGUMENTS: ${{ inputs.arguments }}
        DIRECTORY: ${{ inputs.directory }}
        SUMMARY: ${{ inputs.summary }}
      run: |
        gosurface=(node "$GITHUB_ACTION_PATH/dist/gosurface.js" -C "$DIRECTORY" "$COMMAND")
        while read -r line; do
          if [ -n "$line" ]; then gosurface+=("$line"); fi
        done <<< "$ARGUMENTS"
        if [ "$SUMMARY" = true ]; then
          "${gosurface[@]}" | tee -a "$GITHUB_STEP_SUMMARY"
        else
          "${gosurface[@]}"
        fi
