# Sourced by setup.sh: installs Trunk and wasm-bindgen, unless PATH has them in the right versions.
# Each comes from the first place in TOOLS_FROM that has it.

TOOLS_FROM=${TOOLS_FROM:-conda makers cargo}
TOOLS=${XDG_CACHE_HOME:-$HOME/.cache}/typewalk
export PATH="$TOOLS/bin:$PATH"

# Each from_… reads $crate, $version, $commands and $archive, and leaves the commands somewhere under $work.

from_conda() {
  # conda-forge has no wasm-bindgen.
  [ "$crate" = trunk ] && command -v micromamba >/dev/null &&
    micromamba create --quiet --yes --prefix "$work/conda" --override-channels --channel conda-forge \
      "$crate=$version"
}

from_makers() {
  curl --fail --silent --show-error --location --connect-timeout 5 --speed-limit 1000 --speed-time 15 \
    --output "$work/archive" "$archive" && tar -xzf "$work/archive" -C "$work"
}

# These tools run for seconds and would take many minutes to optimise fully.
from_cargo() {
  say "Compiling $crate (about 4 minutes, once)"
  # wasm-bindgen's own lock file names a dependency too new for some mirrors.
  local opt_level=1 flags=()
  if [ "$crate" = trunk ]; then opt_level=0 flags=(--locked --no-default-features --features rustls); fi
  CARGO_PROFILE_RELEASE_OPT_LEVEL=$opt_level CARGO_PROFILE_RELEASE_LTO=off CARGO_PROFILE_RELEASE_CODEGEN_UNITS=16 \
    cargo install "$crate@$version" --root "$work" ${flags[@]+"${flags[@]}"}
}

# This also tells whether a binary from elsewhere runs on this machine.
has_commands() {
  local command
  hash -r
  for command in $commands; do
    [[ $("$command" --version 2>/dev/null) == *" $version"* ]] || return
  done
}

keep_commands() {
  local command
  mkdir -p "$TOOLS/bin"
  for command in $commands; do
    find "$work" -type f -name "$command" -exec install {} "$TOOLS/bin" \;
  done
}

install_tool() {
  local crate=$1 version=$2 commands=$3 archive=$4 place work
  has_commands && return
  for place in $TOOLS_FROM; do
    [[ $place =~ ^(conda|makers|cargo)$ ]] || fail "TOOLS_FROM names $place, and takes conda, makers and cargo"
    say "Looking for $crate $version: $place"
    work=$(mktemp -d)
    if "from_$place"; then keep_commands; fi
    rm -rf "$work"
    has_commands && return
  done
  fail "could not install $crate $version from: $TOOLS_FROM"
}

install_tools() {
  # wasm-bindgen's version must be the one in web/Cargo.toml.
  local trunk=0.21.14 bindgen=0.2.130 host
  host=$(rustc --print host-tuple)
  install_tool trunk $trunk trunk \
    "https://github.com/trunk-rs/trunk/releases/download/v$trunk/trunk-$host.tar.gz"
  host=${host/x86_64-unknown-linux-gnu/x86_64-unknown-linux-musl}
  install_tool wasm-bindgen-cli $bindgen "wasm-bindgen wasm-bindgen-test-runner" \
    "https://github.com/wasm-bindgen/wasm-bindgen/releases/download/$bindgen/wasm-bindgen-$bindgen-$host.tar.gz"
}

install_tools
