#!/usr/bin/env bash
# Readers of what cityc writes: assimp, ezdxf, the Khronos validator and a 3D Tiles viewer.
set -euo pipefail
cd "$(dirname "$0")/../.."

.ci/apt assimp-utils python3-ezdxf python3-pyproj
command -v npm >/dev/null || .ci/apt nodejs npm

packages=(gltf-validator@2.0.0-dev.3.10 3d-tiles-renderer@0.5.3 three@0.187.0)
installed=.tools/outputs/installed
if [[ $(cat "$installed" 2>/dev/null) != "${packages[*]}" ]]; then
  mkdir -p .tools/outputs
  npm install --silent --ignore-scripts --omit=peer --no-package-lock --prefix .tools/outputs "${packages[@]}"
  echo "${packages[*]}" >"$installed"
fi
