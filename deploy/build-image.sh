#!/usr/bin/env bash
# Builds the Dockerfile without a Docker engine or an image registry, checks the running image, and
# saves it for `docker load`. Run it as root on Debian, through `make image`.
set -euo pipefail
cd "$(dirname "$0")/.."
archive=build/thermobridge-image.tar

fail() { echo "$1" >&2; exit 1; }

((EUID == 0)) || fail "debootstrap needs root. Run: sudo make image"
for program in buildah debootstrap; do
  command -v $program >/dev/null || fail "$program is missing. Run: apt-get install $program"
done
# The base is this computer's own release, so that wheels for its Python fit the image's.
release=$(. /etc/os-release && echo "${VERSION_CODENAME:-}")
mirror=$(apt-get indextargets --format '$(REPO_URI)' 'Label: Debian' "Codename: $release" | sed -n 1p)
[[ $mirror ]] || fail "apt knows no Debian mirror for '$release'. On Debian, run: apt-get update"

# Not /tmp, which may be in memory or forbid device files.
work=$(mktemp -d /var/tmp/thermobridge-image.XXXXXX)
trap 'rm -rf --one-file-system "$work"' EXIT
umask 022

# A store of its own leaves the computer's images alone. Neither choice needs a kernel feature.
export STORAGE_DRIVER=vfs BUILDAH_ISOLATION=chroot CONTAINERS_STORAGE_CONF=$work/storage.conf
cat >"$CONTAINERS_STORAGE_CONF" <<EOF
[storage]
driver = "vfs"
graphroot = "$work/store"
runroot = "$work/run"
EOF

echo "Making a Debian $release base"
debootstrap --variant=minbase --include=python3,python3-venv "$release" "$work/base" "$mirror" \
  >"$work/base.log" 2>&1 || fail "$(tail "$work/base.log")"
# The mirror's address may be private, and must not travel with the image.
rm -rf "$work"/base/{etc/apt/sources.list,var/lib/apt/lists/*,var/log/bootstrap.log}
rm -rf "$work"/base/{var/cache/apt/archives/*.deb,usr/share/{locale,man,info}/*}
container=$(buildah from scratch)
buildah add --quiet "$container" "$work/base" /
buildah commit --quiet --rm "$container" thermobridge-base >/dev/null

echo "Fetching wheels"
.venv/bin/pip --python /usr/bin/python3 download --quiet --dest "$work/wheels" \
  --requirement requirements/run.txt --constraint requirements/dev.txt hatchling

# Only Docker's format keeps a HEALTHCHECK.
buildah build --format docker --pull-never --tag thermobridge --volume "$work/wheels:/wheels:ro" \
  --build-arg BASE=localhost/thermobridge-base \
  --build-arg PIP_NO_INDEX=1 --build-arg PIP_FIND_LINKS=/wheels .

.venv/bin/pytest --verbose tests/deploy/check_image.py

mkdir -p build
rm -f $archive
buildah push --quiet thermobridge docker-archive:$archive:thermobridge:latest
buildah images --format '{{.Name}}: {{.Size}}'
echo "Saved as $archive"
