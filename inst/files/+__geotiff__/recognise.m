## SPDX-License-Identifier: GPL-3.0-or-later

## yes = __geotiff__.recognise (bytes, text)
##
## True if a file that starts with these BYTES is a TIFF or a BigTIFF.

function yes = recognise (bytes, ~)
  yes = any (strncmp (bytes, {"II*\0", "MM\0*", "II+\0", "MM\0+"}, 4));
endfunction
