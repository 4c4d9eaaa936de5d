## yes = has_python (modules)
##
## True if Debian's Python can import these MODULES.

function yes = has_python (modules)
  [status, ~] = system (["/usr/bin/python3 -c 'import ", modules, "' 2>&1"]);
  yes = status == 0;
endfunction
