## SPDX-License-Identifier: GPL-3.0-or-later

## values = __gat__.decoded (stored, coding, type)
##
## What the STORED numbers of a file stand for, in a floating-point TYPE.
## CODING has fills, and a gain, an offset and a scale that broadcast to STORED.

function values = decoded (stored, coding, type)
  values = cast (stored, type);
  for fill = coding.fills
    ## An assignment would copy them all, even of none.
    found = stored == fill;
    if (any (found(:)))
      values(found) = NaN;
    endif
  endfor
  if (any (coding.gain(:) != 1 | coding.offset(:) != 0))
    values = cast (double (values) .* coding.gain + coding.offset, type);
  endif
  if (coding.scale != 1)
    values /= coding.scale;
  endif
endfunction
