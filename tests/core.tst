## The C++ core, apart from Octave, and each set of vector kernels.

%!testif ; ! isempty (strfind (computer (), "linux-gnu"))
%! program = fullfile (fileparts (which ("__admm_gat__")), "loop_test");
%! [status, output] = system (sprintf ("'%s'", program));
%! assert ({status, output}, {0, "no allocations\n"});

%!test
%! for kernels = {"baseline", "avx2"}
%!   output = in_new_octave (["disp (__admm_gat__ ('kernels'));", ...
%!                            "disp (numel (stress (1:150)))"],
%!                           ["ADMM_GAT_KERNELS=", kernels{1}]);
%!   ## A processor without AVX2 falls back further.
%!   used = merge (strcmp (__admm_gat__ ("kernels"), "baseline"), "baseline",
%!                 kernels{1});
%!   assert (output, [used, "\n0\n"]);
%! endfor
