## SPDX-License-Identifier: GPL-3.0-or-later

## library = open_library (given, scene, options)
##
## An array or a file as spectra on the bands of the SCENE, with NaN for gaps.
## LIBRARY also has names, files, notes, and whether it was single.

function library = open_library (given, scene, options)

  library = __scene__.given_library ("map_materials", given, options);
  library.single = isa (given, "single");
  if (! ismatrix (library.spectra) || isempty (library.spectra))
    refuse ("size", "library is %s; it must be bands-by-materials",
            __gat__.shape (given));
  elseif (! isempty (library.files))
    library = without_zeros (library);
  endif
  if (isfield (options, "Names"))
    library.names = __gat__.names ("map_materials", options.Names,
                                   columns (library.spectra), "material");
  endif
  if (isfield (options, "LibraryWavelength") && isempty (scene.meta.wavelength))
    refuse ("option",
            "LibraryWavelength needs the scene's too; give Wavelength");
  endif
  library = on_bands (library, scene);

endfunction

function refuse (varargin)
  __gat__.fail ("map_materials", varargin{:});
endfunction

## Files often have zeros where nothing was measured.  A spectrum that steps
## down to them, and is otherwise above zero, has gaps there.
function library = without_zeros (library)
  c = __maps__.constants ();
  A = library.spectra;
  count = 0;
  for j = find (any (A == 0, 1) & ! any (A < 0, 1)
                & mean (A > 0, 1) > c.least_positive)
    steps = abs (diff (A(:,j)));
    runs = cumsum ([1; diff(A(:,j) == 0) != 0]);
    steep = steps > c.steep * median (steps(! isnan (steps))) & diff (runs);
    gaps = A(:,j) == 0 & ismember (runs, runs([steep; false] | [false; steep]));
    library.spectra(gaps,j) = NaN;
    count += nnz (gaps);
  endfor
  if (count > 0)
    library.notes{end+1} = sprintf ("took %d zeros of the library for gaps",
                                    count);
  endif
endfunction

## The widths of Gaussians add in squares, and the library has its own.
function blur = further_blur (wavelength, fwhm, meta)
  blur = meta.fwhm;
  if (! isempty (blur) && ! isempty (fwhm))
    [sorted, order] = sort (wavelength);
    own = fwhm(order(max (lookup (sorted, meta.wavelength), 1)));
    blur = sqrt (max (blur .^ 2 - own .^ 2, 0));
  endif
endfunction

function library = on_bands (library, scene)
  wavelength = library.wavelength;
  wanted = scene.meta.wavelength;
  have = rows (library.spectra);
  if (isempty (wanted) || isempty (wavelength))
    if (isempty (wanted) == isempty (wavelength)
        && isempty ([scene.files, library.files]))
      __cube__.check_layout ("map_materials", scene.size, library.spectra);
    elseif (have != scene.size(3))
      refuse ("size", ["the scene has %d bands and the library %d, and ", ...
                       "the %s's wavelengths are not known; give %s%s"],
              scene.size(3), have,
              merge (isempty (wanted), {"scene", "Wavelength"},
                     {"library", "LibraryWavelength"}){:},
              strjoin ([{""}, scene.notes], "; "));
    elseif (! isempty ([scene.files, library.files]))
      library.notes{end+1} = "took the library to be on the scene's bands";
    endif
  elseif (have != numel (wanted)
          || any (abs (wavelength ./ wanted - 1)
                  > __maps__.constants ("same_band")))
    library.spectra = resample_spectra (library.spectra, wavelength, wanted,
                                        further_blur (wavelength, library.fwhm,
                                                      scene.meta));
    if (all (isnan (library.spectra(:))))
      refuse ("value", ["the library runs from %g to %g nm and the scene ", ...
                        "from %g to %g; if a unit is wrong, give ", ...
                        "LibraryWavelength or Wavelength"],
              min (wavelength), max (wavelength), min (wanted), max (wanted));
    endif
    library.notes{end+1} = ["resampled the library to the scene's bands, ", ...
                            merge(isempty (scene.meta.fwhm),
                                  "taking their spacing for their width",
                                  "by their widths")];
  endif
endfunction
