#!/bin/sh
# Install Chromium for the page tests if there is none. Failing to is not an error here: the
# tests then skip and say why, or fail if JOULEBOOK_REQUIRE_BROWSER=1.
# Usage: tests/install_chromium.sh [PYTHON with Playwright installed]
python=${1:-python3}

[ -n "${JOULEBOOK_CHROMIUM:-}" ] && exit 0
for name in chromium chromium-browser google-chrome google-chrome-stable chrome; do
    command -v "$name" >/dev/null && exit 0
done

# The system's packages are touched only by root, as in a container; nobody is asked for a password.
if [ "$(id -u)" = 0 ] && command -v apt-get >/dev/null; then
    echo "Installing Chromium with apt-get, for the page tests."
    export DEBIAN_FRONTEND=noninteractive
    apt-get update -qq
    apt-get install -y -qq --no-install-recommends chromium fonts-liberation >/dev/null && exit 0
fi

# This does nothing if Playwright already has its own copy.
"$python" -m playwright install --no-shell chromium && exit 0

echo "Could not install Chromium, so the page tests cannot run." >&2
echo "Install it yourself, or set JOULEBOOK_CHROMIUM to a Chromium or Chrome program." >&2
