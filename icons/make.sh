#!/usr/bin/env bash
# Remakes the PNG, Windows and macOS icons from cosquare.svg. Needs librsvg2-bin, imagemagick and icnsutils.
set -euo pipefail
cd "$(dirname "$0")"
for size in 16 32 48 128 256 512; do
  rsvg-convert --width "$size" --height "$size" cosquare.svg --output "cosquare-$size.png"
done
convert cosquare-{16,32,48,256}.png cosquare.ico
png2icns cosquare.icns cosquare-{16,32,128,256,512}.png
