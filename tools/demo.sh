#!/bin/sh
# Runs the wing fixture through the pipeline, and leaves its results in out/.
set -eu
PATH="$PWD/node_modules/.bin:$PATH"
mkdir -p out

strake parse fixtures/wing.bdf | strake reseq | strake solve -o out/wing.strake
strake csv displacements out/wing.strake -o out/wing.csv
strake vtk out/wing.strake -o out/wing.vtu
strake plot out/wing.strake --deformed --contour von_mises -o out/wing.png
ls out/wing.*
