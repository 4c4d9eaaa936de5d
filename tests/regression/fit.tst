## quantile_fit beside quantreg, simulations and known answers.

%!function fit = quietly (varargin)
%!  warning ("off", "admm_gat:undetermined", "local");
%!  fit = quantile_fit (varargin{:});
%!endfunction

%!shared A, h, fit
%! seed (1);
%! A = [ones(200, 1), rand(200, 2)];
%! h = A * [1; 2; 0] + randn (200, 1);
%! fit = quantile_fit (A, h, [0.3, 0.5]);

%!testif ; ! system ("Rscript -e 'find.package(\"quantreg\")' >/dev/null 2>&1")
%! [~, text] = system (sprintf ("Rscript '%s/regression/quantreg.R'",
%!                              fileparts (which ("run_tests"))));
%! lines = cellfun (@(line) {sscanf(line, "%f")}, ostrsplit (text, "\n", true));
%! compared = 0;
%! for set = reshape (lines, 18, 3)
%!   data = reshape (set{2}, set{1}(1), []);
%!   for theirs = [set{3:end}](:,[set{3:end}](4,:) == 1)
%!     ours = quantile_fit (data(:,1:end-1), data(:,end), theirs(2), "Weights",
%!                          1 + theirs(1) * sin (1:rows (data)) / 2,
%!                          "Errors", {"sandwich", "kernel"}{theirs(3)});
%!     table = reshape (theirs(5:end), [], 3);
%!     assert ([ours.coefficients, ours.se, ours.p], table,
%!             1e-6 * abs (table) + 1e-12);
%!     compared += 1;
%!   endfor
%! endfor
%! assert (compared > 40);

%!test
%! for errors = {"sandwich", "bootstrap", "clusters"}
%!   assert (mean (coverage (errors{1}, 250, 0)), 0.95, 0.03);
%! endfor

## Student's t with 10 degrees of freedom has 2.5% beyond 2.228139.
%!test
%! few = quantile_fit (A(1:13,:), h(1:13), "Errors", "kernel");
%! assert ((few.upper - few.coefficients) ./ few.se, repmat (2.228139, 3, 1),
%!         1e-6);
%! assert (fit.r1(2), 1 - (norm (h - A * fit.coefficients(:,2), 1)
%!                         / norm (h - median (h), 1)), 1e-12);
%! assert (diag (fit.covariance(:,:,2)), fit.se(:,2) .^ 2, -1e-14);

## Far into the tails, for any degrees of freedom.
%!testif ; ! system ("Rscript -e 0 >/dev/null 2>&1")
%! ask_R = @(code, varargin) sscanf (nthargout (2, @system, sprintf (
%!   "Rscript -e 'cat (sprintf (\"%%.17g\", %s))'",
%!   sprintf (code, varargin{:}))), "%f");
%! alphas = [0.999, 0.3, 0.01, 1e-3, 1e-6, 1e-15, 1e-100];
%! for freedom = [1, 2, 5, 30, 198, 1e5]
%!   y = sin ((1:freedom + 1)');
%!   fit_of = @(shift, alpha) quantile_fit (y .^ 0, y + shift, "Alpha", alpha,
%!                                          "Errors", "bootstrap",
%!                                          "Replicates", 9);
%!   fits = arrayfun (fit_of, [0, 1e-4, 0.01, 0.1, 1, 30, 1e4], alphas);
%!   assert (([fits.upper] - [fits.coefficients]) ./ [fits.se],
%!           ask_R ("-qt (c (%s) / 2, %d)", sprintf (",%g", alphas)(2:end),
%!                  freedom)', -1e-6);
%!   t = sprintf (",%.17g", abs ([fits.coefficients] ./ [fits.se]))(2:end);
%!   assert ([fits.p], ask_R ("2 * pt (-c (%s), %d)", t, freedom)', -1e-7);
%! endfor

## On ratings and counts the level holds, and an effect is still found.
%!test
%! seed (2);
%! ratings = @(shift) min (ceil (4 * rand (size (shift)) + shift), 4);
%! p = zeros (150, 3);
%! for trial = 1:rows (p)
%!   B = [ones(400, 1), rand(400, 1) < 0.5, randn(400, 1)];
%!   fits = cellfun (@(y) quietly (B, y),
%!                   {ratings(0 * B(:,2)), randp(2.7, 400, 1), ...
%!                    ratings(0.8 * B(:,2))});
%!   p(trial,:) = [fits.p](2,:);
%!   assert (regexp (fits(1).message, "ties.*jitter") > 0);
%!   assert ([fits.lower] <= [fits.coefficients]
%!           & [fits.coefficients] <= [fits.upper]);
%! endfor
%! assert (mean (p(:,1:2) < 0.05) <= 0.08 & mean (p(:,3) < 0.05) > 0.9);
%! assert (regexp (quietly (B, ratings (B(:,2)), "Errors", "kernel").message,
%!                 "ties.*leave Errors out") > 0);
%! assert (quantile_fit (A, round (h * 100)).se,
%!         quantile_fit (A, round (h * 100), "Errors", "sandwich").se);

## Units, the basis and rows that are left out make no difference.
%!test
%! for errors = {"sandwich", "kernel", "bootstrap"}
%!   se = quantile_fit (A, h, 0.3, "Errors", errors{1}).se;
%!   for unit = [1e-12, 1e12]
%!     assert (quantile_fit (A, unit * h, 0.3, "Errors", errors{1}).se,
%!             unit * se, -1e-3);
%!   endfor
%!   assert (quantile_fit (A + [0, 1e7, 0], h, 0.3, "Errors",
%!                         errors{1}).se(2:3),
%!           se(2:3), -1e-3);
%!   more = quantile_fit ([A; NaN, 1, 1; ones(2, 3)], [h; 1; NaN; 5], 0.3,
%!                        "Errors", errors{1}, "Weights", 1:203 < 203);
%!   assert ({more.se, more.observations, more.omitted}, {se, 200, 3}, 1e-12);
%! endfor

%!test
%! for generator = {"seed", "state"}
%!   rand (generator{1}, 5);
%!   expected = rand (1, 3);
%!   rand (generator{1}, 5);
%!   drawn = quantile_fit (A, h, "Errors", "bootstrap");
%!   assert (rand (1, 3), expected);
%! endfor
%! assert (quantile_fit (A, h, "Errors", "bootstrap", "Threads", 1).se,
%!         drawn.se);
%! assert (quantile_fit (A, h, "Errors", "bootstrap", "Seed", 1).se
%!         != drawn.se);
%! ## Copies of rows, in clusters, add nothing.
%! assert (quantile_fit ([A; A], [h; h], "Cluster",
%!                       num2str ([1:200, 1:200]')).se,
%!         drawn.se, 1e-12);

## What the data do not determine is NaN, and the rest is as it was.
%!test
%! other = quietly ([A, 3 * A(:,3), zeros(200, 1)], h, [0.3, 0.5]);
%! assert ({other.coefficients, other.se},
%!         {[fit.coefficients(1:2,:); NaN(3, 2)], [fit.se(1:2,:); NaN(3, 2)]},
%!         1e-9);
%! assert (strfind (other.message, "x3, x4, x5 not identified") > 0);
%! for errors = {"sandwich", "kernel", "bootstrap"}
%!   lone = quietly (sparse ([A, (1:200)' == 7]), h, "Errors", errors{1});
%!   assert (isnan (lone.se'), [false, false, false, true]);
%!   assert (isnan (quietly (A, A * [1; 2; 3], "Errors", errors{1}).se));
%! endfor
%! for given = {{A(1:3,:), h(1:3)}, {A(1:2,:), h(1:2)}, {A, h, 0.001}, ...
%!              {A, h, "Cluster", 1}, {A, h * NaN}, {zeros(0, 3), []}}
%!   other = quietly (given{1}{:});
%!   assert (all (isnan ([other.se; other.p; other.lower])));
%!   assert (strfind (other.message, "too few") > 0);
%! endfor
%!warning id=admm_gat:undetermined fit = quantile_fit (A(:,[1, 1]), h);

%!test
%! text = evalc ("quantile_fit (A, h, 0.3, 'Names', {'one', 'größe', 'b'})");
%! row = regexp (text, 'größe([^\n]*)', "tokens", "once"){1};
%! assert (sscanf (row, "%f"), [fit.coefficients(2); fit.se(2); fit.lower(2);
%!                              fit.upper(2); fit.p(2)], -0.05);

%!error <row 2 holds an Inf> quantile_fit ([1; 1], [1; Inf])
%!error <leave Errors out> quantile_fit (A, h, "Cluster", h, "Errors", "kernel")
%!error <q\(1\) is 50> quantile_fit (A, h, 50)

## A weight may be missing where its row is.
%!test
%! A = [1, 1; 1, 2; 1, NaN; 1, 4];
%! fit = quantile_fit (A, [3; 5; 0; 9], "Weights", A(:,2), "Errors", "none");
%! assert (fit.coefficients, [1; 2]);
%!error id=admm_gat:value quantile_fit ([1; 1], [1; 2], "Weights", [1; NaN])
