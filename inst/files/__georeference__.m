## SPDX-License-Identifier: GPL-3.0-or-later

## -*- texinfo -*-
## @deftypefn {} {@var{place} =} __georeference__ (@var{header}, @var{corner})
## Internal function of admm-gat: the fields of @var{header} that place an image
## on the ground, for a window that starts at the row and column @var{corner}.
## @end deftypefn

function place = __georeference__ (header, corner)

  keys = __envi__.keys ();
  place = __header__.only (header, keys.place);
  [down, across] = num2cell (corner - 1){:};
  if (down == 0 && across == 0)
    return;
  endif
  for [value, key] = place
    if (strcmp (key, "map info") && ischar (value))
      place.(key) = moved_map (value, down, across);
    elseif (! isnumeric (value))
      continue;
    elseif (any (strcmp (key, {"x start", "y start"})))
      place.(key) += merge (key(1) == "x", across, down);
    elseif (strcmp (key, "geo points"))
      place.(key)(1:4:end) -= across;
      place.(key)(2:4:end) -= down;
    elseif (strcmp (key, "rpc info") && numel (value) > 1)
      place.(key)(1:2) -= [down, across];
    endif
  endfor

endfunction

## Moves the easting and northing.  To move the reference pixel would be
## simpler, but GDAL does not rotate that.
function text = moved_map (text, down, across)
  items = strtrim (ostrsplit (text, ","));
  numbers = str2double ([items, cell(1, 7)](4:7));
  step = numbers(3:4)' .* (__envi__.rotation (text) * [across; down]);
  if (! any (isnan (numbers)))
    items(4:5) = ostrsplit (sprintf ("%.15g,%.15g", numbers(1:2)' + step), ",");
    text = strjoin (items, ", ");
  endif
endfunction
