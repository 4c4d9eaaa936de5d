## Threads are safe on whichever BLAS this Octave has, and change no result.

%!function output = with_blas_threads (code, prefix = "")
%!  output = in_new_octave (strjoin (code, "\n"),
%!                          ["unset OPENBLAS_NUM_THREADS; ", prefix, ...
%!                           " timeout -s KILL 300"]);
%!endfunction

%!testif ; isunix ()
%! output = with_blas_threads ({
%!   "seed (2);"
%!   "G = rand (70, 150);"
%!   "for p = [regression_problem(200, 10, 300), ..."
%!   "         recovery_problem(70, 150, 140, 18), ..."
%!   "         l1_problem('cslad', G, rand (70, 140), 'lower', 0)]"
%!   "  for polish = [true, false]"
%!   "    run = @(threads) nthargout (1:2, @solve_problem, p, 'MaxIter', 30,"
%!   "                                'Threads', threads, 'Polish', polish);"
%!   "    first = run (1);"
%!   "    for threads = [2, 8, 192]"
%!   "      other = run (threads);"
%!   "      other{2}.time = first{2}.time;"
%!   "      printf ('%d', isequaln (other, first));"
%!   "    endfor"
%!   "  endfor"
%!   "endfor"});
%! assert (output, repmat ("1", 1, 18));

## A page for each thread, and more of them than OpenBLAS has room for.
%!testif ; isunix ()
%! output = with_blas_threads ({
%!   "seed (3);"
%!   "[G, H] = deal (rand (120, 70, 300), rand (120, 2, 300));"
%!   "disp (isequal (cslad (G, H, 1, 0, 'Threads', 1e6),"
%!   "               cslad (G, H, 1, 0, 'Threads', 1)))"});
%! assert (output, "1\n");

%!testif ; isunix ()
%! assert (with_blas_threads ({"disp (optimset ('cslad').Threads)"},
%!                            "OMP_NUM_THREADS=1"), "1\n");
%! assert (optimset ("cslad").Threads <= nproc ());

%!testif ; isunix ()
%! program = fullfile (fileparts (which ("__admm_gat__")), "solve_test");
%! [status, output] = system (sprintf ("unset OPENBLAS_NUM_THREADS; '%s'",
%!                                     program));
%! assert ({status, output}, {0, [__admm_gat__("kernels"), "\n"]});
