## data = real_data (name)
##
## The variables in a .mat file of the folder $ADMM_GAT_DATA, or [] if it is not
## there.  doc/data.md lists the files.

function data = real_data (name)
  data = [];
  folder = getenv ("ADMM_GAT_DATA");
  file = fullfile (folder, [name, ".mat"]);
  if (! isempty (folder) && isfile (file))
    data = load (file);
  endif
endfunction
