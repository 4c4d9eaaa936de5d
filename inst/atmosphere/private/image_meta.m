## SPDX-License-Identifier: GPL-3.0-or-later

## meta = image_meta (job, transmission)
##
## The header of the corrected image.  Its field "smile" tells __open_cube__ the
## wavelengths of each column.

function meta = image_meta (job, transmission)
  corner = cellfun (@(run) run(1), job.window);
  meta = struct ("wavelength", job.scene.meta.wavelength,
                 "fwhm", job.scene.meta.fwhm,
                 "good", any (! isnan (transmission), 2),
                 "header", __georeference__ (job.scene.meta.header, corner));
  meta.header.description = "Corrected by correct_atmosphere";
  meta.header.("data ignore value") = NaN;
  if (columns (job.by_column) > 1)
    shifts = job.by_column(:,job.window{2}) - job.wavelength;
    powers = (job.wavelength / 1e3) .^ (0:2);
    smile = zeros (3, columns (shifts));
    for k = find (any (! isnan (transmission), 1))
      used = ! isnan (transmission(:,k));
      smile(:,k) = powers(used,:) \ shifts(used,k);
    endfor
    meta.header.smile = smile(:)';
  endif
endfunction
