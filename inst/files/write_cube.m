## SPDX-License-Identifier: GPL-3.0-or-later

## -*- texinfo -*-
## @deftypefn  {} {} write_cube (@var{file}, @var{cube})
## @deftypefnx {} {} write_cube (@var{file}, @var{cube}, @var{meta})
## Write an image or maps as GeoTIFF or in ENVI format.
##
## @var{cube} is rows-by-columns-by-bands, and is stored in its own class; int8
## as int16, and logical as uint8.  A name that ends in @file{.tif} gives a
## GeoTIFF.  Otherwise @var{file} gets the numbers, and a file of that name with
## @file{.hdr} the header.  Existing files are replaced only once the new ones
## are whole.
##
## @var{meta} is as from @code{read_cube}, and any of its fields may be missing.
## Wavelengths below 100 are taken for micrometres.
## The fields of @code{meta.header} that still hold are copied, such as the
## place on the ground.  ENVI cannot quote, so there in a name a comma becomes a
## semicolon, a brace a parenthesis, and a line break a space.
##
## @example
## @group
## file = [tempname(), ".img"];
## meta.names = strsplit ("quartz, coarse|mica", "|");
## write_cube (file, rand (4, 5, 2), meta);
## [maps, meta] = read_cube (file);
## delete (file, strrep (file, ".img", ".hdr"));
## disp (char (meta.names(1)))
##   @print{} quartz; coarse
## @end group
## @end example
##
## The formats are in @file{doc/files.md} and the guide is @file{doc/guide.md},
## in the folder that @code{pkg list admm-gat} shows.
##
## @seealso{read_cube, map_materials}
## @end deftypefn

function write_cube (file, cube, meta = struct ())

  if (nargin < 2)
    __gat__.fail ("write_cube", "usage", ["too few arguments; call it as ", ...
                                          "write_cube (file, cube, meta)"]);
  endif
  __gat__.require_real ("write_cube", "cube", cube);
  meta = merge (isempty (meta), struct (), meta);
  if (ndims (cube) > 3 || isempty (cube))
    __gat__.fail ("write_cube", "size",
                  "cube is %s; it must be rows-by-columns-by-bands",
                  __gat__.shape (cube));
  elseif (! isstruct (meta) || ! isscalar (meta))
    __gat__.fail ("write_cube", "type",
                  "meta must be a struct, as from read_cube");
  endif

  meta = cell2struct (struct2cell (meta), lower (fieldnames (meta)));
  sides = size (cube, 1:3);
  type = regexprep (class (cube), {"^int8", "logical"}, {"int16", "uint8"});
  ## Bad meta is refused before the long work.
  __envi__.fields_of ("write_cube", sides, type, meta);
  image = __create_cube__ ("write_cube", file, sides, type);
  step = ceil (2^22 / prod (sides(2:3)));
  for top = 1:step:sides(1)
    image.append (full (cube(top:min (top + step - 1, end),:,:)));
  endfor
  image.finish (meta, 1:sides(3));

endfunction

%!demo
%! file = [tempname(), ".img"];
%! write_cube (file, rand (4, 5, 3, "single"),
%!             struct ("wavelength", [450, 550, 650], "fwhm", [10, 10, 12]));
%! header = strrep (file, ".img", ".hdr");
%! disp (fileread (header));
%! delete (file, header);

%!error id=admm_gat:usage write_cube ("a.img")
%!error id=admm_gat:type write_cube (tempname (), 1i)
%!error id=admm_gat:size write_cube (tempname (), 1, struct ("fwhm", [1, 2]))
%!error <only GeoTIFF and plain ENVI> write_cube ([tempname(), ".nc"], 1)
