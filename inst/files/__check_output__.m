## SPDX-License-Identifier: GPL-3.0-or-later

## -*- texinfo -*-
## @deftypefn {} {} __check_output__ (@var{caller}, @var{file}, @var{inputs})
## Internal function of admm-gat: fail early if an image cannot be written under
## this name, or would replace one of the @var{inputs}.
## @end deftypefn

function __check_output__ (caller, file, inputs)
  is_input = @(target) any (cellfun (@(input) is_same_file (input, target.path),
                                     inputs));
  target = __io__.named_file (caller, file);
  if (! is_input (target))
    targets = __io__.output_files (caller, file);
    target = targets(arrayfun (is_input, targets));
  endif
  if (! isempty (target))
    __io__.refuse (target(1), "the output would replace this input; rename it");
  endif
  __create_cube__ (caller, file, [1, 1, 1], "single");
endfunction
