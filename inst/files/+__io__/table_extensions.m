## SPDX-License-Identifier: GPL-3.0-or-later

## list = __io__.table_extensions ()
##
## The extensions of files that hold spectra, and never the numbers of an image.

function list = table_extensions ()
  list = {".csv", ".tsv", ".txt", ".tab", ".asc", ".asd", ".sed", ".sig"};
endfunction
