# shellcheck shell=bash
# Virtual environments. Sourced by the other scripts, from the project's root, after packages.sh.

# use_python FOLDER REQUIREMENTS...
# Makes the environment, or brings it up to date, and puts it first on the PATH.
use_python() {
  local folder=$PWD/$1 requirements
  shift
  install_packages python3 python3-venv
  [ -x "$folder/bin/pip" ] || python3 -m venv "$folder"
  for requirements in "$@"; do
    "$folder/bin/pip" install --quiet --disable-pip-version-check -r "$requirements" >&2
  done
  export PATH=$folder/bin:$PATH
}

install_java() {
  command -v java >/dev/null || install_packages default-jre-headless
}
