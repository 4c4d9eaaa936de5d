## SPDX-License-Identifier: GPL-3.0-or-later

## [scene, options] = open_scene (caller, scene, options)
##
## An array or a file as one thing, which is what __open_cube__ gives.  The
## options Wavelength and Fwhm overrule its meta.  scene.by_column has the
## wavelengths of each column, if they differ.

function [scene, options] = open_scene (caller, scene, options)

  if (ischar (scene))
    file = scene;
    scene = __open_cube__ (caller, file,
                           __gat__.take (options, "Variable", ""));
    if (scene.is_library)
      __gat__.fail (caller, "file",
                    "%s is a library; give the scene first", file);
    endif
  else
    cube = scene;
    __gat__.require_real (caller, "scene", cube);
    if (ndims (cube) > 3)
      __gat__.fail (caller, "size",
                    "scene is %s; it must be rows-by-columns-by-bands",
                    __gat__.shape (cube));
    endif
    meta = struct ("wavelength", [], "fwhm", [], "header", struct (),
                   "good", true (size (cube, 3), 1));
    scene = struct ("size", size (cube, 1:3), "class", class (cube),
                    "meta", meta, "files", {{}}, "notes", {{}},
                    "warnings", {{}}, "fills", [], "gain", 1, "offset", 0,
                    "scale", 1, "by_column", [], "lookup", [],
                    "masked", @(r, c) false,
                    "read", @(r, c) full (cube(r,c,:)));
  endif

  unit = 1;
  if (isfield (options, "Wavelength"))
    own = isequal (size (options.Wavelength), scene.size([3, 2]));
    [given, unit] = __scene__.given_wavelengths (caller, options, "Wavelength",
                                                 scene.size(3),
                                                 merge (own, scene.size(2), 1));
    scene.meta.wavelength = median (given, 2);
    scene.by_column = merge (columns (given) > 1, given, []);
  endif
  if (isfield (options, "Fwhm"))
    fwhm = options.Fwhm;
    __gat__.require_all (caller, "Fwhm", fwhm, @(v) v > 0 & v < Inf,
                         "a width above 0");
    if (! any (numel (fwhm) == [1, scene.size(3)]))
      __gat__.fail (caller, "size",
                    "Fwhm is %s; give one width, or one for each of %d bands",
                    __gat__.shape (fwhm), scene.size(3));
    endif
    scene.meta.fwhm = unit * double (fwhm(:)) .* ones (scene.size(3), 1);
  endif

endfunction
