## SPDX-License-Identifier: GPL-3.0-or-later

## raster = __raw__.with_data (raster, header, alone)
##
## Completes the raster of a HEADER whose numbers lie one after another in a
## file.  RASTER must tell that file as data, the bytes to skip, the interleave,
## the endian, and whether it is compressed.  ALONE says that the file should
## hold nothing else.

function raster = with_data (raster, header, alone)

  raster.files = {header.path, raster.data.path};
  raster = checked_data (raster, header, alone);
  ## CRISM's fill is not declared, or wrongly so.
  if (isfloat (zeros (1, raster.class))
      && ! isempty (strfind (__io__.first_bytes (header, 2^16), "CRISM")))
    raster.fills = [raster.fills, 65535, 1e32];
  endif
  raster.read = @(varargin) __raw__.read (raster, varargin{:});

endfunction

function raster = checked_data (raster, header, alone)
  needed = raster.skip + __raw__.bytes (raster);
  [~, held] = __io__.first_bytes (raster.data, 0);
  if (held != needed || raster.compressed)
    [kind, cure] = __io__.kind_of (raster.data);
    if (any (strcmp (kind, {"GeoTIFF", "netCDF or HDF5"})))
      __io__.refuse (raster.data,
                     ["it is %s, but %s describes raw numbers; give it ", ...
                      "its own extension, and name it"], kind, header.file);
    endif
    __io__.refuse_other (raster.data, kind, cure);
    if (strcmp (kind, "gzip"))
      [raster.data, raster.remover, held] = __raw__.unpacked (raster.data,
                                                              needed, held);
    elseif (raster.compressed && held != needed)
      __io__.refuse (raster.data,
                     "its header says gzip, but it is not; get it again");
    endif
  endif
  if (held < needed)
    __io__.refuse (raster.data,
                   ["it holds %d bytes, but %s describes %d; it is ", ...
                    "cut short, or the header is wrong: get both again"], held,
                   header.file, needed);
  elseif (alone && held - needed
          >= max (__raw__.bytes (raster, raster.size(2)), 2))
    raster.warnings{end+1} = sprintf (["%s is longer than its header ", ...
                                       "says: check the size and the data ", ...
                                       "type"], raster.data.file);
  endif
endfunction
