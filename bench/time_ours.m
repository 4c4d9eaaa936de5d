## [seconds, info] = time_ours (p, option, value, ...)
##
## The seconds a column of the whole call from Octave, with info: the best of
## three calls, or of more if they are short.

function [seconds, info] = time_ours (p, varargin)

  times = [];
  while (sum (times) < 1 || (numel (times) < 3 && sum (times) < 10))
    start = tic ();
    [~, info] = solve_problem (p, varargin{:});
    times(end+1) = toc (start);
  endwhile
  seconds = min (times) / columns (p.H);

endfunction
