# shellcheck shell=bash
# Configures and builds. Sourced by the other scripts, from the project's root.

# build FOLDER "TARGET..." [CMAKE OPTION]...
# Prints to stderr only, and nothing when there is nothing to do. Two builds at once take turns.
build() {
  local folder=$1 targets
  read -ra targets <<<"$2"
  shift 2
  mkdir -p "$folder"
  (
    flock 9
    if [ ! -e "$folder/build.ninja" ] || [ "$#" -gt 0 ]; then
      cmake -S . -B "$folder" -G Ninja "$@" >"$folder/configure.log"
    fi
    [ -e "$folder/rdfsum" ] || echo "rdfsum: building, which takes a few minutes the first time"
    ninja -C "$folder" -j "$(nproc)" "${targets[@]}" |
      sed -u -e '/^ninja: \(Entering directory\|no work to do\)/d' -e '/Re-checking globbed/d'
  ) 9>"$folder/.lock" </dev/null >&2
}
