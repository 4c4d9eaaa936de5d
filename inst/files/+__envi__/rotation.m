## SPDX-License-Identifier: GPL-3.0-or-later

## turn = __envi__.rotation (text)
##
## The matrix that takes steps across and down an image to steps east and north,
## from the TEXT of its map info.

function turn = rotation (text)
  angle = regexpi (text, 'rotation[\s=]*([-+.e\d]+)', "tokens", "once");
  angle = str2double ([angle, {"0"}]{1});
  turn = [cosd(angle), sind(angle); sind(angle), -cosd(angle)];
  ## That is GDAL's mark of an image with south up, and east still to the right.
  if (abs (angle) == 180)
    turn = eye (2);
  endif
endfunction
