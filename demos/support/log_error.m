## percent = log_error (cube, truth)
##
## The RMS error in the logarithm of a cube, less that of each pixel's level.

function percent = log_error (cube, truth)
  miss = log (max (double (cube), 1e-3) ./ truth);
  percent = 100 * sqrt (meansq ((miss - median (miss, 3))(:)));
endfunction
