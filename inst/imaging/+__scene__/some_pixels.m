## SPDX-License-Identifier: GPL-3.0-or-later

## pixels = some_pixels (which, pixels, ...)
##
## Joins results of read_pixels, and keeps the columns WHICH.

function pixels = some_pixels (which, varargin)
  parts = [varargin{:}];
  for name = fieldnames (parts)'
    pixels.(name{1}) = [parts.(name{1})](:,which);
  endfor
endfunction
