## SPDX-License-Identifier: GPL-3.0-or-later

## __io__.refuse (source, template, ...)
##
## Raises admm_gat:file about source.file, in the name of source.caller.

function refuse (source, template, varargin)
  __gat__.fail (source.caller, "file", ["%s: ", template], source.file,
                varargin{:});
endfunction
