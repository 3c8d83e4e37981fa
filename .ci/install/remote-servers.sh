#!/bin/bash
# Puts BuildBox and Justbuild, which the remote tests run against, in .tools/remote/bin.
# Debian has both from release 14 (forky) on. They are unpacked together with that
# release's libraries and started through its loader, so the system is not changed.
# On another distribution, install debian-archive-keyring and set DEBIAN_MIRROR.
set -euo pipefail
cd "$(dirname "$0")/../.."
home=$PWD/.tools/remote
programs=(buildbox-casd buildbox-run-hosttools justbuild)

if [[ -e $home/installed-at && $(<"$home/installed-at") == "$home" ]]; then
  exit 0
fi
rm -rf "$home"
mkdir -p "$home"/{bin,files,apt/lists/partial,apt/archives/partial,apt/no-sources}

if [[ -z ${DEBIAN_MIRROR:-} ]]; then
  # shellcheck disable=SC2016 # apt expands the field
  DEBIAN_MIRROR=$(apt-get indextargets --no-release-info --format '$(REPO_URI)' | grep -v security | sed -n 1p)
fi
keyring=/usr/share/keyrings/debian-archive-keyring.gpg
printf 'Types: deb\nURIs: %s\nSuites: forky\nComponents: main\nSigned-By: %s\n' \
  "$DEBIAN_MIRROR" "$keyring" >"$home/apt/forky.sources"
touch "$home/apt/status"
cat >"$home/apt/apt.conf" <<CONF
Dir::Etc::SourceList "$home/apt/forky.sources";
Dir::Etc::SourceParts "$home/apt/no-sources";
Dir::State "$home/apt";
Dir::State::status "$home/apt/status";
Dir::Cache "$home/apt";
APT::Install-Recommends "false";
Acquire::Languages "none";
CONF
apt-get -qq -c "$home/apt/apt.conf" update
apt-get -qq -c "$home/apt/apt.conf" --download-only install buildbox justbuild
find "$home/apt/archives" -name '*.deb' -exec dpkg-deb --extract {} "$home/files" \;
rm -rf "$home/apt"

loader=$(find "$home/files/usr/lib" -type f -name 'ld-linux*' -print -quit)
for program in "${programs[@]}"; do
  cat >"$home/bin/$program" <<LAUNCHER
#!/bin/sh
exec "$loader" --library-path "$(dirname "$loader")" "$home/files/usr/bin/$program" "\$@"
LAUNCHER
  chmod +x "$home/bin/$program"
done
echo "$home" >"$home/installed-at"
