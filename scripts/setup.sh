# Sourced by the other scripts: moves to the project's root and installs whatever the build lacks.

cd "$(dirname "${BASH_SOURCE[0]}")/.."

say() { printf '\n==> %s\n' "$*" >&2; }

fail() {
  echo "error: $*" >&2
  exit 1
}

command -v cargo >/dev/null || fail "Rust is missing. Install it from https://rustup.rs"
command -v npm >/dev/null || fail "Node.js 20 or later is missing. Install it from https://nodejs.org"

source scripts/wasm-toolchain.sh || fail "could not install the WebAssembly toolchain; the cause is above"

least_rust=$(sed -n 's/^rust-version = "\(.*\)"/\1/p' Cargo.toml)
this_rust=$(rustc --version | cut -d ' ' -f 2)
printf '%s\n' "$least_rust" "$this_rust" | sort -CV ||
  fail "Typewalk needs Rust $least_rust or later, and this is $this_rust. Run: rustup update"

source scripts/tools.sh

if ! cmp -s package-lock.json node_modules/.installed-lock; then
  say "Installing the npm packages (under a minute)"
  npm ci
  cp package-lock.json node_modules/.installed-lock
fi
export PATH="$PWD/node_modules/.bin:$PATH"

# Trunk refuses to ignore a folder that is not there.
mkdir -p static/generated
