#!/usr/bin/env bash
# Remakes the pictures in this folder from the real window. Needs a display, or xvfb-run and a window manager.
set -euo pipefail
cd "$(dirname "$0")/../.."
mvn --quiet -DskipTests package
java -cp app/target/cosquare.jar:app/target/test-classes cosquare.app.tools.Pictures docs/images
echo '[[1, 2], [0, 1]]' | java -jar app/target/cosquare.jar export --as gif --depth idea - >docs/images/derivation.gif
