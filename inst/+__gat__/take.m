## SPDX-License-Identifier: GPL-3.0-or-later

## [value, options] = __gat__.take (options, name, default)
##
## Takes an option out of the struct of those that were given.

function [value, options] = take (options, name, value)
  if (isfield (options, name))
    value = options.(name);
    if (nargout > 1)
      options = rmfield (options, name);
    endif
  endif
endfunction
