## [seconds, X] = run_peer (peer, p, budget, limit)
##
## The seconds a column that a peer's solve calls take on an l1_problem, and its
## X for the first columns: as many as it gets through in BUDGET seconds.  A
## peer that fails, or does not finish one column within the LIMIT, takes NaN.
##
## The peers in other languages read the file "problem", of the doubles
## [m, n, N, exact, count, G, H(:)', lambda', lower'], and write [seconds, x']
## for each column to the file "results".  G is G(:)', or if COUNT is above 0,
## the rows, the columns and the values of its entries.

function [seconds, X] = run_peer (peer, p, budget, limit)

  each = ones (columns (p.G), 1);
  p.lambda = p.lambda .* each;
  p.lower = p.lower .* each;
  ## A lone column is solved again while there is time, and the best time
  ## counts.
  repeats = merge (columns (p.H) == 1, 3, 1);
  p.H = repmat (p.H, 1, repeats);
  if (strcmp (peer, "glpk"))
    results = run_glpk (p, budget, limit);
  else
    results = run_outside (peer, p, budget, limit);
  endif
  if (repeats > 1)
    [~, best] = min (results(1,:));
    results = results(:,best);
  endif
  seconds = sum (results(1,:)) / columns (results);
  X = results(2:end,:);

endfunction

function results = run_outside (peer, p, budget, limit)
  folder = tempname ();
  mkdir (folder);
  unwind_protect
    file = fopen (fullfile (folder, "problem"), "w");
    exact = strcmp (p.solver, "cbp_admm_gat");
    if (issparse (p.G))
      G = vertcat (nthargout (1:3, @find, p.G){:});
    else
      G = p.G(:);
    endif
    fwrite (file, [size(p.G)'; columns(p.H); exact; issparse(p.G) * nnz(p.G); G;
                   p.H(:); p.lambda; p.lower], "double");
    fclose (file);
    if (strcmp (peer, "rq.fit.sfn"))
      write_bytes (fullfile (folder, "room"), num2str (work_space (p.G)));
    endif
    here = fileparts (mfilename ("fullpath"));
    if (strncmp (peer, "rq", 2))
      command = sprintf ("Rscript '%s/peers.R'", here);
    else
      [~, python] = python_peers ();
      command = sprintf ("%s -W ignore '%s/peers.py'", python, here);
    endif
    ## It takes some seconds to start and to read the problem.
    [~, ~] = system (sprintf ("timeout %g %s '%s' %s %g 2>&1", limit + 2,
                              command, folder, peer, budget));
    results = zeros (1 + columns (p.G), 0);
    file = fopen (fullfile (folder, "results"), "r");
    if (file >= 0)
      results = reshape (fread (file, Inf, "double"), rows (results), []);
      fclose (file);
    endif
  unwind_protect_cleanup
    confirm_recursive_rmdir (false, "local");
    rmdir (folder, "s");
  end_unwind_protect
endfunction

## rq.fit.sfn crashes with too little, and is slow with too much.  Its own order
## of elimination is much like this one.
function sizes = work_space (G)
  K = spones (G)' * spones (G);
  order = amd (K);
  lengths = symbfact (K(order,order));
  sizes = ceil ([nnz(K) + 6 * rows(K), max(lengths) ^ 2 + 6 * rows(K), ...
                 1.5 * sum(lengths) + nnz(K)]);
endfunction

## The dual LP, by the dual simplex method.  A free unknown makes an equality,
## and a nonnegative one an inequality.
function results = run_glpk (p, budget, limit)
  [m, n] = size (p.G);
  A = sparse (p.G');
  sense = repmat ("U", 1, n);
  sense(p.lower < 0) = "S";
  results = zeros (1 + n, 0);
  for h = p.H
    start = tic ();
    [~, ~, ~, extra] = glpk (h, A, p.lambda, -ones (m, 1), ones (m, 1), sense,
                             repmat ("C", 1, m), -1,
                             struct ("msglev", 0, "dual", 2,
                                     "tmlim", ceil (1e3 * limit)));
    if (extra.status != 5)
      break;
    endif
    results(:,end+1) = [toc(start); extra.lambda];
    if (sum (results(1,:)) > budget)
      break;
    endif
  endfor
endfunction
