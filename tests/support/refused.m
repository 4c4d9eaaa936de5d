## refused (call, pattern)
##
## Checks that CALL fails with one of our errors, whose message has the PATTERN.

function refused (call, pattern = ".")
  try
    call ();
  catch problem;
    assert (strncmp (problem.identifier, "admm_gat:", 9)
            && any (regexp (problem.message, pattern)), "%s", problem.message);
    return;
  end_try_catch
  error ("expected an error with '%s'", pattern);
endfunction
