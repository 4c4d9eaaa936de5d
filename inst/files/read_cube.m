## SPDX-License-Identifier: GPL-3.0-or-later

## -*- texinfo -*-
## @deftypefn  {} {@var{cube} =} read_cube (@var{file})
## @deftypefnx {} {@var{cube} =} read_cube (@var{file}, @var{name}, @var{value}, @dots{})
## @deftypefnx {} {[@var{cube}, @var{meta}] =} read_cube (@dots{})
## Read a hyperspectral image in ENVI, GeoTIFF, netCDF, HDF5 or PDS3 format.
##
## @var{file} names the image as it was downloaded, or its header.  @var{cube}
## is rows-by-columns-by-bands, with the file's gain, offset and scale applied
## and with NaN for fill.  It is single, unless that would lose stored digits.
##
## @table @code
## @item Rows
## @itemx Columns
## @itemx Bands
## The indices to read; all by default.
##
## @item Variable
## The array to read, where a netCDF or HDF5 file has several.
##
## @item Raw
## True gives the stored numbers, in their class.
## @end table
##
## @var{meta} describes what was read:
##
## @table @code
## @item wavelength
## @itemx fwhm
## The centre and the width of each band in nanometres, or empty.
##
## @item wavelength_by_column
## Bands-by-columns if the wavelengths differ across the image, or else empty.
##
## @item good
## @itemx names
## False for each bad band, and the names of the bands, or none.
##
## @item header
## Every field of the file, under its key in lower case, as in
## @code{meta.header.("map info")}.  The place on the ground is that of the
## first row and column read; if these skip any, there is none.
##
## @item raw
## The option Raw, which tells @code{write_cube} whether the header's gain,
## scale and fill still apply.
## @end table
##
## @example
## @group
## file = [tempname(), ".img"];
## write_cube (file, reshape (1:24, 2, 3, 4), struct ("wavelength", 400:403));
## [cube, meta] = read_cube (file, "Rows", 2, "Bands", [1, 4]);
## delete (file, strrep (file, ".img", ".hdr"));
## disp ([cube(1,3,2), meta.wavelength'])
##   @print{} 24 400 403
## @end group
## @end example
##
## The formats are in @file{doc/files.md} and the guide is @file{doc/guide.md},
## in the folder that @code{pkg list admm-gat} shows.
##
## @seealso{write_cube, read_library, map_materials}
## @end deftypefn

function [cube, meta] = read_cube (file, varargin)

  if (nargin < 1)
    __gat__.fail ("read_cube", "usage",
                  "too few arguments; call it as read_cube (file, ...)");
  endif
  options = __admm_gat_options__ ("read_cube", varargin{:});
  raster = __open_cube__ ("read_cube", file,
                          __gat__.take (options, "Variable", ""));
  __io__.warn_of ("read_cube", raster.warnings);
  part = {"Rows", "Columns", "Bands"};
  for d = 1:3
    if (isfield (options, part{d}))
      part{d} = __gat__.indices ("read_cube", part{d}, options.(part{d}),
                                 raster.size(d));
    else
      part{d} = 1:raster.size(d);
    endif
  endfor

  raw = __gat__.take (options, "Raw", false);
  ## A single holds any integer of 16 bits, unless an offset swamps it.
  wide = ((__raw__.bytes (raster, 1) > 2 && ! strcmp (raster.class, "single"))
          || any (abs (raster.offset) > 2^22 * abs (raster.gain)));
  count = prod (cellfun (@numel, part));
  __gat__.require_memory ("read_cube", file,
                          count * (__raw__.bytes (raster, 1) + 4 + 4 * wide),
                          "read it in parts, with Rows");
  read = @() raster.read (part{:});
  if (raw)
    cube = read ();
  else
    raster.gain = raster.gain(min (part{3}, end));
    raster.offset = raster.offset(min (part{3}, end));
    cube = __admm_gat_decode__ (read, raster, merge (wide, "double", "single"),
                                3, true);
    masked = find (raster.masked (part{1:2}));
    cube(masked(:) + prod (size (cube, 1:2)) * (0:size (cube, 3) - 1)) = NaN;
  endif
  meta = setfield (meta_of_part (raster, part), "raw", raw);

endfunction

function meta = meta_of_part (raster, part)
  meta = raster.meta;
  if (numel (meta.good) != raster.size(3))
    ## A library's wavelengths run along its columns.
    meta.wavelength = [];
    meta.fwhm = [];
    meta.good = true;
    meta.names = cell (0, 1);
  endif
  for name = {"wavelength", "fwhm", "good", "names"}
    if (! isempty (meta.(name{1})))
      meta.(name{1}) = meta.(name{1})(part{3})(:);
    endif
  endfor
  meta.wavelength_by_column = [];
  if (! isempty (raster.by_column))
    meta.wavelength_by_column = raster.by_column(part{[3, 2]});
  endif
  keys = __envi__.keys ();
  for key = intersect (keys.gains, fieldnames (meta.header))(:)'
    if (numel (meta.header.(key{1})) == raster.size(3))
      meta.header.(key{1}) = meta.header.(key{1})(part{3});
    endif
  endfor

  ## Rows or columns that are spread out have no place that a header could give.
  corner = cellfun (@(run) __gat__.first_or (run, 1), part(1:2));
  place = __georeference__ (meta.header, corner);
  if (any ([diff(part{1}), diff(part{2})] != 1))
    meta.header = rmfield (meta.header, fieldnames (place));
  else
    for [value, key] = place
      meta.header.(key) = value;
    endfor
  endif
endfunction

%!demo
%! ## Counts with a scale and a fill value come back as reflectance and NaN.
%! file = [tempname(), ".img"];
%! header = struct ("reflectance_scale_factor", 1e4, "data_ignore_value", -1);
%! write_cube (file, int16 ([2500, -1, 9000]), struct ("header", header));
%! stored = read_cube (file, "Raw", true)
%! reflectance = read_cube (file)
%! delete (file, strrep (file, ".img", ".hdr"));

%!error id=admm_gat:usage read_cube ()
%!error id=admm_gat:type read_cube (3)
%!error <no such file> read_cube (tempname ())
