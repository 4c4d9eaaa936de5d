## SPDX-License-Identifier: GPL-3.0-or-later

## -*- texinfo -*-
## @deftypefn {} {@var{raster} =} __open_cube__ (@var{caller}, @var{file}, @var{variable})
## Internal function of admm-gat: open an image by its header or its data.
## @end deftypefn

## Nothing of the size that a header claims is made before the data file has
## proved to hold that much.  RASTER has
##
##   size, class           of the stored numbers: rows, columns and bands
##   read (r, c, b)        those numbers; B may be left out
##   fills                 the stored numbers that stand for no data
##   masked (r, c)         true for the pixels that a mask says have none
##   gain, offset, scale   a value is (gain * stored + offset) / scale
##   meta                  as from read_cube
##   by_column             the wavelengths of each column, or empty
##   lookup (r, c)         the lookup table that puts a window on a map, as from
##                         __hdf__.lookup_table; or empty if there is none
##   files                 the paths of all that is read
##   notes                 what was assumed
##   warnings              those of the notes that may well be wrong
##   is_library            true if the header says so

function raster = __open_cube__ (caller, file, variable = "")

  source = __io__.named_file (caller, file);
  [header, kind, data] = __io__.find_header (source);
  formats = __io__.image_formats ();
  format = formats(strcmp (kind, {formats.name}));
  if (isempty (format))
    __io__.refuse (source,
                   ["it has no header, and is none; name an ENVI .hdr or ", ...
                    "a PDS3 .lbl, or use read_library for a table"]);
  elseif (! ischar (variable) || rows (variable) > 1)
    __gat__.fail (caller, "type", "Variable must be the name of an array");
  elseif (! isempty (variable) && ! strcmp (kind, "netCDF or HDF5"))
    __gat__.fail (caller, "option", ["Variable is for netCDF and HDF5, ", ...
                                     "and %s is %s; leave it out"], file, kind);
  endif

  raster = struct ("masked", @(r, c) false, "by_column", [], "lookup", [],
                   "is_library", false, "notes", {{}}, "warnings", {{}});
  for [value, name] = format.describe (header, data, variable)
    raster.(name) = value;
  endfor
  raster.fills = as_stored (raster.fills, raster.class);
  if (! isequal (size (raster.by_column), raster.size([3, 2])))
    raster.by_column = [];
  endif
  if (isempty (raster.meta.good))
    ## A library's bands run along its columns.
    along_columns = raster.is_library && raster.size(3) == 1;
    raster.meta.good = true (raster.size(merge (along_columns, 2, 3)), 1);
  endif
  raster.notes = [raster.notes, raster.warnings];

endfunction

## A header's decimal digits may differ from the number that the file stores.
function fills = as_stored (given, class)
  fills = double (cast (given, class));
  if (isinteger (zeros (1, class)))
    fills = fills(fills == given);
  else
    rounded = double (single (fills));
    fills = [fills, rounded(abs (rounded ./ fills - 1) < 2^-23)];
  endif
  fills = unique (fills(! isnan (fills)))(:)';
endfunction
