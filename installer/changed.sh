#!/usr/bin/env bash
# Exits with 0 if the smoke test is due: it has not passed on this machine with these inputs.
# With --marker, prints the name of the file that smoke.sh leaves to record a pass.
set -euo pipefail
cd "$(dirname "$0")/.."

# The build, and the code that has a branch for Windows, which no other test can take.
mapfile -t for_windows < <(grep -rlF --include='*.py' '"win32"' core schedgui)
inputs=(installer pyproject.toml core/search/kernel*.py "${for_windows[@]}")

digest() {
  find "${inputs[@]}" -type f -not -path '*/__pycache__/*' -print0 |
    LC_ALL=C sort -z | xargs -0 sha256sum | sha256sum | cut -d ' ' -f 1
}

# A failure here must not look like "not due".
marker=${XDG_CACHE_HOME:-${HOME:-/tmp}/.cache}/schedgui/smoke-passed/$(digest) || exit 0
if [[ ${1:-} == --marker ]]; then
  echo "$marker"
else
  [[ ! -f $marker ]]
fi
