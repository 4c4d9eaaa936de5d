## SPDX-License-Identifier: GPL-3.0-or-later

## library = open_minerals (job, library, options)
##
## The absorptions of an array or a file: the logarithm of each spectrum, less
## its upper hull.  library.of (column, wavelength) gives them on all bands of a
## detector column, with NaN outside library.bands.  LIBRARY also has files and
## notes.

function library = open_minerals (job, given, options)

  library = __scene__.given_library (job.caller, given, options);
  given = library.spectra;
  wavelength = library.wavelength;
  resamples = ! isempty (wavelength) && ! isempty (job.scene.meta.wavelength);
  if (isempty (given) || ndims (given) > 3
      || (! resamples && rows (given) != job.scene.size(3))
      || ! any (size (given, 3) == [1, job.scene.size(2)]))
    __gat__.fail (job.caller, "size",
                  ["library is %s; it needs the scene's %d bands, or both ", ...
                   "Wavelength and LibraryWavelength, and one page or %d"],
                  __gat__.shape (given), job.scene.size([3, 2]));
  endif

  on_bands = @(k, centre) given(:,:,k);
  if (resamples)
    on_bands = @(k, centre) resample_spectra (given(:,:,k), wavelength, centre);
  endif
  first = on_bands (ceil (size (given, 3) / 2), job.wavelength);
  known = sum (first > 0, 2);
  library.bands = job.bands & known > max (known(job.bands)) / 2;
  inside = library.bands;

  if (size (given, 3) > 1)
    library.of = @(k, centre) absorptions (on_bands (k, centre), centre,
                                           inside);
  elseif (! resamples || isempty (job.scene.by_column))
    A = absorptions (first, job.wavelength, inside);
    library.of = @(k, centre) A;
  else
    ## Twice the bands hold all that a shifted one can see.
    between = job.wavelength + gradient (job.wavelength) / 2;
    [fine, at] = unique ([job.wavelength(inside); between(inside)]);
    A = [first(inside,:); on_bands(1, between)(inside,:)](at,:);
    A = absorptions (A, fine, true (size (fine)));
    library.of = @(k, centre) interp1 (fine, A, min (max (centre, fine(1)),
                                                     fine(end)));
  endif

endfunction

function A = absorptions (spectra, wavelength, bands)
  spectra(! (spectra > 0)) = NaN;
  kept = mean (! isnan (spectra(bands,:)), 1) >= 1 / 2;
  [rising, first, place] = unique (wavelength(bands));
  S = __survey__.bridged (log (spectra(bands,kept)(first,:)), rising);
  A = NaN (rows (spectra), nnz (kept));
  A(bands,:) = (S - upper_hull (rising, S))(place,:);
endfunction
