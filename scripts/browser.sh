# Sourced after setup.sh: finds the browser that the tests drive, and exports it as CHROMIUM.

for browser in "${CHROMIUM:-}" chromium chromium-browser google-chrome \
  "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome"; do
  CHROMIUM=$(command -v "$browser") && break
done
[ -n "$CHROMIUM" ] || fail "Chromium is missing. Install it (Debian: apt install chromium), or set CHROMIUM."
export CHROMIUM
