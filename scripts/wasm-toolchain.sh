# Sourced by setup.sh: gets a Rust toolchain with the wasm32-unknown-unknown target.
# The target comes from rustup, or with WASM_TARGET_FROM=debian from Debian's packages alone.

WASM_TARGET=wasm32-unknown-unknown

has_wasm_target() {
  compgen -G "$("$1" --print target-libdir --target "$WASM_TARGET" 2>/dev/null)/libstd*.rlib" >/dev/null
}

as_root() {
  if [ "$(id -u)" = 0 ]; then "$@"; else sudo "$@"; fi
}

# For machines limited to package registries: Debian 12 has a recent compiler with the matching
# library source. Build the standard library from it, once.
build_debian_wasm_target() (
  set -e
  as_root apt-get update -qq
  as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends \
    rustc-web cargo-web rust-web-src rust-web-clippy rustfmt-web lld-22
  work=$(mktemp -d)
  trap 'rm -rf "$work"' EXIT
  cp -r /usr/lib/rustlib/src/rust/library "$work/library"
  cd "$work"
  RUSTC=/usr/bin/rustc RUSTC_BOOTSTRAP=1 RUSTFLAGS="-Zforce-unstable-if-unmarked -Cembed-bitcode=yes" \
    /usr/bin/cargo build --release --target "$WASM_TARGET" --target-dir target \
    --manifest-path library/sysroot/Cargo.toml --features compiler-builtins-mem,backtrace
  host_bin=/usr/lib/rustlib/$(/usr/bin/rustc --print host-tuple)/bin
  as_root mkdir -p "$host_bin" "/usr/lib/rustlib/$WASM_TARGET/lib"
  as_root ln -sf /usr/bin/lld-22 "$host_bin/rust-lld"
  as_root cp "target/$WASM_TARGET"/release/deps/*.rlib "/usr/lib/rustlib/$WASM_TARGET/lib/"
)

use_wasm_target() {
  has_wasm_target rustc && return
  if ! has_wasm_target /usr/bin/rustc; then
    if [ "${WASM_TARGET_FROM:-rustup}" = rustup ]; then
      say "Installing Rust's $WASM_TARGET target (under a minute)"
      rustup target add "$WASM_TARGET" && return
      fail "rustup could not add the target. On Debian 12, WASM_TARGET_FROM=debian builds it from system packages."
    fi
    say "Installing Debian's Rust and building its $WASM_TARGET target (about 3 minutes)"
    build_debian_wasm_target
    has_wasm_target /usr/bin/rustc || return
  fi
  rustup toolchain list | grep -q '^debian-wasm' || rustup toolchain link debian-wasm /usr
  export RUSTUP_TOOLCHAIN=debian-wasm
}

use_wasm_target
