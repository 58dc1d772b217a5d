"""Prints the licences of all that is linked into dpstep for one target."""

import json
import subprocess
import sys
from pathlib import Path

LICENCE_NAMES = ("licen", "copying", "copyright", "notice", "unlicense")
RUNTIME_NOTICES = {
    "x86_64-unknown-linux-gnu": (
        "The GNU C Library, under the LGPL 2.1 or later: https://sourceware.org/glibc/\n"
        "To link dpstep with another version of it, build dpstep from its source.",
        ["/usr/share/doc/libc6/copyright", "/usr/share/common-licenses/LGPL-2.1"],
    ),
    "x86_64-pc-windows-gnu": (
        "The mingw-w64 runtime: https://www.mingw-w64.org/",
        ["/usr/share/doc/mingw-w64-common/copyright"],
    ),
}


def cargo(*arguments):
    return subprocess.check_output(["cargo", *arguments, "--locked"], text=True)


def linked_crates(target):
    tree = cargo("tree", "--target", target, "--edges", "normal,no-proc-macro", "--prefix", "none")
    linked = {tuple(line.split()[:2]) for line in tree.splitlines()[1:]}
    metadata = json.loads(cargo("metadata", "--format-version", "1", "--filter-platform", target))
    return [it for it in metadata["packages"] if (it["name"], "v" + it["version"]) in linked]


def print_section(heading, files):
    print("=" * 78, heading, sep="\n", end="\n\n")
    for file in files:
        print(file.read_text(errors="replace"))


def main(target):
    print_section(
        "Rust's standard library, under MIT or Apache-2.0. Copyright The Rust Project Developers.",
        [],
    )
    heading, files = RUNTIME_NOTICES[target]
    print_section(heading, filter(Path.is_file, map(Path, files)))
    for crate in linked_crates(target):
        files = sorted(Path(crate["manifest_path"]).parent.iterdir())
        texts = [it for it in files if it.is_file() and it.name.lower().startswith(LICENCE_NAMES)]
        heading = f"{crate['name']} {crate['version']}, under {crate['license']}"
        print_section(f"{heading}: {crate['repository']}", texts)


main(sys.argv[1])
