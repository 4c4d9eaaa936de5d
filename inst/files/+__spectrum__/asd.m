## SPDX-License-Identifier: GPL-3.0-or-later

## library = __spectrum__.asd (source)
##
## The library in a binary file of an ASD spectrometer.  The file holds the
## counts of the target, and then those of the white reference, whatever kind of
## spectrum it says that it is.

function library = asd (source)
  bytes = uint8 (__io__.first_bytes (source, 2^21));
  head = 484;
  field = @(varargin) numbers_at (source, bytes, varargin{:});
  channels = field (204, 1, "uint16");
  format = field (199, 1, "uint8");
  if (format > 2 || channels == 0)
    __io__.refuse (source, "its ASD header is damaged; get the file again");
  endif
  class = {"single", "int32", "double"}{format + 1};
  width = channels * sizeof (zeros (1, class));
  target = field (head, channels, class);

  ## A flag, two times, and a text with its length come between the two.
  if (numel (bytes) == head + width || field (head + width, 1, "int16") == 0)
    __io__.refuse (source,
                   ["it has no white reference, and so no reflectance; ", ...
                    "export that as text with the instrument's software"]);
  endif
  between = 20 + field (head + width + 18, 1, "uint16");
  reference = field (head + width + between, channels, class);

  grid = field (191, 2, "single");
  wavelength = grid(1) + grid(2) * (0:channels - 1)';
  library = __spectrum__.as_library (source, wavelength, target ./ reference);
endfunction

## So many little-endian numbers, after the first START bytes.
function values = numbers_at (source, bytes, start, count, class)
  last = start + count * sizeof (zeros (1, class));
  if (last > numel (bytes))
    __io__.refuse (source, "it is cut short; get it again");
  endif
  values = typecast (bytes(start+1:last), class);
  if (nthargout (3, @computer) == "B")
    values = swapbytes (values);
  endif
  values = double (values(:));
endfunction
