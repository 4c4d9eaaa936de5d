## print_table (title, heading, ...)
##
## Starts a table in Markdown.

function print_table (title, varargin)
  printf ("\n%s\n\n| %s |\n|%s\n", title, strjoin (varargin, " | "),
          repmat ("---|", size (varargin)));
endfunction
