#!/usr/bin/env bash
# The browser that the viewer's tests drive.
set -euo pipefail

command -v chromium >/dev/null || command -v google-chrome >/dev/null || "$(dirname "$0")/../apt" chromium
