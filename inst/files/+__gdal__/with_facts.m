## SPDX-License-Identifier: GPL-3.0-or-later

## raster = __gdal__.with_facts (raster, source, fields, place)
##
## Completes a RASTER from open_cube by the FIELDS of an ENVI header, and by its
## PLACE from the oct-file, which is [] if it has none.

function raster = with_facts (raster, source, fields, place)

  layout = struct ("samples", raster.size(2), "lines", raster.size(1), "bands",
                   raster.size(3), "data type",
                   find (strcmp (__envi__.types (),
                                 regexprep (raster.class, "^int8", "int16"))));
  if (isstruct (place) && numfields (place) == 0)
    raster.warnings{end+1} = ["left out the place of ", source.file, ...
                              ", whose grid a header cannot describe: put ", ...
                              "north up with gdalwarp"];
  endif
  fields = __header__.with_missing (__header__.with_missing (layout, fields),
                                    __gdal__.as_fields (place));
  raster = __envi__.with_fields (raster, source, fields, raster.size(3));

endfunction
