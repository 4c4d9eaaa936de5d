## SPDX-License-Identifier: GPL-3.0-or-later

## -*- texinfo -*-
## @deftypefn {} {@var{raster} =} __open_cube__ (@var{caller}, @var{file})
## Internal function of admm-gat: open an image by its header or its data.
## @end deftypefn

## Nothing of the size that the header claims is made before the data file has
## proved to hold that much.  RASTER has
##
##   size, class           of the stored numbers: rows, columns and bands
##   read (r, c, b)        those numbers; B may be left out
##   fills                 the stored numbers that stand for no data
##   gain, offset, scale   a value is (gain * stored + offset) / scale
##   meta                  as from read_cube
##   by_column             the wavelengths of each column, or empty
##   files                 the paths of header and data
##   notes                 what was assumed, and of that the doubts: what may
##                         well be wrong
##   is_library            true if the header says so

function raster = __open_cube__ (caller, file)

  source = named_file (caller, file);
  [header, kind, data] = find_header (source);
  switch (kind)
    case "ENVI"
      raster = envi_raster (header, data);
      raster.by_column = with_smile (raster);
    case "PDS3"
      raster = pds_raster (header, data);
    otherwise
      refuse (source, ["it has no header, and is none; name an ENVI .hdr ", ...
                       "or a PDS3 .lbl, or use read_library for a table"]);
  endswitch
  raster.files = {header.path, raster.data.path};
  raster = checked_data (raster, header, strcmp (kind, "ENVI"));

  raster.fills = as_stored (raster, header);
  if (isempty (raster.meta.good))
    raster.meta.good = true (raster.size(3 - (raster.is_library
                                              && raster.size(3) == 1)), 1);
  endif
  raster.notes = [raster.notes, raster.doubts];
  raster.read = @(varargin) read_raster (raster, varargin{:});

endfunction

## The field "smile" has three numbers for each column: the coefficients of its
## shift in nanometres, in rising powers of the wavelength in micrometres.
function wavelengths = with_smile (raster)
  wavelengths = [];
  smile = __gat__.take (raster.meta.header, "smile", []);
  if (ischar (smile))
    smile = numbers_in (smile);
  endif
  common = raster.meta.wavelength;
  if (numel (smile) == 3 * raster.size(2) && numel (common) == raster.size(3))
    wavelengths = common + (common / 1e3) .^ (0:2) * reshape (smile, 3, []);
  endif
endfunction

## A header's decimal digits may differ from the number that the file stores.
function fills = as_stored (raster, header)
  fills = double (cast (raster.fills, raster.class));
  if (isinteger (zeros (1, raster.class)))
    fills = fills(fills == raster.fills);
  else
    ## CRISM's are not declared, or wrongly so.
    crism = ! isempty (strfind (first_bytes (header, 2^16), "CRISM"));
    rounded = double (single (fills));
    fills = [fills, rounded(abs (rounded ./ fills - 1) < 2^-23), ...
             [65535, double(single (1e32))](1:2 * crism)];
  endif
  fills = unique (fills(! isnan (fills)))(:)';
endfunction

## Sees that the data file holds the raster; with ENVI, that alone.
function raster = checked_data (raster, header, alone)
  needed = raster.skip + raster_bytes (raster);
  [~, held] = first_bytes (raster.data, 0);
  if (held != needed || raster.compressed)
    [kind, cure] = kind_of (raster.data);
    refuse_other (raster.data, kind, cure);
    if (strcmp (kind, "gzip"))
      [raster.data, raster.remover, held] = unpacked (raster.data, needed,
                                                      held);
    elseif (raster.compressed && held != needed)
      refuse (raster.data, "its header says gzip, but it is not; get it again");
    endif
  endif
  if (held < needed)
    refuse (raster.data, ["it holds %d bytes, but %s describes %d; it is ", ...
                          "cut short, or the header is wrong: get both again"],
            held, header.file, needed);
  elseif (alone && held - needed
          >= max (raster_bytes (raster, raster.size(2)), 2))
    raster.doubts{end+1} = sprintf (["%s is longer than its header says: ", ...
                                     "check the size and the data type"],
                                    raster.data.file);
  endif
endfunction
