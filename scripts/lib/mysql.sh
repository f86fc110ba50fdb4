# shellcheck shell=bash
# Chooses the MySQL server of the tests and benchmarks, as Debian has none. Needs java.sh.

# Exports MYSQLD, or leaves it unset for the older server that Maven fetches. $1 is the checkout.
choose_mysql() {
  local home=$1/.tools/mysql program
  if [ -n "${MYSQLD:-}" ]; then
    program=$(command -v "$MYSQLD") || fail "MYSQLD names $MYSQLD, which is not a program. Correct it or unset it."
    MYSQLD=$(cd "$(dirname "$program")" && pwd)/$(basename "$program")
  elif has_mysql_in "$home" || install_mysql_into "$home"; then
    MYSQLD=$home/bin/mysqld
  else
    echo "Using the MySQL 8.0 that Maven fetches. For 8.4, install micromamba or set MYSQLD to the server program."
    return
  fi
  export MYSQLD
  echo "Using $("$MYSQLD" --version)"
}

has_mysql_in() {
  "$1/bin/mysqld" --version >/dev/null 2>&1
}

install_mysql_into() {
  has micromamba || return
  echo "Installing conda-forge's MySQL into .tools"
  rm -rf "$1"
  micromamba create --yes --quiet --prefix "$1" --override-channels --channel conda-forge mysql-server=8.4 &&
    has_mysql_in "$1"
}
