## SPDX-License-Identifier: GPL-3.0-or-later

## __gat__.fail (caller, kind, template, ...)
##
## Raises the error admm_gat:KIND in the name of CALLER.

function fail (caller, kind, template, varargin)
  error (["admm_gat:", kind], ["%s: ", template], caller, varargin{:});
endfunction
