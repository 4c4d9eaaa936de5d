## The package installs, works from any folder, and uninstalls.

%!function shell (varargin)
%!  [status, output] = system ([sprintf(varargin{:}), " 2>&1"]);
%!  assert (status == 0, "%s", output);
%!endfunction

## Installs SOURCE below FOLDER, apart from the user's own packages.
%!function output = round_trip (folder, source, prefix = "")
%!  prefix = sprintf ("%s CXX='%s %s %s'", prefix,
%!                    file_in_loadpath ("reuse_objects"),
%!                    fileparts (which ("__admm_gat__")),
%!                    strtrim (mkoctfile ("-p", "CXX")));
%!  output = in_new_octave (strjoin ({
%!    sprintf("cd '%s'; pkg prefix packages packages;", folder)
%!    "pkg local_list installed; pkg global_list none_installed;"
%!    sprintf("pkg install -local '%s'; cd /; pkg load admm-gat;", source)
%!    "installed = pkg ('list', 'admm-gat'){1}.dir;"
%!    "assert (isfile (fullfile (installed, 'doc', 'guide.md')));"
%!    "release = ['admm-gat ', pkg('list', 'admm-gat'){1}.version];"
%!    "assert (strfind (evalc ('news admm-gat'), release)(1), 1);"
%!    "assert (evalc ('optimset (''Polish'', 0, ''Quantile'', 0.1);'), '');"
%!    "for pair = {'quantile', 'lad_admm_gat'; 'robust', 'lad_admm_gat';"
%!    "            'L1', 'cslad'; 'sparse', 'cbp_admm_gat'; 'ADMM', 'admm_gat';"
%!    "            'hyperspectral', 'unmix_cube'; 'unmix', 'unmix_cube';"
%!    "            'continuum', 'concave_basis'; 'ENVI', 'read_cube';"
%!    "            'mineral', 'map_materials'}'"
%!    "  assert (any (strcmp (lookfor (pair{1}), pair{2})), pair{1});"
%!    "endfor"
%!    "parts = [pkg('describe', 'admm-gat'){1}.provides{:}];"
%!    "for name = [parts.functions]"
%!    "  assert (regexp (help (name{1}), 'guide.md.*See also') > 0);"
%!    "  demo (name{1}, 1);"
%!    "endfor"
%!    "assert (cslad (2, 4, optimset ('cslad')), 2);"
%!    sprintf("cd '%s'; pkg test admm-gat;", folder)
%!    "try, write_cube ('a.tif', 7); assert (read_cube ('a.tif'), 7);"
%!    "catch, disp (lasterr ()); end"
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
%! output = round_trip (folder, tarball);
%! check (output);
%! assert (isempty (strfind (output, "a.tif")),
%!         exist ("__admm_gat_gdal__") > 0);
%! fail ("round_trip (folder, tarball, 'EIGEN_DIR=/nonexistent')",
%!       "needs the Eigen 3 headers: install libeigen3-dev");

## An old Octave gets one sentence.
%!test
%! old = fullfile (folder, "mkoctfile");
%! shell ("echo 'echo 6.4.0' >'%s' && chmod +x '%s'", old, old);
%! [status, output] = system (sprintf ("MKOCTFILE='%s' '%s/src/configure' 2>&1",
%!                                     old, root));
%! assert (status, 1);
%! assert (output,
%!         "admm-gat needs Octave 7 or later, and this is Octave 6.4.0.\n");

## What is committed is enough, and GDAL is optional.
%!testif ; ! system ("git rev-parse HEAD >/dev/null 2>&1") && isfolder (".git")
%! shell ("git -C '%s' archive --prefix=admm-gat/ -o '%s/archive.tar.gz' HEAD",
%!        root, folder);
%! check (round_trip (folder, "archive.tar.gz"));
%! shell ("git clone -q '%s' '%s/clone'", root, folder);
%! output = round_trip (folder, "clone", "GDAL=no");
%! check (output);
%! assert (regexp (output, 'a.tif: .* install libgdal-dev') > 0);

%!test
%! confirm_recursive_rmdir (false, "local");
%! assert (rmdir (folder, "s"));
