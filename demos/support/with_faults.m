## cube = with_faults (cube)
##
## What a tired detector does: spikes in 3% of the values, and three dead bands.

function cube = with_faults (cube)
  spikes = rand (size (cube)) < 0.03;
  cube(spikes) += 2 * rand (nnz (spikes), 1);
  cube(:,:,round (end * [0.2, 0.55, 0.8])) = 0;
endfunction
