#!/usr/bin/env bash
# Installs what a new Debian or Ubuntu lacks for a virtual environment and for the window, and any
# packages given as arguments. It does nothing if all are there, or on another kind of system.
set -euo pipefail

# Keep in step with schedgui/app/startup.py.
qt_libraries=(
  libegl1 libgl1 libglib2.0-0 libdbus-1-3 libfontconfig1 libxkbcommon-x11-0 libxcb-cursor0
  libxcb-icccm4 libxcb-keysyms1 libxcb-shape0
)
font=fonts-dejavu-core

command -v apt-get >/dev/null || exit 0

wanted=("${qt_libraries[@]}" "$font" "$@")
python3 -c 'import ensurepip, venv' 2>/dev/null || wanted+=(python3-venv)

# Newer releases renamed some libraries, and those provide the old names.
present=$(dpkg-query --show --showformat='${db:Status-Status} ${Package} ${Provides} \n' |
  sed -n 's/^installed//p' | tr ',\n' '  ')
missing=()
for package in "${wanted[@]}"; do
  [[ $present == *" $package "* ]] || missing+=("$package")
done
((${#missing[@]})) || exit 0

apt=(env DEBIAN_FRONTEND=noninteractive apt-get -qq -o DPkg::Lock::Timeout=300 -o Acquire::Retries=3)
(($(id -u) == 0)) || apt=(sudo "${apt[@]}")
echo "Installing ${missing[*]}"
# One stale source must not stop us, if the others have what we need.
"${apt[@]}" update || true
"${apt[@]}" install --yes --no-install-recommends "${missing[@]}" >/dev/null
