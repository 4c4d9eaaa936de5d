## peak_use (p, times)
##
## Prints a row of bench_scaling's first table, for an l1_problem; a batch is
## repeated so many TIMES.  It reads the peak from Linux, so it needs a process
## in which nothing has been solved yet.

function peak_use (p, times)

  if (isempty (p))
    return;
  endif
  args = {p.G, p.H};
  if (columns (p.H) > 1)
    args = {p.G, repmat(p.H, 1, times), p.lambda, p.lower};
  endif
  file = fopen ("/proc/self/clear_refs", "w");
  fputs (file, "5");  # resets the peak
  fclose (file);

  before = megabytes ("VmRSS");
  seconds = Inf;
  for trial = 1:3
    X = [];
    start = tic ();
    X = feval (p.solver, args{:});
    seconds = min (seconds, toc (start));
    if (trial == 1)
      extra = megabytes ("VmHWM") - before - sizeof (X) / 2^20;
    endif
  endfor
  printf ("| %s, %d by %d, N = %d | %.3g | %.0f | %.3g |\n", p.solver,
          size (p.G), columns (X), seconds, extra, sizeof (p.G) / 2^20);

endfunction

function amount = megabytes (field)
  amount = str2double (regexp (fileread ("/proc/self/status"),
                               [field, ':\s*(\d+)'], "tokens", "once")) / 1024;
endfunction
