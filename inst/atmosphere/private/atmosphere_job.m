## SPDX-License-Identifier: GPL-3.0-or-later

## job = atmosphere_job (caller, scene, library, transmission, options)
##
## Checks the arguments of correct_atmosphere.  JOB has what scene_job gives,
## and
##
##   source       its pixel_source
##   by_column    the wavelengths of each column, or one set for all
##   minerals     as library.of from open_minerals
##   candidates   as from open_candidates

function job = atmosphere_job (caller, scene, library, transmission, options)

  [job, options] = __scene__.scene_job (caller, scene, options);
  library = open_minerals (job, library, options);
  job.minerals = library.of;
  job.bands = library.bands;
  if (nnz (job.bands) < constants ().least_bands)
    __gat__.fail (caller, "value",
                  ["only %d bands are good, in Range, and covered by the ", ...
                   "library; it takes %d"], nnz (job.bands),
                  constants ().least_bands);
  endif
  [job.candidates, scans] = open_candidates (caller, transmission,
                                             job.scene.size(2), job.bands);
  if (! isempty (job.output))
    __check_output__ (caller, job.output,
                      [job.scene.files, library.files, scans]);
  endif

  job.notes = [job.scene.notes, library.notes, job.notes];
  job.by_column = job.wavelength;
  if (! isempty (job.scene.by_column))
    ## The pixels are read as they were sensed.
    job.by_column = job.scene.by_column;
    job.scene.by_column = [];
  endif
  job.source = __scene__.pixel_source (job, job.window);

endfunction
