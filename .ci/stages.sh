# The stages of .ci/run, and their caches. Any cache may be deleted, and none holds a test's result.
# To try one stage: bash -euo pipefail -c 'source .ci/stages.sh; run_stage lint'

cache="${XDG_CACHE_HOME:-$HOME/.cache}/waybill"
# turbo's hashes leave out the version of Node and the platform.
results="$cache/results/node-$(node -p '[process.version, process.platform, process.arch].join("-")')"
mkdir -p "$results"
find "$cache/results" -maxdepth 3 -name 'eslint-*' -mtime +14 -delete

# In upper case, since tests hide npm's lower-case variables from the commands that they run.
export NPM_CONFIG_CACHE="$cache/npm"
export TURBO_CACHE_DIR="$results/turbo"
export WAYBILL_LINT_CACHE="$results/lint"

# Open to all, because under root PostgreSQL runs as `nobody`, who cannot enter root's cache folder.
temporary="$(mktemp -d)"
chmod 755 "$temporary"
postgresql="$temporary/postgresql"
touch "$temporary/durations"
trap 'echo "=== Summary"; cat "$temporary/durations"; rm -rf "$temporary"' EXIT

# Runs a command, and prints how it ended and how long it took.
run_stage() {
  local started=$SECONDS status outcome=passed
  echo "=== $*"
  # Inside `if` or before `||`, bash would ignore `set -e` within the stage.
  set +e
  (
    set -e
    "$@"
  )
  status=$?
  set -e
  [ "$status" = 0 ] || outcome="FAILED with status $status"
  echo "--- $*: $outcome, $((SECONDS - started)) s" | tee -a "$temporary/durations"
  return "$status"
}

# Waits for every stage, prints each one's output in one piece, and fails if any failed.
run_in_parallel() {
  local stage pids=() status=0
  for stage; do
    run_stage "$stage" >"$temporary/$stage.log" 2>&1 &
    pids+=($!)
  done
  for stage; do
    wait "${pids[0]}" || status=$?
    pids=("${pids[@]:1}")
    cat "$temporary/$stage.log"
  done
  return "$status"
}

# The tests start and stop these programs themselves.
install_system_packages() {
  local entry missing=() as_root=()
  # Each is a program and its package. Debian keeps /usr/sbin off a user's PATH.
  for entry in redis-server chromium openssl pgbouncer nginx:nginx-light caddy; do
    PATH="$PATH:/usr/sbin" command -v "${entry%:*}" >/dev/null || missing+=("${entry#*:}")
  done
  [ ${#missing[@]} -gt 0 ] || return 0
  [ "$(id -u)" = 0 ] || as_root=(sudo)
  "${as_root[@]}" apt-get update -qq
  "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${missing[@]}"
}

# Debian 12 has no PostgreSQL 18. A conda environment cannot be moved, so the cache holds its unpacked packages
# and their list, which is solved again each week.
install_postgresql() {
  command -v micromamba >/dev/null || return 0
  export CONDA_PKGS_DIRS="$cache/conda"
  local list="$cache/postgresql-18-$(uname -m).txt"
  if [ -n "$(find "$list" -mtime -7 2>/dev/null)" ] && micromamba create -q -y -p "$postgresql" -f "$list"; then
    "$postgresql/bin/postgres" --version && return 0
  fi
  rm -rf "$postgresql"
  micromamba create -q -y -p "$postgresql" -c conda-forge 'postgresql=18'
  micromamba env export -p "$postgresql" --explicit >"$list.$$"
  mv "$list.$$" "$list"
  "$postgresql/bin/postgres" --version
}

install_dependencies() {
  # The cache's list of a package's versions can be older than the lock file.
  NPM_CONFIG_PREFER_OFFLINE=true node scripts/install.mjs || node scripts/install.mjs
}

lint() {
  npm run lint
}

# Next keeps its compiler's cache in .next, and checks each entry against the source itself.
build() {
  local saved="$results/next" working=apps/web/.next/cache/turbopack
  # Moved rather than copied, so that a cache which breaks a build is gone by the next run.
  if [ -d "$saved" ] && [ ! -e "$working" ]; then
    mkdir -p "$(dirname "$working")"
    mv "$saved" "$working" || rm -rf "$working"
  fi
  npm run build
  if [ -d "$working" ]; then
    cp -a "$working" "$saved.$$"
    rm -rf "$saved"
    mv -T "$saved.$$" "$saved" || rm -rf "$saved.$$"
  fi
}
