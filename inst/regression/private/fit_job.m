## SPDX-License-Identifier: GPL-3.0-or-later

## job = fit_job (A, h, q, option, value, ...)
##
## Checks the arguments of quantile_fit.  A row that is left out has a weight of
## 0.  job.solve (A, h, weights, q) is the solver.

function job = fit_job (A, h, varargin)

  q = 0.5;
  if (! isempty (varargin) && ! ischar (varargin{1})
      && ! isstruct (varargin{1}))
    q = merge (isempty (varargin{1}), q, varargin{1});
    varargin(1) = [];
  endif
  options = __admm_gat_options__ ("quantile_fit", varargin{:});
  given = @(name, default) __gat__.take (options, name, default);
  require ("q", q, @(v) v > 0 & v < 1, "between 0 and 1");
  job.q = full (double (q(:)'));

  __gat__.require_real ("quantile_fit", "A", A);
  __gat__.require_real ("quantile_fit", "h", h);
  if (isrow (A) && numel (A) == numel (h))
    A = A(:);
  endif
  if (! ismatrix (A) || columns (A) == 0 || numel (h) != rows (A)
      || nnz (size (h) > 1) > 1)
    refuse ("size", ["A is %s and h is %s; h must be a vector with a ", ...
                     "value for each row of A"], __gat__.shape (A),
            __gat__.shape (h));
  endif
  ## Single precision could not tell a column from its own rounding.
  job.dependence = merge (isa (A, "single"), 1e-6, 1e-13);
  job.A = double (A);
  job.h = full (double (h(:)));
  job.weights = each_row ("Weights", given ("Weights", 1), rows (A));
  incomplete = isnan (job.h) | any (isnan (A), 2);
  require ("Weights", job.weights,
           @(v) (v >= 0 & v < Inf) | (isnan (v) & incomplete),
           "finite and at least 0");
  job.weights = full (double (job.weights));
  job.weights(incomplete) = 0;
  infinite = find (job.weights & (isinf (job.h) | any (isinf (A), 2)), 1);
  if (infinite)
    refuse ("value", "row %d holds an Inf; make it NaN to leave the row out",
            infinite);
  endif

  job.cluster = cluster_numbers (given ("Cluster", []), job.weights);
  job.errors = method (given ("Errors", ""), job.cluster);
  job.may_jitter = isempty (given ("Errors", ""));
  whole = @(least) @(v) v >= least & v < 2^32 & v == fix (v);
  job.replicates = scalar (options, "Replicates", 200, whole (2),
                           "a whole number from 2 on");
  job.seed = scalar (options, "Seed", 0, whole (0), "a whole number from 0 on");
  job.alpha = scalar (options, "Alpha", 0.05, @(v) v > 0 & v < 1,
                      "between 0 and 1");
  job.names = given ("Names",
                     arrayfun (@(j) {sprintf("x%d", j)}, 1:columns (A)));
  job.names = __gat__.names ("quantile_fit", job.names, columns (A), "column")';
  threads = given ("Threads", []);
  job.solve = @(A, h, weights, q) lad_admm_gat (A, h, "Weights", weights,
                                                "Quantile", q, "Display", "off",
                                                "Threads", threads);

endfunction

function refuse (varargin)
  __gat__.fail ("quantile_fit", varargin{:});
endfunction

function require (varargin)
  __gat__.require_all ("quantile_fit", varargin{:});
endfunction

function value = scalar (options, name, default, varargin)
  value = __gat__.take (options, name, default);
  require (name, value, varargin{:});
  if (! isscalar (value))
    refuse ("size", "%s is %s; it must be one number", name,
            __gat__.shape (value));
  endif
  value = full (double (value));
endfunction

function values = each_row (name, values, count)
  if (isscalar (values) && ! iscell (values))
    values = repmat (values, count, 1);
  elseif (numel (values) != count || ! isvector (values))
    refuse ("size", "%s is %s; it must have one entry for each of %d rows",
            name, __gat__.shape (values), count);
  endif
  values = values(:);
endfunction

## Those of the rows in use, from 1 on.
function numbers = cluster_numbers (labels, weights)
  numbers = [];
  if (! isempty (labels))
    if (ischar (labels))
      labels = cellstr (labels);
    endif
    labels = each_row ("Cluster", labels, rows (weights));
    if (! iscellstr (labels))
      require ("Cluster", labels, @(v) ! isnan (v) | ! weights, "a label");
    endif
    [~, ~, numbers] = unique (labels(weights > 0));
  endif
endfunction

function name = method (given, cluster)
  names = {"sandwich", "kernel", "bootstrap", "none"};
  if (isempty (given))
    given = merge (isempty (cluster), "sandwich", "bootstrap");
  endif
  name = names(ischar (given) & strcmpi (given, names));
  if (isempty (name))
    refuse ("value", "Errors must be one of \"%s\"", strjoin (names, "\", \""));
  endif
  name = name{1};
  if (! isempty (cluster) && any (strcmp (name, names(1:2))))
    refuse ("option", ["the %s takes rows to be independent; with ", ...
                       "Cluster, leave Errors out"], name);
  endif
endfunction
