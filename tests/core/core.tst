## The C++ core, apart from Octave, and each set of vector kernels.

%!testif ; ! isempty (strfind (computer (), "linux-gnu"))
%! program = fullfile (fileparts (which ("__admm_gat__")), "loop_test");
%! [status, output] = system (sprintf ("'%s'", program));
%! assert ({status, output}, {0, "no allocations\n"});

%!testif ; isunix ()
%! folder = tempname ();
%! program = fullfile (fileparts (which ("__admm_gat__")), "threads_test");
%! [status, output] = system (sprintf ("'%s' '%s'", program, folder));
%! confirm_recursive_rmdir (false, "local");
%! rmdir (folder, "s");
%! assert ({status, output}, {0, ""});

%!test
%! for kernels = {"baseline", "avx2"}
%!   output = in_new_octave (["disp (__admm_gat__ ('kernels'));faults = ", ...
%!                            "stress (1:84);if (exist ", ...
%!                            "('exact_optimum'))faults = [faults, ", ...
%!                            "exact_stress(1:38), ", ...
%!                            "small_stress(1:20)];end; disp (numel (faults))"],
%!                           ["ADMM_GAT_KERNELS=", kernels{1}]);
%!   ## A processor without AVX2 falls back further.
%!   used = merge (strcmp (__admm_gat__ ("kernels"), "baseline"), "baseline",
%!                 kernels{1});
%!   assert (output, [used, "\n0\n"]);
%! endfor
