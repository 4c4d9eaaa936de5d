## use = peak_use (p, times)
##
## The seconds that an l1_problem takes, and the megabytes beyond its input and
## X; a batch is repeated so many TIMES.  It reads the peak from Linux, so it
## needs a process in which nothing has been solved yet.

function use = peak_use (p, times = 1)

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
  use = [seconds, extra];

endfunction

function amount = megabytes (field)
  amount = str2double (regexp (fileread ("/proc/self/status"),
                               [field, ':\s*(\d+)'], "tokens", "once")) / 1024;
endfunction
