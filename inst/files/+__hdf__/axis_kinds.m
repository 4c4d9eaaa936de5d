## SPDX-License-Identifier: GPL-3.0-or-later

## kinds = __hdf__.axis_kinds (names)
##
## For the name of each dimension: "r" if it runs down an image, "c" if across,
## "b" if along the spectrum, and "?" if it does not tell.

function kinds = axis_kinds (names)
  words = {"r", '(^|_)(y|ydim|lat|latitude|northing|rows?|lines?|downtrack)$';
           "c", ['(^|_)(x|xdim|lon|longitude|easting|col|cols|columns?|', ...
                 'samples?|crosstrack)$|^pixels'];
           "b", 'band|wave|^wv?l$|lambda|spectral|channel'};
  names = cellfun (@(name) {__u8_validate__(name)}, names);
  kinds = repmat ("?", size (names));
  for word = words'
    kinds(! cellfun (@isempty, regexpi (names, word{2}, "once"))) = word{1};
  endfor
endfunction
