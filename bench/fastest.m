## seconds = fastest (call)
##
## The least time of three calls.

function seconds = fastest (call)
  seconds = Inf;
  for trial = 1:3
    start = tic ();
    [~] = call ();
    seconds = min (seconds, toc (start));
  endfor
endfunction
