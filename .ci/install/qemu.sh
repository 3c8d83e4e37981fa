#!/usr/bin/env bash
# An emulator for the arm64 build, whose cities must equal those of amd64.
set -euo pipefail
"$(dirname "$0")/../apt" qemu-user
