# shellcheck shell=bash
# Installs what the tests need and the machine lacks. Needs java.sh.

has_chromium() {
  if [ -n "${CHROMIUM:-}" ]; then
    has "$CHROMIUM" || fail "CHROMIUM names $CHROMIUM, which is not a program. Correct it or unset it."
  else
    has chromium || has chromium-browser || has google-chrome
  fi
}

has_firefox() {
  if [ -n "${FIREFOX:-}" ]; then
    has "$FIREFOX" || fail "FIREFOX names $FIREFOX, which is not a program. Correct it or unset it."
  else
    has firefox-esr
  fi
}

# Ubuntu has no such package, and asking for it would keep the others from being installed.
firefox_package() {
  if grep -qsx ID=debian /etc/os-release; then
    echo firefox-esr
  else
    echo "No firefox-esr here, so FirefoxStoryIT will be skipped. To run it, set FIREFOX to the program." >&2
  fi
}

has_mariadb() {
  PATH=$PATH:/usr/sbin has mariadbd && has mariadb-install-db
}

# The mysqld that Maven fetches links against these libraries on Linux.
has_library() {
  [ "$(uname -s)" != Linux ] || PATH=$PATH:/sbin:/usr/sbin ldconfig -p | grep -F "$1 " >/dev/null
}

# Prints the Debian packages that are missing. The MariaDB ones hold the binaries and no service.
missing_packages() {
  has_chromium || echo chromium
  has_firefox || firefox_package
  has_mariadb || echo mariadb-server-core mariadb-client-core
  if [ -z "${MYSQLD:-}" ]; then
    has_library libaio.so.1 || has_library libaio.so.1t64 || libaio_package
    has_library libnuma.so.1 || echo libnuma1
  fi
  missing_quick_packages
}

missing_quick_packages() {
  has node || echo nodejs
  has npm || echo npm
  has shellcheck || echo shellcheck
  has openssl || echo openssl
}

libaio_package() {
  if apt-cache show libaio1t64 >/dev/null 2>&1; then echo libaio1t64; else echo libaio1; fi
}

as_root() {
  if [ "$(id -u)" -eq 0 ]; then
    "$@"
  elif [ -t 0 ]; then
    sudo "$@"
  else
    sudo -n "$@"
  fi
}

install_packages_listed_by() {
  local missing packages
  missing=$("$1") || exit
  [ -n "$missing" ] || return 0
  read -r -a packages <<<"${missing//$'\n'/ }"
  has apt-get || fail "The tests need these, by their Debian names: ${packages[*]}" \
    "Install them with your package manager. On macOS: brew install caddy haproxy mariadb nginx node shellcheck," \
    "and set CHROMIUM to the Chrome or Chromium program."
  echo "Installing ${packages[*]}"
  if ! as_root apt-get update -q ||
    ! as_root env DEBIAN_FRONTEND=noninteractive apt-get install -q -y --no-install-recommends "${packages[@]}"; then
    fail "Could not install what the tests need. Run this as root, then try again:" \
      "  apt-get update && apt-get install --no-install-recommends ${packages[*]}"
  fi
}

# Unpacks a package into this folder, with the libraries that it needs and the machine lacks.
unpack_with_libraries() {
  local libraries archive
  read -r -a libraries < <(apt-get install --simulate --no-install-recommends "$1" |
    awk '/^Inst lib/ { printf "%s ", $2 } END { print "" }')
  apt-get download -q "$1" "${libraries[@]}" || return
  for archive in *.deb; do
    dpkg-deb --extract "$archive" . && rm "$archive" || return
  done
}

# Installing these packages would start web servers on ports 80 and 443, so they are only unpacked.
unpack_missing_proxies() {
  local tools=$PWD/.tools proxy
  export PATH=$PATH:/usr/sbin:$tools/usr/sbin:$tools/usr/bin
  for proxy in nginx caddy haproxy; do
    has "$proxy" && continue
    has apt-get || fail "The tests need $proxy. Install it with your package manager."
    echo "Unpacking $proxy into .tools"
    mkdir -p "$tools"
    (
      cd "$tools" &&
        { unpack_with_libraries "$proxy" || { as_root apt-get update -q && unpack_with_libraries "$proxy"; }; }
    ) || true
    has "$proxy" || fail "Could not get $proxy from this system's packages. Put the program on the PATH."
  done
}

install_node_modules() {
  node -e 'const [a, b] = process.versions.node.split("."); process.exit(a * 1000 + +b < 18018 ? 1 : 0)' ||
    fail "Node $(node --version) is too old for the script checks. Install Node 18.18 or later."
  if [ ! adapters-web/node_modules/.package-lock.json -nt adapters-web/package-lock.json ]; then
    (cd adapters-web && npm ci)
  fi
}
