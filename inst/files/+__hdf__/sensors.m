## SPDX-License-Identifier: GPL-3.0-or-later

## list = __hdf__.sensors ()
##
## Where each sensor's files keep what.  A row applies if its cube and its
## wavelengths are there.  Rows of one name are detectors, whose bands are
## joined.  __hdf__.layout tells what the fields mean.

function list = sensors ()

  prisma = '^/HDFEOS/SWATHS/PRS_L\w+_HCO/Data Fields/';
  list = cellfun (@(row) __hdf__.layout (row{:}), {
    {"EMIT", {'^/reflectance$', '^/radiance$'}, "rcb", ...
     "wavelength", "/sensor_band_parameters/wavelengths", ...
     "fwhm", "/sensor_band_parameters/fwhm", ...
     "good", "/sensor_band_parameters/good_wavelengths", ...
     "bad", [1325, 1435; 1770, 1962]}
    {"AVIRIS-3", {'^/reflectance/reflectance$', '^/radiance/radiance$'}, ...
     "brc", "wavelength", "wavelength", "fwhm", "fwhm"}
    {"PACE", {'^/geophysical_data/rhos$', '^/geophysical_data/Rrs$'}, "rcb", ...
     "wavelength", {"wavelength", "/sensor_band_parameters/wavelength_3d"}}
    {"NEON", {'^/\w+/Reflectance/Reflectance_Data$'}, "rcb", ...
     "wavelength", "Metadata/Spectral_Data/Wavelength", ...
     "fwhm", "Metadata/Spectral_Data/FWHM", "bad", [1340, 1445; 1790, 1955], ...
     "coding", @neon_coding, "place", @neon_place}
    {"Tanager", strcat('^/HDFEOS/\w+/HYP/Data Fields/', ...
                       {'surface_reflectance$', 'toa_radiance$'}), "brc", ...
     "wavelength", "@wavelengths", "fwhm", "@fwhm", ...
     "good", "@good_wavelengths", "place", @hdfeos_place}
    {"PRISMA", {[prisma, 'VNIR_Cube$']}, "rbc", ...
     "wavelength", "/@List_Cw_Vnir", "fwhm", "/@List_Fwhm_Vnir", ...
     "coding", @(cube) prisma_coding(cube, "Vnir"), "place", @prisma_place}
    {"PRISMA", {[prisma, 'SWIR_Cube$']}, "rbc", ...
     "wavelength", "/@List_Cw_Swir", "fwhm", "/@List_Fwhm_Swir", ...
     "coding", @(cube) prisma_coding(cube, "Swir"), "place", @prisma_place}
    })';

endfunction

function [gain, offset, fills] = neon_coding (cube)
  gain = 1 / __hdf__.numbers (cube, "@Scale_Factor", 1);
  offset = 0;
  fills = __hdf__.numbers (cube, "@Data_Ignore_Value", 1, []);
endfunction

## Its Map_Info is ENVI's, with a reference pixel counted from 1.
function place = neon_place (cube)
  place = [];
  get = @(name) num2str (__hdf__.fetch (cube,
                                        ["Metadata/Coordinate_System/", name]));
  text = __u8_validate__ (get ("Map_Info"));
  map = str2double ([ostrsplit(text, ","), cell(1, 7)](2:7));
  if (all (isfinite (map)))
    corner = map(3:4) + (map(1:2) - 1) .* map(5:6) .* [-1, 1];
    place = grid_at (corner, map(5:6), str2double (get ("EPSG Code")));
    place.transform([2, 3; 5, 6]) = map(5:6)' .* __envi__.rotation (text);
  endif
endfunction

function place = hdfeos_place (cube)
  place = [];
  text = num2str (__hdf__.fetch (cube, "/HDFEOS INFORMATION/StructMetadata.0"));
  item = @(key) __admm_gat_numbers__ ([regexp(__u8_validate__ (text),
                                              ['\s', key, '=([^\n]*)'],
                                              "tokens", "once"), {""}]{1});
  first = item ("UpperLeftPointMtrs");
  last = item ("LowerRightMtrs");
  zone = item ("ZoneCode");
  if (startsWith (cube.path, "/HDFEOS/GRIDS/")
      && numel ([first, last, zone]) == 5)
    place = grid_at (first, (last - first) ./ [cube.size(2), -cube.size(1)],
                     merge (zone < 0, 32700, 32600) + abs (zone));
  endif
endfunction

## Level 2 spreads a range over 16 bits, and level 1 has a factor.
function [gain, offset, fills] = prisma_coding (cube, detector)
  item = @(template) __hdf__.numbers (cube, sprintf (template, detector), 1);
  if (strfind (cube.path, "/PRS_L1_"))
    gain = 1 / item ("/@ScaleFactor_%s");
    offset = -item ("/@Offset_%s");
  else
    offset = item ("/@L2Scale%sMin");
    gain = (item ("/@L2Scale%sMax") - offset) / 65535;
  endif
  fills = 0;
endfunction

## Only level 2D is on a map.  Its corner is the middle of a pixel of 30 m.
function place = prisma_place (cube)
  place = [];
  item = @(name) __hdf__.numbers (cube, name, 1);
  if (strfind (cube.path, "/PRS_L2D_"))
    middle = [item("/@Product_ULcorner_easting"), ...
              item("/@Product_ULcorner_northing")];
    place = grid_at (middle + [-15, 15], [30, 30], item ("/@Epsg_Code"));
  endif
endfunction

function place = grid_at (corner, step, epsg)
  place = struct ("transform", [corner(1), step(1), 0, corner(2), 0, -step(2)],
                  "system", sprintf ("EPSG:%d", epsg));
endfunction
