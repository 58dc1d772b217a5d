# cross TARGET SUBCOMMAND ARGUMENTS...: runs cargo for another system, into target/cross.
# It takes rustup's target if that is installed. If not, it builds the standard library with
# Debian's own toolchain, which has every target.
source .ci/packages.sh

cross() {
  local target=$1 subcommand=$2
  shift 2
  local options=(--locked --target "$target" --target-dir target/cross "$@")
  if rustup target list --installed 2>/dev/null | grep -qx "$target"; then
    cargo "$subcommand" "${options[@]}"
  else
    need_packages rustc-web cargo-web rust-web-src
    PATH="$(getconf PATH):$PATH" RUSTC_BOOTSTRAP=1 cargo "$subcommand" -Zbuild-std "${options[@]}"
  fi
}
