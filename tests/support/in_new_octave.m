## output = in_new_octave (code, prefix, with_path)
##
## Runs CODE in an Octave of its own, with repeatable random numbers, and
## returns all that it prints.  Fails if it does.  PREFIX goes before the
## command, in the shell.  Unless WITH_PATH is false, the project's folders are
## on its path.

function output = in_new_octave (code, prefix = "", with_path = true)

  code = ["rand ('state', 0); randn ('state', 0);\n", code];
  if (with_path)
    code = sprintf ("path ('%s');\n%s", path (), code);
  endif
  script = [tempname(), ".m"];
  file = fopen (script, "w");
  fputs (file, code);
  fclose (file);
  octave = fullfile (OCTAVE_EXEC_HOME (), "bin", "octave-cli");
  command = sprintf ("%s '%s' --norc --no-history -q '%s' 2>&1", prefix, octave,
                     script);
  [status, output] = system (command);
  delete (script);
  assert (status == 0, "Octave ended with status %d:\n%s", status, output);

endfunction
