"""Usage: mocks.py FOLDER KIND...

Stores the scene in FOLDER/scene.bin as each KIND of producer would. That file
has doubles: the rows, columns and bands, the wavelengths, and the reflectance
with the bands fastest and NaN for fill. The widths are 10 nm. Where a scene is
on a map, its pixels have 30 m, and its corner is at 15 east and 42 north.
"""
import os
import sys

import h5py
import netCDF4
import numpy as np
from osgeo import gdal, gdal_array, osr

NORTHING = 4649776.22482
TRANSFORM = (500000, 30, 0, NORTHING, 0, -30)


def wkt(epsg=32633):
    system = osr.SpatialReference()
    system.ImportFromEPSG(epsg)
    return system.ExportToWkt()


def coded(fill, gain=1, offset=0, kind="f4"):
    stored = (CUBE - offset) / gain
    stored = stored if kind[0] == "f" else np.round(stored)
    return np.where(np.isnan(CUBE), fill, stored).astype(kind)


def put(group, name, values, axes, fill=None, storage=None, **attributes):
    values = np.asarray(values)
    for axis, side in zip(axes, values.shape):
        root = group.parent or group
        if axis not in root.dimensions:
            root.createDimension(axis, side)
    array = group.createVariable(
        name, values.dtype, axes, fill_value=fill, **(storage or {})
    )
    array[...] = values
    array.setncatts(attributes)


def tiff(name, stored, options=(), transform=TRANSFORM):
    kind = gdal_array.NumericTypeCodeToGDALTypeCode(stored.dtype)
    rows, columns, bands = stored.shape
    image = gdal.GetDriverByName("GTiff").Create(
        name, columns, rows, bands, kind, list(options)
    )
    image.WriteArray(stored.transpose(2, 0, 1))
    image.SetGeoTransform(transform)
    image.SetProjection(wkt())
    return image


def bands_of(image):
    return [image.GetRasterBand(k + 1) for k in range(image.RasterCount)]


def turned_table(group, line, sample, axes):
    """The scene lies on its side, behind a margin of one cell."""
    lines, samples = np.mgrid[1 : ROWS + 1, 1 : COLUMNS + 1].astype("i4")
    put(group, line, np.pad(lines.T, 1), axes)
    put(group, sample, np.pad(samples.T, 1), axes)


def emit():
    with netCDF4.Dataset("emit.nc", "w") as file:
        put(file, "reflectance", coded(-9999), ("downtrack", "crosstrack", "bands"), -9999)
        group = file.createGroup("sensor_band_parameters")
        put(group, "wavelengths", NM.astype("f4"), ["bands"], units="nm")
        put(group, "fwhm", WIDTHS, ["bands"])
        put(group, "good_wavelengths", (np.arange(BANDS) != 4).astype("u1"), ["bands"])
        turned_table(file.createGroup("location"), "glt_y", "glt_x", ("ortho_y", "ortho_x"))
        file.geotransform = [14.999, 0.001, 0, 42.001, 0, -0.001]
        file.spatial_ref = wkt(4326)


def aviris(name="aviris.nc", kind="reflectance", axes=("northing", "easting")):
    with netCDF4.Dataset(name, "w") as file:
        group = file.createGroup(kind)
        put(group, kind, coded(-9999).transpose(2, 0, 1), ("wavelength", *axes), -9999,
            dict(zlib=True, chunksizes=(7, 5, 4)), grid_mapping="transverse_mercator")
        put(group, "wavelength", NM, ["wavelength"])
        put(group, "fwhm", WIDTHS, ["wavelength"])
        transform = np.array(TRANSFORM)
        if kind == "radiance":
            table = file.createGroup("geolocation_lookup_table")
            turned_table(table, "line", "sample", ("northing", "easting"))
            table["line"][1, :] *= -1
            transform += [-30, 0, 0, 30, 0, 0]
        put(file, "transverse_mercator", 0, (), spatial_ref=wkt(),
            GeoTransform=" ".join(map(str, transform)))


def aviris_swath():
    aviris("aviris_swath.nc", "radiance", ("lines", "samples"))


def pace():
    with netCDF4.Dataset("pace.nc", "w") as file:
        put(file.createGroup("geophysical_data"), "rhos", coded(-32767, 5e-5, 0.5, "i2"),
            ("number_of_lines", "pixels_per_line", "wavelength_3d"), -32767,
            scale_factor=5e-5, add_offset=0.5)
        group = file.createGroup("sensor_band_parameters")
        put(group, "wavelength_3d", NM, ["wavelength_3d"])
        put(group, "wavelength", np.arange(300, 586), ["number_of_bands"])


def neon():
    with h5py.File("neon.h5", "w") as file:
        group = file.create_group("SITE/Reflectance")
        cube = group.create_dataset("Reflectance_Data", data=coded(-9999, 1e-4, 0, "i2"),
                                    chunks=(5, 4, 7), compression="gzip")
        cube.attrs.update(Scale_Factor=1e4, Data_Ignore_Value=-9999.0)
        group["Metadata/Spectral_Data/Wavelength"] = NM
        group["Metadata/Spectral_Data/FWHM"] = WIDTHS
        group["Metadata/Coordinate_System/EPSG Code"] = "32633"
        group["Metadata/Coordinate_System/Map_Info"] = (
            f"UTM, 1.000, 1.000, 500000.00, {NORTHING}, 30.0, 30.0, 33, North, WGS-84, "
            "units=Meters, 0")


def tanager():
    """This one lies at 42 south."""
    top = 1e7 - NORTHING
    with h5py.File("tanager.h5", "w") as file:
        group = file.create_group("HDFEOS/GRIDS/HYP/Data Fields")
        for name in ("surface_reflectance", "surface_reflectance_uncertainty"):
            group[name] = coded(-9999).transpose(2, 0, 1)
            group[name].attrs.update(wavelengths=NM, fwhm=WIDTHS, _FillValue=np.float32(-9999))
        file["HDFEOS INFORMATION/StructMetadata.0"] = np.bytes_(
            f"GROUP=GridStructure\n\tGROUP=GRID_1\n\t\tGridName=\"HYP\"\n"
            f"\t\tXDim={COLUMNS}\n\t\tYDim={ROWS}\n"
            f"\t\tUpperLeftPointMtrs=(500000.0,{top})\n"
            f"\t\tLowerRightMtrs=({500000 + 30 * COLUMNS},{top - 30 * ROWS})\n"
            "\t\tProjection=HE5_GCTP_UTM\n\t\tZoneCode=-33\n\t\tSphereCode=12\n"
            "\tEND_GROUP=GRID_1\nEND_GROUP=GridStructure\nEND\n")


def prisma():
    with h5py.File("prisma.he5", "w") as file:
        group = file.create_group("HDFEOS/SWATHS/PRS_L2D_HCO/Data Fields")
        for name, part, low, high in (("Vnir", slice(9, None, -1), -0.1, 1.2),
                                      ("Swir", slice(None, 9, -1), -0.2, 1.5)):
            stored = coded(0, (high - low) / 65535, low, "u2")[:, :, part]
            stored = np.pad(stored, [(0, 0), (0, 0), (2, 1)]).transpose(0, 2, 1)
            group[name.upper() + "_Cube"] = stored
            group[name.upper() + "_PIXEL_L2_ERR_MATRIX"] = np.zeros(stored.shape, "u1")
            file.attrs["List_Cw_" + name] = np.pad(NM[part], (2, 1))
            file.attrs["List_Fwhm_" + name] = np.pad(WIDTHS[part], (2, 1))
            file.attrs[f"L2Scale{name}Min"] = low
            file.attrs[f"L2Scale{name}Max"] = high
        file.attrs.update(Epsg_Code=np.uint32(32633), Product_ULcorner_easting=500015,
                          Product_ULcorner_northing=NORTHING - 15)


def enmap():
    options = ["TILED=YES", "BLOCKXSIZE=16", "BLOCKYSIZE=16", "COMPRESS=DEFLATE"]
    image = tiff("E-SPECTRAL_IMAGE_COG.TIF", coded(-32768, 1e-4, 0, "i2"), options)
    image.GetRasterBand(1).SetNoDataValue(-32768)
    bands = "".join(
        f'<bandID number="{k + 1}"><wavelengthCenterOfBand>{nm}</wavelengthCenterOfBand>'
        "<FWHMOfBand>10</FWHMOfBand><GainOfBand>0.0001</GainOfBand>"
        "<OffsetOfBand>0</OffsetOfBand></bandID>\n" for k, nm in enumerate(NM))
    with open("E-METADATA.XML", "w") as file:
        file.write('<?xml version="1.0"?>\n<level_X><specific><bandCharacterisation>'
                   f"{bands}</bandCharacterisation></specific></level_X>")


def desis():
    gains = 1e-4 * (1 + np.arange(BANDS) % 2)
    tiff("D-SPECTRAL_IMAGE.TIF", coded(-32768, gains, 0.01, "i2"), ["INTERLEAVE=BAND"])
    lists = {"wavelength": NM, "fwhm": WIDTHS, "data gain values": gains,
             "data offset values": np.full(BANDS, 0.01)}
    with open("D-SPECTRAL_IMAGE.hdr", "w") as file:
        file.write(f"ENVI\nsamples = {COLUMNS}\nlines = {ROWS}\nbands = {BANDS}\n"
                   "file type = TIFF\ndata type = 2\ndata ignore value = -32768\n")
        for key, values in lists.items():
            file.write(f"{key} = {{{', '.join(map(str, values))}}}\n")


def tiffs():
    """Each way to keep wavelengths, and what a GeoTIFF may be besides."""
    listed = "{" + ", ".join(map(str, NM / 1e3)) + "}"
    for way in ("items", "names", "band_envi", "file_envi", "imagery"):
        image = tiff(way + ".tif", coded(np.nan))
        if way == "file_envi":
            image.SetMetadata({"wavelength": listed, "wavelength_units": "Micrometers"}, "ENVI")
        for band, nm in zip(bands_of(image), NM):
            if way in ("items", "band_envi"):
                band.SetMetadata({"wavelength": str(nm)}, "" if way == "items" else "ENVI")
            elif way == "names":
                band.SetDescription(f"band ({nm} Nanometers)")
            elif way == "imagery":
                band.SetMetadata({"CENTRAL_WAVELENGTH_UM": str(nm / 1e3)}, "IMAGERY")
    ones = np.ones((ROWS, COLUMNS, 1), "f4")
    tiff("turned.tif", ones, transform=(500000, 24, 18, NORTHING, 18, -24))
    tiff("sheared.tif", ones, transform=(500000, 30, 18, NORTHING, 0, -30))
    tiff("feet.tif", ones, transform=(6e6, 30, 0, 2e6, 0, -30)).SetProjection(wkt(2227))
    known = (255 * ~np.isnan(CUBE[:, :, :1])).astype("f4")
    image = tiff("alpha.tif", np.dstack([coded(0.5), known]))
    bands_of(image)[-1].SetColorInterpretation(gdal.GCI_AlphaBand)
    gdal.SetConfigOption("GDAL_TIFF_INTERNAL_MASK", "YES")
    image = tiff("masked.tif", coded(0.5))
    image.CreateMaskBand(gdal.GMF_PER_DATASET)
    bands_of(image)[0].GetMaskBand().WriteArray(known[:, :, 0])
    tiff("complex.tif", ones.astype("c8"))
    tiff("signed.tif", (254 * ones).astype("u1"), ["PIXELTYPE=SIGNEDBYTE"])


def unknown():
    """South up and on its side, with a GeoTransform from before it was cut."""
    for name, form in (("cf.nc", "NETCDF4"), ("classic.nc", "NETCDF3_CLASSIC")):
        with netCDF4.Dataset(name, "w", format=form) as file:
            put(file, "x", 500015.0 + 30 * np.arange(COLUMNS), ["x"])
            put(file, "y", NORTHING - 15 - 30 * np.arange(ROWS)[::-1], ["y"])
            put(file, "wl", NM / 1e3, ["z"], units="um")
            put(file, "crs", np.int32(0), (), crs_wkt=wkt(),
                GeoTransform=f"499970 30 0 {NORTHING} 0 -30")
            put(file, "rho", coded(-1)[::-1].transpose(1, 2, 0), ("x", "z", "y"), -1,
                grid_mapping="crs")
    for name, x in (("row.nc", 500015.0 + 30 * np.arange(COLUMNS)[::-1]),
                    ("uneven.nc", 500015.0 + 30 * np.arange(COLUMNS) ** 2)):
        with netCDF4.Dataset(name, "w") as file:
            put(file, "x", x, ["x"])
            put(file, "y", [NORTHING - 15], ["y"])
            put(file, "crs", 0, (), crs_wkt=wkt(), GeoTransform="0 30 0 0 0 -30")
            put(file, "rho", coded(-5, 1e-4, 0, "i2")[None, 1:2, ::-1], ("time", "y", "x", "band"),
                storage=dict(zlib=True), valid_min=np.int16(0))
    with netCDF4.Dataset("bare.nc", "w") as file:
        put(file, "x", 500015.0 + 30 * np.arange(COLUMNS), ["x"])
        put(file, "y", NORTHING - 15 - 30 * np.arange(ROWS), ["y"])
        put(file, "crs", 0, (), grid_mapping_name="transverse_mercator")
        put(file, "rho", coded(-1), ("y", "x", "band"), -1, grid_mapping="crs")
    with h5py.File("plain.h5", "w") as file:
        file["a/data"] = coded(np.nan, kind="f8").astype(">f8").transpose(2, 0, 1)
        file["a/wavelength"] = NM
    with h5py.File("two.h5", "w") as file:
        file["first"], file["g/second"] = coded(np.nan), 2 * coded(np.nan)
        file["g/signed"] = np.full(CUBE.shape, -2, "i1")
        file["wavelengths"] = NM
    with h5py.File("square.h5", "w") as file:
        file["data"], file["wavelength"] = np.ones((BANDS, 3, BANDS)), NM


def foreign():
    """Files that take their numbers from others."""
    with h5py.File("own.h5", "w") as file:
        file["data"] = CUBE
    layout = h5py.VirtualLayout(CUBE.shape, "f8")
    layout[...] = h5py.VirtualSource("own.h5", "data", CUBE.shape)
    for name in ("link", "external", "virtual"):
        with h5py.File(name + ".h5", "w") as file:
            file["wavelength"] = NM
            if name == "link":
                file["data"] = h5py.ExternalLink("own.h5", "data")
            elif name == "external":
                file.create_dataset("data", CUBE.shape, "f8",
                                    external=[("scene.bin", 0, CUBE.nbytes)])
            else:
                file.create_virtual_dataset("data", layout)
    gdal.Translate("vrt.tif", tiff("own.tif", coded(0)), format="VRT")


def chunked():
    """The numbers 1, 2, ... with the rows fastest, in chunks of many shapes."""
    cube = np.arange(1, 150 * 130 * 140 + 1, dtype="i4").reshape((150, 130, 140), order="F")
    shapes = {"rcb": (1, 130, 140), "brc": (1, 150, 130), "rbc": (47, 33, 130),
              "cbr": (130, 140, 150), "bcr": None}
    for axes, shape in shapes.items():
        with netCDF4.Dataset(f"chunks_{axes}.nc", "w") as file:
            names = [{"r": "y", "c": "x", "b": "band"}[axis] for axis in axes]
            put(file, "data", cube.transpose(["rcb".index(axis) for axis in axes]), names,
                storage=dict(chunksizes=shape, zlib=shape is not None, complevel=1))
    tiff("chunks_tiles.tif", cube, ["TILED=YES", "BLOCKXSIZE=48", "BLOCKYSIZE=32"])
    tiff("chunks_strips.tif", cube, ["INTERLEAVE=BAND", "COMPRESS=PACKBITS"])


gdal.UseExceptions()
os.chdir(sys.argv[1])
NUMBERS = np.fromfile("scene.bin")
ROWS, COLUMNS, BANDS = NUMBERS[:3].astype(int).tolist()
NM = NUMBERS[3 : 3 + BANDS]
WIDTHS = np.full(BANDS, 10.0)
CUBE = NUMBERS[3 + BANDS :].reshape(ROWS, COLUMNS, BANDS)
for each in sys.argv[2:]:
    globals()[each]()
