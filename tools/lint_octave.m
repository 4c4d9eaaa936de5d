## lint_octave ()
##
## Parses every Octave file of the project, and the test blocks in them, with
## the parser's warnings on.  Also checks for tabs, trailing blanks and long
## lines.

function lint_octave ()

  root = fileparts (fileparts (mfilename ("fullpath")));
  files = glob (fullfile (root, {"*/*.m", "*/*/*.m", "*/*/*/*.m", ...
                                 "tests/*.tst", "tests/*/*.tst"}));
  files(startsWith (files, fullfile (root, "build"))) = [];
  complaints = {};
  for file = files'
    text = fileread (file{1});
    found = [layout_faults(text), parser_faults(blocks_as_script (text))];
    if (endsWith (file{1}, ".m"))
      found = [found, parse(file{1})];
    endif
    complaints = [complaints, strcat([file{1}, ":"], found)];
  endfor
  printf ("%s\n", complaints{:});
  printf ("Octave's parser: %d files, %d complaints\n", numel (files),
          numel (complaints));
  exit (! isempty (complaints));

endfunction

function faults = layout_faults (text)
  lines = strsplit (text, "\n", "CollapseDelimiters", false);
  long = cellfun (@numel, lines) > 80 & ! strncmp (lines, "## @deftypefn", 13);
  untidy = ! cellfun (@isempty, regexp (lines, '\t|\s$', "once"));
  describe = @(k) {sprintf("%d: too long, or a tab or trailing blank", k)};
  faults = [{}, arrayfun(describe, find (long | untidy))];
endfunction

## The code of the %! blocks, without the words that open them.
function script = blocks_as_script (text)
  script = strjoin (regexp (text, '^%!.*$', "match", "lineanchors",
                            "dotexceptnewline"), "\n");
  opening = '^%!(testif.*$|shared.*$|test|demo|(error|warning) (id=\S+|<.*>))';
  script = regexprep (script, {opening, '^%!'}, "", "lineanchors",
                      "dotexceptnewline");
  script = ["1;\n", script, "\n"];
endfunction

function faults = parser_faults (script)
  file = [tempname(), ".m"];
  id = fopen (file, "w");
  fputs (id, script);
  fclose (id);
  faults = parse (file);
  delete (file);
endfunction

function faults = parse (file)
  before = warning ();
  warning ("on", "all");
  ## The package is written for Octave, and uses its syntax.
  warning ("off", "Octave:language-extension");
  warning ("off", "Octave:single-quote-string");
  output = evalc ("__parse_file__ (file);", "disp (lasterr ());");
  warning (before);
  output = regexprep (output, 'warning: called from\n( +[^\n]*\n)*\s*', "");
  faults = {output}(! isempty (output));
endfunction
