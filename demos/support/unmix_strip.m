## [abundance, objective] = unmix_strip (strip, library, lambda)
##
## One worker's share of an image.  The workers already fill the cores, so each
## uses one thread.

function [abundance, objective] = unmix_strip (strip, library, lambda)
  [abundance, info] = unmix_cube (strip, library, "Lambda", lambda,
                                  "Threads", 1, "Display", "off");
  objective = info.objective;
endfunction
