"""Usage: formats.py FOLDER

Writes one cube in several formats, and prints each file with the least seconds
that GDAL takes to read it as it is stored.
"""
import os
import sys
import timeit

import netCDF4
import numpy as np
from osgeo import gdal

ROWS, COLUMNS, BANDS = 400, 620, 285


def netcdf(name: str, cube: np.ndarray, axes: tuple, **storage) -> None:
    names = ("y", "x", "band")
    with netCDF4.Dataset(name, "w") as file:
        for axis, side in zip(names, cube.shape):
            file.createDimension(axis, side)
        array = file.createVariable(
            "cube", "f4", [names[k] for k in axes], fill_value=-9999, **storage
        )
        array[...] = cube.transpose(axes)


def geotiff(name: str, cube: np.ndarray, *options: str) -> None:
    image = gdal.GetDriverByName("GTiff").Create(
        name, COLUMNS, ROWS, BANDS, gdal.GDT_Int16, list(options)
    )
    image.WriteArray((1e4 * cube).astype("i2").transpose(2, 0, 1))
    for k in range(BANDS):
        image.GetRasterBand(k + 1).SetScale(1e-4)
        image.GetRasterBand(k + 1).SetNoDataValue(-32768)


def read(name: str) -> np.ndarray:
    if name.endswith(".tif"):
        return gdal.Open(name).ReadAsArray()
    file = gdal.OpenEx(name, gdal.OF_MULTIDIM_RASTER)
    return file.GetRootGroup().OpenMDArray("cube").ReadAsArray()


def main() -> None:
    os.chdir(sys.argv[1])
    random = np.random.default_rng(1).random
    cube = random((ROWS, COLUMNS, 1), "f4") * np.sin(np.arange(BANDS) / 30) ** 2
    cube += 0.01 * random(cube.shape, "f4")
    netcdf("by_pixel.nc", cube, (0, 1, 2))
    netcdf("by_band.nc", cube, (2, 0, 1))
    netcdf("packed.nc", cube, (2, 0, 1), zlib=True, complevel=1, chunksizes=(10, 256, 256))
    geotiff("by_pixel.tif", cube)
    geotiff("by_band.tif", cube, "INTERLEAVE=BAND")
    geotiff("packed.tif", cube, "TILED=YES", "COMPRESS=DEFLATE", "ZLEVEL=1")
    for name in sorted(os.listdir()):
        print(name, min(timeit.repeat(lambda: read(name), number=1, repeat=3)))


main()
