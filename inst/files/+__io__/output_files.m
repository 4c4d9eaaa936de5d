## SPDX-License-Identifier: GPL-3.0-or-later

## targets = __io__.output_files (caller, file)
##
## The files that are to be written under this name: a GeoTIFF, or ENVI's data
## and header.  Fails if they cannot be, or if that would harm another image.

function targets = output_files (caller, file)

  targets = __io__.named_file (caller, file);
  [folder, stem, extension] = __io__.split_name (targets.path);
  if (! isfolder (folder))
    __io__.refuse (targets, "there is no folder %s; make it first", folder);
  elseif (__geotiff__.is_named (targets))
    __gdal__.require (targets);
  elseif (any (strcmp (extension, {".nc", ".h5", ".mat", ".png", ".jpg", ...
                                   ".gz", ".lbl", ".csv", ".txt", ".xml"})))
    __io__.refuse (targets, ["only GeoTIFF and plain ENVI are written; ", ...
                             "name it %s.tif or %s.img"], stem, stem);
  else
    targets = __envi__.output_pair (targets);
  endif
  for target = targets
    if (! isempty (stat (target.path)))
      __io__.first_bytes (target, 0);
      [~, closer] = __io__.open_file (target, "r+");
    endif
  endfor

endfunction
