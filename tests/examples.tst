## The demos run, and the examples in the manual and the help print what they
## say.

%!function path = in_project (varargin)
%!  path = fullfile (fileparts (fileparts (which ("run_tests"))), varargin{:});
%!endfunction

%!function prints (code, expected)
%!  words = @(text) strsplit (strtrim (text));
%!  assert (words (evalc (code)), words (strjoin (expected, " ")));
%!endfunction

## Runs a demo in a folder of its own, on the real data or without it.
%!function [output, pictures] = run_demo (name, data)
%!  folder = tempname ();
%!  mkdir (folder);
%!  output = in_new_octave (name,
%!                          sprintf ("cd '%s'; ADMM_GAT_DATA='%s' DISPLAY=",
%!                                         folder, data));
%!  pictures = nnz ([dir(fullfile (folder, "*.png")).bytes] > 5000);
%!  confirm_recursive_rmdir (false, "local");
%!  rmdir (folder, "s");
%!  assert (isempty (strfind (output, "warning")), "%s", output);
%!endfunction

%!function values = after (pattern, output)
%!  values = str2double ([regexp(output, [pattern, ' *([-+.e\d]+)'],
%!                               "tokens"){:}]);
%!endfunction

%!function check_scenes (data, scenes)
%!  [output, pictures] = run_demo ("demo_convergence", data);
%!  fixed = after ("fixed penalty", output);
%!  assert (after ("and P balanced", output) < fixed / 10);
%!  assert (after ("a gap of", output) <= 1e-8 && pictures == 1);
%!  [output, pictures] = run_demo ("demo_unmixing", data);
%!  assert (pictures, scenes);
%!  assert (after ("abundance by", output) < after ("and by", output) / 10);
%!  [output, pictures] = run_demo ("demo_atmosphere", data);
%!  assert (after ("after", output) < after ("before", output) / 10);
%!  assert (pictures, 1);
%!endfunction

%!test
%! for page = {"README.md", "doc/guide.md", "doc/method.md"}
%!   blocks = regexp (fileread (in_project (page{1})), '```octave\n(.*?)```',
%!                    "tokens");
%!   code = strrep ([[blocks{:}]{:}], "pkg load admm-gat", "");
%!   prints (code, [regexp(code, '^## ([^\n]*)', "tokens", "lineanchors"){:}]);
%! endfor

%!test
%! for file = glob (in_project ("inst", {"[a-z]*.m", "[a-z]*/[a-z]*.m"}))'
%!   if (endsWith (file{1}, "plot_maps.m"))
%!     continue;
%!   endif
%!   groups = regexp (get_help_text (file{1}), '@group(.*?)@end group',
%!                    "tokens");
%!   code = strrep ([[groups{:}]{:}], "@@", "@");
%!   prints (strrep (code, "@print{}", "#"),
%!           [regexp(code, '@print{}([^\n]*)', "tokens"){:}]);
%!   assert (! isempty (evalc (example (file{1}, 1))));
%! endfor

%!test
%! output = run_demo ("demo_quick", "");
%! assert (strfind (output, "4096 of 4096 pixels optimal") > 0);
%! assert (regexp (output, '3 of 200.*plain\n.*vein\n.*crater\n') > 0);
%! ## The spectra themselves are 9% off.
%! assert (after ("abundances:", output) < 0.06);

%!testif ; can_plot ()
%! [output, pictures] = run_demo ("demo_files", "");
%! assert (strfind (output, "maps of plain, vein, crater\n") > 0);
%! assert (after ("abundances:", output) < 0.02 && pictures == 1);

%!testif ; can_plot ()
%! [output, pictures] = run_demo ("demo_regression", "");
%! assert ([after("deviation", output), pictures], [1, 1], 0.2);
%! assert (after ("has", output), [10, 50, 90], 1);

%!testif ; can_plot ()
%! [output, pictures] = run_demo ("demo_sparse", "");
%! assert (numel (strfind (output, "1 of 1 column optimal")) == 2 && pictures);
%! assert (after ("mean error", output) < [0.15, 0.01]);

%!testif ; can_plot ()
%! [output, pictures] = run_demo ("demo_recovery", "");
%! assert ([after("nonzeros:", output)([1, 5, end]), pictures],
%!         [100, 100, 0, 1]);

%!testif ; can_plot ()
%! check_scenes ("", 1);
%!testif ; can_plot () && isfile ([getenv("ADMM_GAT_DATA"), "/crism.mat"])
%! check_scenes (getenv ("ADMM_GAT_DATA"), 3);

%!testif ; can_plot () && ! isempty (pkg ("list", "parallel"))
%! [output, pictures] = run_demo ("demo_parallel", "");
%! assert (after ("at most", output) < 1e-6 && pictures == 1);
