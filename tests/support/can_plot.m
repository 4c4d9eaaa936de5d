## yes = can_plot ()
##
## True if a figure can be written to a file without a display.

function yes = can_plot ()
  yes = ! isempty (file_in_path (getenv ("PATH"), "gnuplot"));
endfunction
