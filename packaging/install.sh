#!/bin/sh
# Installs Cutplan from this folder, or with --remove, removes it. The inventory and the preferences stay.
# Usage: install.sh [--remove] [PREFIX]. PREFIX is /usr/local for root, and ~/.local for anyone else.
set -eu
umask 022
from=$(dirname "$0") remove=
if [ "${1:-}" = --remove ]; then remove=yes && shift; fi
prefix=${1:-$([ "$(id -u)" = 0 ] && echo /usr/local || echo "$HOME/.local")}
case $prefix in
-*) echo "Usage: $0 [--remove] [PREFIX]" >&2 && exit 2 ;;
/*) ;;
*) prefix=$PWD/$prefix ;;
esac

id=$(basename "$from"/*.desktop .desktop) to=${DESTDIR:-}$prefix
program=$to/bin/cutplan entry=$to/share/applications/$id.desktop manual=$to/share/doc/cutplan
png=$to/share/icons/hicolor/256x256/apps/$id.png svg=$to/share/icons/hicolor/scalable/apps/$id.svg

rm -rf "$manual"
if [ -n "$remove" ]; then
	rm -f "$program" "$entry" "$png" "$svg"
	echo "Removed Cutplan from $prefix."
	exit
fi
install -D "$from/cutplan" "$program"
install -D -m 644 "$from/icon.png" "$png"
install -D -m 644 "$from/icon.svg" "$svg"
mkdir -p "$manual" "$(dirname "$entry")"
cp -R "$from/README.md" "$from/LICENCES.txt" "$from/docs" "$from/examples" "$manual"
# The desktop may not search the prefix for programs.
{
	grep -v ^Exec= "$from/$id.desktop"
	printf 'Exec="%s/bin/cutplan" %%F\n' "$prefix"
} >"$entry"
echo "Installed $prefix/bin/cutplan, and Cutplan in the desktop's menu."
case :$PATH: in *:"$prefix/bin":*) ;; *) echo "To type its commands, add $prefix/bin to your PATH." ;; esac
