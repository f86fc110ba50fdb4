# shellcheck shell=bash
# Gets the apps that the tests sign in to, apart from those that npm brings. Needs test-tools.sh.

# Installing the module would enable it in an Apache that the machine already runs, so both are only unpacked.
unpack_missing_apache() {
  local folder=$PWD/.tools/apache
  [ ! -d "$folder" ] || return 0
  if ! has apt-get; then
    echo "No apt-get here, so ApacheIT will be skipped."
    return 0
  fi
  echo "Unpacking Apache and mod_auth_openidc into .tools"
  rm -rf "$folder.part"
  mkdir -p "$folder.part"
  (
    cd "$folder.part" || exit
    download_apache || { as_root apt-get update -q && download_apache; } || exit
    for package in ./*.deb; do
      dpkg-deb --extract "$package" . && rm "$package" || exit
    done
  ) || fail "Could not get apache2-bin and libapache2-mod-auth-openidc from this system's packages."
  mv "$folder.part" "$folder"
}

# With the libraries that the machine lacks, whose names differ between releases.
download_apache() {
  local wanted=(apache2-bin libapache2-mod-auth-openidc)
  {
    printf '%s\n' "${wanted[@]}"
    apt-get install --simulate --no-install-recommends "${wanted[@]}" | awk '$1 == "Inst" { print $2 }'
  } | sort -u | xargs apt-get download -q
}

build_spring_app() {
  echo "== The Spring Boot app that the tests sign in to"
  mvn -B -q -Pchecks -f docs/examples/spring-app clean package
}
