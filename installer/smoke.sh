#!/usr/bin/env bash
# Builds the setup, then installs, uses, upgrades and uninstalls it under Wine. See docs/windows.md.
# Given a folder that build.py has filled, tests that build in place of a new one.
set -euo pipefail
here=$(cd "$(dirname "$0")" && pwd)

marker=$(bash "$here/changed.sh" --marker)
timeout --foreground 1200 bash "$here/debian-packages.sh" nsis wine wine64 xauth xvfb

work=$(mktemp -d)
export WINEPREFIX=$work/windows
clean_up() {
  if [[ -d $WINEPREFIX ]]; then
    timeout 60 wineserver --kill && timeout 60 wineserver --wait || true
  fi
  chmod -R u+w "$work" || true
  rm -rf "$work" || true
}
trap clean_up EXIT
export LC_ALL=C.UTF-8 PYTHONDONTWRITEBYTECODE=1 PYTHONPATH=$here
# Root may write anywhere, so it gives that up: the test needs a folder that it cannot write to.
plain_user=()
(($(id -u) != 0)) || plain_user=(setpriv --inh-caps=-dac_override --bounding-set=-dac_override)
"${plain_user[@]}" xvfb-run --auto-servernum python3 -m smoke.scenario "$work" "$@"

if (($# == 0)); then
  mkdir -p "$(dirname "$marker")" && touch "$marker" || true
fi
