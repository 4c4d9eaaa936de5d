## SPDX-License-Identifier: GPL-3.0-or-later

## pixels = some_pixels (which, pixels, ...)
##
## Joins pixels from a pixel_source, and keeps the columns WHICH.

function pixels = some_pixels (which, varargin)
  parts = [varargin{:}];
  for name = fieldnames (parts)'
    pixels.(name{1}) = [parts.(name{1})](:,which);
  endfor
endfunction
