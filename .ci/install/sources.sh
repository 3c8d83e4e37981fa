#!/usr/bin/env bash
# Writers and readers of what cityc imports: GDAL, osmium, ezdxf and PROJ.
set -euo pipefail
cd "$(dirname "$0")/../.."

.ci/apt gdal-bin osmium-tool python3-ezdxf python3-pyproj
