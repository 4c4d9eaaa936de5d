## SPDX-License-Identifier: GPL-3.0-or-later

## raster = __gdal__.open_cube (source, verb, ...)
##
## The size, the class and the function read of a raster, from a VERB of the
## oct-file that opens one.  The file stays open until RASTER is cleared.

function raster = open_cube (source, varargin)

  [cube, sides, class, piece] = ...
    __gdal__.call (source, varargin{:}, tempname (tempdir (), "admm-gat-"));
  if (any (sides < 1 | sides > [2^31 - 1, 2^31 - 1, 2^20]))
    __io__.refuse (source, ["its image is %d-by-%d-by-%d; it is empty or ", ...
                            "damaged, so get it again"], sides);
  endif
  ## A chunk is held as it was stored, unpacked, and as our copy.
  __gat__.require_memory (source.caller, ["a chunk of ", source.file],
                          3 * piece, "save it with smaller chunks");
  raster = struct ("size", sides, "class", class, "files", {{source.path}},
                   "notes", {{}}, "warnings", {{}});
  raster.read = @(varargin) read (source, cube, sides, varargin{:});

endfunction

function stored = read (source, cube, sides, r, c, b = 1:sides(3))
  stored = __gdal__.call (source, "read", cube, r, c, b);
endfunction
