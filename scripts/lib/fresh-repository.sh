# shellcheck shell=bash
# Gives Maven a local repository in which Keyward was never installed. All else in it is a link into
# the usual one, so nothing is deleted and nothing is downloaded twice. Needs java.sh.

# Maven names it before it reads the pom, which may fail offline.
local_repository() {
  { mvn -B -X --offline --non-recursive validate 2>&1 || true; } |
    sed -n 's/.*Using local repository at //p'
}

# Holds until the calling script ends.
use_repository_without_keyward() {
  usual_repository=$(local_repository)
  [ -n "$usual_repository" ] || fail "Maven did not name its local repository. Try: mvn -X validate"
  fresh_repository=$(mktemp -d)
  trap discard_fresh_repository EXIT
  link_all_but dev "$usual_repository" "$fresh_repository"
  link_all_but keyward "$usual_repository/dev" "$fresh_repository/dev"

  export MAVEN_OPTS="${MAVEN_OPTS:-} -Dmaven.repo.local=$fresh_repository"
  [ "$(local_repository)" -ef "$fresh_repository" ] ||
    fail "Maven ignores the maven.repo.local in MAVEN_OPTS. Remove any other, as in MAVEN_ARGS or ~/.mavenrc."
}

discard_fresh_repository() {
  keep_downloads_but dev "$fresh_repository" "$usual_repository"
  keep_downloads_but keyward "$fresh_repository/dev" "$usual_repository/dev"
  rm -rf "$fresh_repository"
}

link_all_but() {
  local left_out=$1 from=$2 to=$3 entry
  mkdir -p "$to"
  for entry in "$from"/*; do
    if [ -e "$entry" ] && [ "${entry##*/}" != "$left_out" ]; then
      ln -s "$entry" "$to/"
    fi
  done
}

# A download with no link to go through has made a folder of its own.
keep_downloads_but() {
  local left_out=$1 from=$2 to=$3 entry
  for entry in "$from"/*; do
    if [ -d "$entry" ] && [ "${entry##*/}" != "$left_out" ] && [ ! -e "$to/${entry##*/}" ]; then
      mkdir -p "$to"
      mv "$entry" "$to/"
    fi
  done
}
