## restorer = on_path (name)
##
## Makes the solvers take this path until RESTORER is cleared: "tableau",
## "large", "sparse", or "sparse-only", which leaves nothing to a tableau.

function restorer = on_path (name)
  before = getenv ("ADMM_GAT_PATH");
  restorer = onCleanup (@() setenv ("ADMM_GAT_PATH", before));
  setenv ("ADMM_GAT_PATH", name);
endfunction
