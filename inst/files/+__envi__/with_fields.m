## SPDX-License-Identifier: GPL-3.0-or-later

## raster = __envi__.with_fields (raster, source, fields, count)
##
## Adds to a RASTER what the FIELDS of an ENVI header say of its COUNT bands and
## of its values.  GeoTIFF and HDF5 put their facts into the same words.

function raster = with_fields (raster, source, fields, count)
  raster = with_coding (raster, source, fields, count);
  [raster.meta, notes] = __header__.band_facts (source, fields, count);
  raster.notes = [raster.notes, notes];
  raster.by_column = with_smile (raster);
endfunction

## Gains that lead to reflectance come before those that lead to radiance.
function raster = with_coding (raster, source, fields, count)
  kind = merge (isfield (fields, "data reflectance gain values"),
                "data reflectance ", "data ");
  list = @(key, default) merge (numel (__gat__.take (fields, key, [])) > 0,
                                __header__.list (source, fields, key, count),
                                default);
  raster.gain = list ([kind, "gain values"], 1);
  raster.offset = list ([kind, "offset values"], 0);
  raster.scale = [__header__.list(source, fields, "reflectance scale factor",
                                  1); 1];
  raster.scale = raster.scale(1);
  if (raster.scale <= 0)
    __io__.refuse (source,
                   "\"reflectance scale factor\" is %g; it must be above 0",
                   raster.scale);
  endif
  raster.fills = __gat__.take (fields, "data ignore value", []);
  if (ischar (raster.fills))
    if (regexpi (raster.fills, '\d', "once"))
      __io__.refuse (source, "\"data ignore value\" is %s; it must be a number",
                     __io__.quoted (raster.fills));
    endif
    raster.fills = [];
  elseif (numel (unique (raster.fills(! isnan (raster.fills)))) > 1)
    __io__.refuse (source, "\"data ignore value\" is %s; it must be one number",
                   __io__.quoted (raster.fills));
  endif
endfunction

## The field "smile" has three numbers for each column: the coefficients of its
## shift in nanometres, in rising powers of the wavelength in micrometres.
function wavelengths = with_smile (raster)
  wavelengths = [];
  smile = __gat__.take (raster.meta.header, "smile", []);
  if (ischar (smile))
    smile = __admm_gat_numbers__ (smile);
  endif
  common = raster.meta.wavelength;
  if (numel (smile) == 3 * raster.size(2) && numel (common) == raster.size(3))
    wavelengths = common + (common / 1e3) .^ (0:2) * reshape (smile, 3, []);
  endif
endfunction
