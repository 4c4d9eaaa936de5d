## [header, text] = envi_file (stem, cube, interleave, big, skip, more)
##
## Writes an ENVI image without write_cube.  It is BIG-endian or not, has SKIP
## bytes before it, and MORE lines in its header.

function [header, text] = envi_file (stem, cube, interleave = "bsq",
                                     big = false, skip = 0, more = "")
  [r, c, b] = ndgrid (0:rows (cube) - 1, 0:columns (cube) - 1,
                      0:size (cube, 3) - 1);
  [height, width, bands] = size (cube);
  place = struct ("bsq", c + width * (r + height * b),
                  "bil", c + width * (b + bands * r),
                  "bip", b + bands * (c + width * r)).(interleave);
  stored(place + 1) = cube;
  id = fopen ([stem, ".img"], "w", merge (big, "ieee-be", "ieee-le"));
  fwrite (id, zeros (skip, 1));
  fwrite (id, stored, class (cube));
  fclose (id);
  type = struct ("uint8", 1, "int16", 2, "int32", 3, "single", 4, "double", 5,
                 "uint16", 12, "uint32", 13, "int64", 14, "uint64", 15);
  text = sprintf (["ENVI\nsamples = %d\nlines = %d\nbands = %d\n", ...
                   "header offset = %d\ndata type = %d\ninterleave = %s\n", ...
                   "byte order = %d\n%s"], width, height, bands, skip,
                  type.(class (cube)), interleave, big, more);
  header = write_bytes ([stem, ".hdr"], text);
endfunction
