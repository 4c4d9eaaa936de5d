## SPDX-License-Identifier: GPL-3.0-or-later

## piece = correct_piece (job, c)
##
## Corrects the columns C of the scene.  PIECE has the results of
## correct_atmosphere for them.  A line without data has the exit flag -3, and
## one that time did not reach has 0.

function piece = correct_piece (job, c)

  height = numel (job.window{1});
  bands = job.scene.size(3);
  piece.corrected = piece.model = NaN (height, numel (c), bands, job.class);
  piece.flagged = false (height, numel (c), bands);
  piece.transmission = NaN (bands, numel (c));
  piece.path = NaN (height, numel (c));
  piece.exitflag = zeros (height, numel (c));
  try
    pixels = job.source.read (job.window{1}, c);
    H = pixels.H;
    H(! (H > 0 & H < Inf)) = NaN;
    for k = 1:numel (c)
      Y = log (H(:,(k - 1) * height + (1:height)));
      wavelength = job.by_column(:,min (c(k), end));
      T = log (job.candidates(:,:,min (c(k), end)));
      [used, lines] = usable (Y, wavelength, T);
      if (any (lines))
        A = job.minerals (c(k), merge (isnan (wavelength), job.wavelength,
                                       wavelength));
        T = __survey__.bridged (T(used,:), wavelength(used));
        found = correct_column (Y(used,lines), wavelength(used), A(used,:),
                                T(:,any (T, 1)), job.cslad);
        piece.corrected(lines,k,used) = exp (found.corrected');
        piece.model(lines,k,used) = exp (found.model');
        piece.flagged(lines,k,used) = found.flagged';
        piece.transmission(used,k) = exp (found.transmission);
        piece.path(lines,k) = found.path;
        piece.exitflag(lines,k) = found.exitflag;
      endif
      piece.exitflag(! lines,k) = -3;
      ## At 1 the bar would be wiped, before the file is written.
      job.source.progress ((c(k) - job.window{2}(1) + 1)
                           / (numel (job.window{2}) + 1));
    endfor
  catch problem;
    if (! strcmp (problem.identifier, "admm_gat:time_limit"))
      rethrow (problem);
    endif
  end_try_catch

endfunction

## The bands to use, by rising wavelength, and the lines that have most of them.
function [used, lines] = usable (Y, wavelength, T)
  c = constants ();
  known = ! isnan (Y);
  lines = sum (known, 1) > max (sum (known, 1)) / 2;
  opaque = __gat__.middle ([T, NaN(rows (T), 1)]')' < log (c.opaque);
  used = find (sum (known(:,lines), 2) > nnz (lines) / 2 & ! isnan (wavelength)
               & ! opaque);
  [~, order] = unique (wavelength(used));
  used = used(order);
  lines &= (numel (used) >= c.least_bands
            & sum (known(used,:), 1) > numel (used) / 2);
endfunction
