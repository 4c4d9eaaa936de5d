## SPDX-License-Identifier: GPL-3.0-or-later

## raster = __envi__.describe (source, data)
##
## What the ENVI header SOURCE says, as __open_cube__ describes it.  DATA is the
## file of numbers, or empty if that is yet to be found.

function raster = describe (source, data, ~)

  [fields, raster.notes] = __envi__.fields (source);
  raster.warnings = {};
  if (! isfield (fields, "wavelength"))
    fields = __header__.with_missing (fields, __header__.enmap_fields (source));
  endif
  number = @(varargin) __header__.number (source, fields, varargin{:});
  type = num2str (__gat__.take (fields, "file type", ""));
  if (regexpi (type, 'meta ?file|virtual', "once"))
    __io__.refuse (source, "an %s holds no numbers; save it as ENVI Standard",
                   type);
  elseif (regexpi (type, '^(pci|erdas|tiff|geotiff|hdf|jpeg|nitf|mrsid|ecw)'))
    __io__.refuse (source, ["its file type is %s, whose layout the header ", ...
                            "does not tell; name the image, or convert it ", ...
                            "with gdal_translate -of GTiff"], type);
  endif
  for key = {"major frame offsets", "minor frame offsets"}
    if (any (__gat__.take (fields, key{1}, 0)))
      __io__.refuse (source, "\"%s\" are not read; save the image without them",
                     key{1});
    endif
  endfor

  raster.size = [number("lines", 1), number("samples", 1), number("bands", 1)];
  raster.class = class_of (source, number ("data type", 1));
  raster.skip = number ("header offset", 0, 0);
  raster.compressed = number ("file compression", 0, 0) > 0;
  order = number ("byte order", 0, 0);
  if (order > 1)
    __io__.refuse (source, "\"byte order\" is %d; it must be 0 or 1", order);
  elseif (isempty (__gat__.take (fields, "byte order", []))
          && ! strcmp (raster.class, "uint8"))
    raster.warnings = {[source.file, ...
                        " has no byte order: took 0, little-endian"]};
  endif
  raster.endian = merge (order == 0, "ieee-le", "ieee-be");

  raster.is_library = ! isempty (regexpi (type, 'library', "once"));
  count = raster.size(3 - (raster.is_library && raster.size(3) == 1));
  raster = __envi__.with_fields (raster, source, fields, count);
  raster.data = data;
  if (isempty (data))
    raster.data = only_data_file (source, raster);
  endif
  raster.interleave = interleave_of (source, fields, raster);
  raster = __raw__.with_data (raster, source, true);

endfunction

function class = class_of (source, type)
  classes = __envi__.types ();
  class = classes(1:end == type);
  if (any (type == [6, 9]))
    __io__.refuse (source,
                   "data type %d is complex; save the magnitude instead", type);
  elseif (isempty (class) || isempty (class{1}))
    __io__.refuse (source,
                   "\"data type\" is %d; it must be 1 to 5, or 12 to 15", type);
  endif
  class = class{1};
endfunction

function interleave = interleave_of (source, fields, raster)
  interleave = num2str (__gat__.take (fields, "interleave", ""));
  [~, ~, extension] = __io__.split_name (raster.data.path);
  if (isempty (interleave))
    interleave = merge (raster.size(3) == 1, "bsq", extension(2:end));
  endif
  interleave = lower (strtok (interleave));
  if (! any (strcmp (interleave, {"bsq", "bil", "bip"})))
    __io__.refuse (source,
                   "it needs a line \"interleave = \" with bsq, bil or bip");
  endif
endfunction

## Among several, the size may tell.
function data = only_data_file (source, raster)
  data = __envi__.data_files (source);
  [~, stem] = __io__.split_name (source.path);
  if (isempty (data))
    __io__.refuse (source, ["there is no data file beside this header; it ", ...
                            "would be named %s, or %s.img or the like"], stem,
                   stem);
  elseif (numel (data) > 1)
    sizes = arrayfun (@(file) stat (file.path).size, data);
    fits = sizes == raster.skip + __raw__.bytes (raster);
    if (nnz (fits) != 1)
      __io__.refuse (source, "it could describe any of %s; name the data file",
                     strjoin ({data.file}, ", "));
    endif
    data = data(fits);
  endif
endfunction
