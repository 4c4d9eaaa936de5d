## SPDX-License-Identifier: GPL-3.0-or-later

## [...] = __gdal__.call (source, verb, ...)
##
## Calls the oct-file of src/gdal, and raises its errors about SOURCE.

function varargout = call (source, varargin)
  __gdal__.require (source);
  try
    [varargout{1:nargout}] = __admm_gat_gdal__ (varargin{:});
  catch problem;
    if (! strcmp (problem.identifier, "admm_gat:gdal"))
      rethrow (problem);
    endif
    __io__.refuse (source, "%s", problem.message);
  end_try_catch
endfunction
