## SPDX-License-Identifier: GPL-3.0-or-later

## message = report_maps (job, model, found, outputs)
##
## The message of map_materials, which it also announces, with the materials.

function message = report_maps (job, model, found, outputs)

  parts = {sprintf("%d of %d materials, from %d of %d bands",
                   numel (found.names), numel (job.given.labels.names),
                   nnz (model.bands), numel (model.bands)), ...
           __admm_gat_summary__(found.counts, 0)};
  warnings = __scene__.usual_warnings (job.warnings, found.counts);
  if (found.share(end) > 1 / 2)
    parts{end+1} = sprintf ("%.0f%% of the scene is unknown",
                            100 * found.share(end));
  endif
  if (__cube__.with_flag (found.counts, 1) > 0
      && ! any (model.confidence >= __maps__.constants ("likely")))
    parts{end+1} = ["no name is likely: check the wavelengths, and ", ...
                    "that the scene is reflectance, or add spectra"];
    warnings(:,end+1) = {"unexplained"; parts{end}};
  endif
  if (strcmp (model.mixing, "intimate"))
    parts{end+1} = "took the materials to be mixed as grains";
  endif
  parts = [parts, job.notes];
  if (! isempty (found.fills))
    parts{end+1} = sprintf ("took %s for fill",
                            sprintf (", %g", found.fills)(3:end));
  endif
  if (model.scale != 1)
    parts{end+1} = ...
      sprintf ("assumed the scene's scale is %g times the library's",
               model.scale);
  endif
  if (! isempty (job.output))
    parts{end+1} = [merge(found.written, "wrote ", "did not write "), ...
                    job.output];
  endif
  message = strjoin (parts, "; ");

  if (__scene__.announce (job, message, warnings, outputs))
    lines = [num2cell(100 * found.share(1:end-1));
             num2cell(model.confidence(found.order)); found.names];
    printf ("   Share  Confidence  Material\n");
    for line = lines
      printf ("  %5.1f%%  %10.2f  %s\n", line{1:2}, strtrim (line{3}));
    endfor
    printf ("  %5.1f%%  %10s  unknown\n", 100 * found.share(end), "");
  endif

endfunction
