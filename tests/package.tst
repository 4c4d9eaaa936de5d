## The package installs, works from any folder, and uninstalls.

%!function shell (varargin)
%!  [status, output] = system ([sprintf(varargin{:}), " 2>&1"]);
%!  assert (status == 0, "%s", output);
%!endfunction

## Installs SOURCE below FOLDER, apart from the user's own packages.
%!function output = round_trip (folder, source, prefix)
%!  output = in_new_octave (strjoin ({
%!    sprintf("cd '%s'; pkg prefix packages packages;", folder)
%!    "pkg local_list installed;"
%!    sprintf("pkg install -local '%s'; cd /; pkg load admm-gat;", source)
%!    "installed = pkg ('list', 'admm-gat'){1}.dir;"
%!    "assert (isfile (fullfile (installed, 'doc', 'guide.md')));"
%!    "for name = strrep ({dir([installed, '/*.m']).name}, '.m', '')"
%!    "  assert (strfind (evalc (['help ', name{1}]), 'See also') > 0);"
%!    "  demo (name{1}, 1);"
%!    "endfor"
%!    "assert (cslad (2, 4, optimset ('cslad')), 2);"
%!    sprintf("cd '%s'; pkg test admm-gat;", folder)
%!    "pkg unload admm-gat; pkg uninstall -local admm-gat;"
%!    "assert (! isfolder (installed) && ! exist ('cslad'));"}, "\n"),
%!    prefix, false);
%!endfunction

%!function check (output)
%!  count = @(word) str2double (regexp (output, ['\n +', word, ' +(\d+)\n'],
%!                                      "tokens", "once"));
%!  assert (count ("PASS") > 30 && count ("FAIL") == 0, "%s", output);
%!  assert (isempty (regexp (output, 'warning|example \d+: failed')), "%s",
%!          output);
%!endfunction

%!shared root, folder
%! root = fileparts (fileparts (which ("run_tests")));
%! folder = tempname ();
%! mkdir (folder);

%!test
%! shell ("make -s -C '%s' dist", root);
%! version = regexp (fileread (fullfile (root, "DESCRIPTION")),
%!                   'Version: (\S+)',
%!                   "tokens", "once"){1};
%! tarball = sprintf ("%s/build/admm-gat-%s.tar.gz", root, version);
%! check (round_trip (folder, tarball, ""));
%! fail ("round_trip (folder, tarball, 'EIGEN_DIR=/nonexistent')",
%!       "needs the Eigen 3 headers: install libeigen3-dev");

## What is committed is enough.  These two are compiled with less care, for
## time.
%!testif ; isfolder (fullfile (fileparts (which ("run_tests")), "..", ".git"))
%! shell ("git -C '%s' archive --prefix=admm-gat/ -o '%s/archive.tar.gz' HEAD",
%!        root, folder);
%! check (round_trip (folder, "archive.tar.gz", "CXXFLAGS=-O0"));
%! shell ("git clone -q '%s' '%s/clone'", root, folder);
%! check (round_trip (folder, "clone", "CXXFLAGS=-O0"));

%!test
%! confirm_recursive_rmdir (false, "local");
%! assert (rmdir (folder, "s"));
