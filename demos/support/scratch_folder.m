## [folder, remover] = scratch_folder ()
##
## A new FOLDER, with a separator at its end.  It goes when REMOVER is cleared.

function [folder, remover] = scratch_folder ()
  folder = tempname ();
  mkdir (folder);
  folder(end+1) = filesep ();
  remover = onCleanup (@() remove (folder));
endfunction

function remove (folder)
  confirm_recursive_rmdir (false, "local");
  [~, ~] = rmdir (folder, "s");
endfunction
