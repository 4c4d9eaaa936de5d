## SPDX-License-Identifier: GPL-3.0-or-later

## __io__.refuse_other (source, kind, cure)
##
## Fails if __io__.kind_of has found a format that we do not read.

function refuse_other (source, kind, cure)
  if (! isempty (cure))
    __io__.refuse (source, "its format is %s, which is not read here; %s", kind,
                   cure);
  endif
endfunction
