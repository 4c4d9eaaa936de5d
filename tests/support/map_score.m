## decibels = map_score (maps, materials, truth)
##
## The power of the TRUTH over that of the error in the MAPS of these MATERIALS.

function decibels = map_score (maps, materials, truth)
  miss = truth;
  miss(:,:,materials) -= maps;
  decibels = 10 * log10 (sumsq (truth(:)) / sumsq (miss(:)));
endfunction
