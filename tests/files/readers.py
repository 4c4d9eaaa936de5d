"""Usage: readers.py FOLDER FILE...

Reads each image with Spectral Python and with GDAL. For the k-th file, what
either can read goes into FOLDER as k.spectral or k.gdal: doubles that give the
rows, columns and bands, and then the stored numbers with the bands fastest.
k.gdal ends with the six numbers of the affine transform.
"""
import os
import sys
import warnings

import numpy as np
from osgeo import gdal
from spectral.io import envi


def by_spectral(name: str) -> np.ndarray:
    stem = os.path.splitext(name)[0]
    header = name + ".hdr" if os.path.exists(name + ".hdr") else stem + ".hdr"
    image = envi.open(header, name)
    if isinstance(image, envi.SpectralLibrary):
        cube = image.spectra[:, :, None]
    else:
        cube = image.load(dtype=image.dtype, scale=False)
    return np.concatenate([cube.shape, np.ravel(cube)])


def by_gdal(name: str) -> np.ndarray:
    label = os.path.splitext(name)[0] + (".LBL" if name.endswith("G") else ".lbl")
    image = gdal.Open(label if os.path.exists(label) else name)
    shape = (image.RasterCount, image.RasterYSize, image.RasterXSize)
    cube = np.frombuffer(image.ReadRaster(buf_type=gdal.GDT_Float64))
    cube = cube.reshape(shape).transpose(1, 2, 0)
    return np.concatenate([cube.shape, cube.ravel(), image.GetGeoTransform()])


def main(folder: str, names: list[str]) -> None:
    warnings.simplefilter("ignore")
    gdal.UseExceptions()
    for k, name in enumerate(names, 1):
        for reader, read in (("spectral", by_spectral), ("gdal", by_gdal)):
            try:
                read(name).astype(float).tofile(f"{folder}/{k}.{reader}")
            except Exception as problem:  # Each has files that it cannot read.
                print(reader, name, problem)


main(sys.argv[1], sys.argv[2:])
