## SPDX-License-Identifier: GPL-3.0-or-later

## yes = __geotiff__.is_named (source)
##
## True if a file has the extension of a GeoTIFF.

function yes = is_named (source)
  [~, ~, extension] = __io__.split_name (source.path);
  formats = __io__.image_formats ();
  yes = any (strcmp (extension,
                     formats(strcmp ({formats.name}, "GeoTIFF")).extensions));
endfunction
