#!/bin/sh
# Prints libc.ll. Only passes that know nothing of byte order or pointer width are run, and all that
# names the target is cut, so that the one text suits every data layout.
set -eu
cd "$(dirname "$0")"
echo '; Made from libc.c by compile.sh.'
clang-22 --target=x86_64-unknown-linux-gnu -std=gnu11 -ffreestanding -O0 -Xclang -disable-O0-optnone \
  -fno-discard-value-names -Wall -Werror -S -emit-llvm libc.c -o - |
  opt-22 -S -passes='mem2reg,instsimplify,simplifycfg' |
  sed -E -e '/^(;|source_filename|target |attributes |!|$)/d' -e '/^@/b' \
    -e 's/ +; preds = .*//; s/, !llvm\.loop ![0-9]+//; s/ #[0-9]+//; s/, align [0-9]+//' \
    -e 's/ (dso_local|noundef|noalias|immarg|align [0-9]+|captures\([a-z]+\))//g'
