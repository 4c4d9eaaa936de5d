## SPDX-License-Identifier: GPL-3.0-or-later

## row = __hdf__.layout (name, cube, axes, field, value, ...)
##
## Where a file keeps what.  CUBE has patterns for the path of the image, the
## best first.  AXES has its axes from the slowest to the fastest, as "r" for
## the rows, "c" for the columns and "b" for the bands.  The other fields are
##
##   wavelength, fwhm   where these are, as for __hdf__.fetch, in this unit
##   good               where the flags of good bands are
##   bad                without those, the ranges of bad bands in nanometres
##   coding (cube)      gives the gain, the offset and the fills
##   place (cube)       gives GDAL's transform and the coordinate system; or []
##                      if there is none, or the reason why it is left out
##
## The last two follow the CF conventions unless they are given.

function row = layout (name, cube, axes, varargin)
  row = struct ("name", name, "cube", {cube}, "axes", axes, "wavelength", "",
                "fwhm", "", "unit", "Nanometers", "good", "",
                "bad", zeros (0, 2), "coding", @cf_coding,
                "place", @__hdf__.cf_place);
  for pair = reshape (varargin, 2, [])
    row.(pair{1}) = pair{2};
  endfor
endfunction

function [gain, offset, fills] = cf_coding (cube)
  gain = __hdf__.numbers (cube, "@scale_factor", 1, 1);
  offset = __hdf__.numbers (cube, "@add_offset", 1, 0);
  fills = {__hdf__.fetch(cube, "@_FillValue"), ...
           __hdf__.fetch(cube, "@missing_value")};
  fills = [fills{cellfun(@isnumeric, fills)}];
  if (isempty (fills) && any (strcmp (cube.class, {"single", "double"})))
    ## What netCDF gives for a value that was never written.
    fills = 15 * 2^119;
  endif
endfunction
